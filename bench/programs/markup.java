// Plain Java baseline for markup.monkey.
import java.util.*;

class markup {
  static final int ROUNDS = 4500;
  static final String[] WORDS =
      "the ship sprite level score <b> a&b jump player enemy tile sound map of and to with".split(" ");
  static final Map<String, Integer> links = new HashMap<>();

  static String word() { return WORDS[rand(WORDS.length)]; }
  static void sentence(StringBuilder s, int count) {
    for (int i = 0; i < count; i++) {
      switch (rand(16)) {
        case 0 -> s.append('*').append(word()).append("* ");
        case 1 -> s.append('_').append(word()).append("_ ");
        case 2 -> s.append('[').append(word()).append(' ').append(word()).append("] ");
        default -> s.append(word()).append(' ');
      }
    }
  }
  static String makePage() {
    StringBuilder s = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      if (i > 0) s.append('\n');
      switch (rand(8)) {
        case 0 -> s.append("===", 0, 1 + rand(3)).append(' ').append(word()).append(' ').append(word());
        case 1, 2 -> sentence(s.append("- "), 4);
        case 3 -> {}
        default -> sentence(s, 10);
      }
    }
    return s.toString();
  }
  static String escape(String s) { return s.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"); }
  static String slug(String s) {
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < s.length(); i++) {
      char c = s.charAt(i);
      if (c >= 'a' && c <= 'z') result.append(c);
      else if (result.length() == 0 || result.charAt(result.length() - 1) != '-') result.append('-');
    }
    return result.toString();
  }

  static final class Converter {
    final List<String> html = new ArrayList<>(), contents = new ArrayList<>();
    String block = "";
    String spans(String text) {
      StringBuilder result = new StringBuilder();
      boolean bold = false, italic = false;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '*') {
          result.append(bold ? "</b>" : "<b>");
          bold = !bold;
        } else if (c == '_') {
          result.append(italic ? "</i>" : "<i>");
          italic = !italic;
        } else if (c == '[') {
          int close = text.indexOf(']', i);
          link(result, text.substring(i + 1, close));
          i = close;
        } else {
          result.append(c);
        }
      }
      return result.toString();
    }
    void link(StringBuilder result, String title) {
      String page = slug(title);
      links.put(page, links.getOrDefault(page, 0) + 1);
      result.append("<a href=\"").append(page).append(".html\">").append(title).append("</a>");
    }
    void enter(String tag) {
      if (tag.equals(block)) return;
      if (!block.isEmpty()) html.add("</" + block + ">");
      if (!tag.isEmpty()) html.add("<" + tag + ">");
      block = tag;
    }
    void heading(String line) {
      int level = 0;
      while (line.charAt(level) == '=') level++;
      String title = line.substring(level).trim(), id = slug(title);
      title = escape(Character.toUpperCase(title.charAt(0)) + title.substring(1));
      html.add("<h" + level + " id=\"" + id + "\">" + title + "</h" + level + ">");
      contents.add("<a href=\"#" + id + "\">" + title + "</a>");
    }
    String convert(String page) {
      for (String raw : page.split("\n", -1)) {
        String line = raw.trim();
        if (line.isEmpty()) {
          enter("");
        } else if (line.charAt(0) == '=') {
          enter("");
          heading(line);
        } else if (line.startsWith("- ")) {
          enter("ul");
          html.add("<li>" + spans(escape(line.substring(2))) + "</li>");
        } else {
          enter("p");
          html.add(spans(escape(line)));
        }
      }
      enter("");
      return String.join(" | ", contents) + "\n" + String.join("\n", html);
    }
  }

  static void mixText(String s) { for (int i = 0; i < s.length(); i++) mix(s.charAt(i)); }
  public static void main(String[] args) {
    int written = 0;
    for (int i = 0; i < ROUNDS; i++) {
      String result = new Converter().convert(makePage());
      written += result.length();
      mixText(result);
    }
    System.out.println("characters " + written);
    System.out.println("pages linked " + links.size() + ", the map " + links.get("the-map") + " times");
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
