// Plain Java baseline for linediff.monkey.
import java.util.*;

class linediff {
  static String diff(String before, String after) {
    String[] a = before.split("\n"), b = after.split("\n");
    int[][] t = new int[a.length + 1][b.length + 1];
    for (int i = a.length - 1; i >= 0; i--) for (int j = b.length - 1; j >= 0; j--)
      t[i][j] = a[i].equals(b[j]) ? t[i + 1][j + 1] + 1 : Math.max(t[i + 1][j], t[i][j + 1]);
    List<String> out = new ArrayList<>();
    int i = 0, j = 0;
    while (i < a.length && j < b.length) {
      if (a[i].equals(b[j])) { i++; j++; }
      else if (t[i + 1][j] >= t[i][j + 1]) { out.add("-" + i + " " + a[i]); i++; }
      else { out.add("+" + j + " " + b[j]); j++; }
    }
    return String.join("\n", out);
  }
  static String line() { return "item" + rand(200) + " = " + rand(1000); }
  public static void main(String[] args) {
    List<String> doc = new ArrayList<>();
    for (int i = 0; i < 200; i++) doc.add(line());
    for (int rev = 0; rev < 1800; rev++) {
      String before = String.join("\n", doc);
      for (int e = 0; e < 8; e++) { doc.remove(rand(doc.size())); doc.add(rand(doc.size()), line()); }
      for (char c : diff(before, String.join("\n", doc)).toCharArray()) mix(c);
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
