// Plain Java baseline for mailmerge.monkey.
import java.util.*;

class mailmerge {
  static final String LETTER = "Dear {name}, thank you for your order of {count} {item}s. The {item}s will leave our warehouse within {days} days, and the total of {price} gold will be taken from your account. We hope to see you again soon, {name}!";
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>(); StringBuilder line = new StringBuilder();
    for (String word : text.split(" ")) {
      if (line.length() + word.length() >= width) { lines.add(line.toString().trim()); line.setLength(0); }
      line.append(word).append(' ');
    }
    lines.add(line.toString().trim());
    return lines;
  }
  static String pad(String text, int width) {
    StringBuilder b = new StringBuilder(text);
    while (b.length() < width) b.append(' ');
    return b.toString();
  }
  public static void main(String[] args) {
    String[] names = {"Alice", "Bartholomew", "Cho", "Dmitri", "Esmeralda"}, items = {"lantern", "map", "healing potion", "rope"};
    for (int i = 0; i < 180000; i++) {
      String text = LETTER.replace("{name}", names[rand(5)]).replace("{item}", items[rand(4)]);
      text = text.replace("{count}", String.valueOf(2 + rand(50))).replace("{days}", String.valueOf(2 + rand(9))).replace("{price}", String.valueOf(rand(9000)));
      int width = 24 + rand(30); StringBuilder page = new StringBuilder();
      for (String line : wrap(text, width)) page.append("| ").append(pad(line, width)).append(" |\n");
      for (int k = 0; k < page.length(); k++) mix(page.charAt(k));
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
