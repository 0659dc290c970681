// Plain Java baseline for namegen.monkey.
import java.util.*;

class namegen {
  static final Map<String, List<String>> chain = new HashMap<>();
  static void learn(String word) {
    word = "__" + word.toLowerCase() + ".";
    for (int i = 0; i < word.length() - 2; i++)
      chain.computeIfAbsent(word.substring(i, i + 2), k -> new ArrayList<>()).add(word.substring(i + 2, i + 3));
  }
  static String invent() {
    StringBuilder name = new StringBuilder("__");
    while (name.length() < 14) {
      List<String> options = chain.get(name.substring(name.length() - 2));
      String c = options.get(rand(options.size()));
      if (c.equals(".")) break;
      name.append(c);
    }
    return name.substring(2, 3).toUpperCase() + name.substring(3);
  }
  public static void main(String[] args) {
    for (String w : "Ashford Barnstaple Carlisle Dorchester Eastleigh Farnham Grantham Harrogate Lancaster Marlborough Nottingham Ormskirk Penrith Reading Stafford Taunton Warrington Winchester".split(" ")) learn(w);
    for (int world = 0; world < 2500; world++) {
      Set<String> used = new HashSet<>();
      for (int i = 0; i < 400; i++) {
        String name = invent();
        if (name.length() < 5 || !used.add(name)) continue;
        mix(name.length() + name.charAt(0));
        if (name.endsWith("ham")) mix(7);
      }
      mix(used.size());
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
