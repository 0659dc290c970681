// Plain Java baseline for spreadsheet.monkey.
import java.util.*;

class spreadsheet {
  static final float[] values = new float[400];
  static final String[] OPS = {"ADD", "SUB", "AVG", "MAX"};
  interface Expr { float eval(); }
  record Num(float value) implements Expr { public float eval() { return value; } }
  record Ref(int cell) implements Expr { public float eval() { return values[cell]; } }
  record Binary(String op, Expr a, Expr b) implements Expr {
    public float eval() {
      return switch (op) {
        case "ADD" -> a.eval() + b.eval();
        case "SUB" -> a.eval() - b.eval();
        case "AVG" -> (a.eval() + b.eval()) / 2;
        default -> Math.max(a.eval(), b.eval());
      };
    }
  }
  static Expr parse(String text) {
    if (text.startsWith("#")) return new Ref(Integer.parseInt(text.substring(1)));
    int open = text.indexOf('(');
    if (open < 0) return new Num(Integer.parseInt(text));
    int depth = 0, i = open + 1;
    for (; depth > 0 || text.charAt(i) != ','; i++) {
      if (text.charAt(i) == '(') depth++;
      if (text.charAt(i) == ')') depth--;
    }
    return new Binary(text.substring(0, open), parse(text.substring(open + 1, i)), parse(text.substring(i + 1, text.length() - 1)));
  }
  static String formula(int cell, int depth) {
    if (depth > 0 && rand(4) > 0) return OPS[rand(4)] + "(" + formula(cell, depth - 1) + "," + formula(cell, depth - 1) + ")";
    if (cell > 0 && rand(2) == 0) return "#" + rand(cell);
    return String.valueOf(rand(100));
  }
  public static void main(String[] args) {
    Expr[] cells = new Expr[400];
    for (int i = 0; i < 400; i++) cells[i] = parse(formula(i, 3));
    for (int edit = 0; edit < 15000; edit++) {
      for (int k = 0; k < 5; k++) { int c = rand(400); cells[c] = parse(formula(c, 3)); }
      for (int i = 0; i < 400; i++) values[i] = Math.max(-9999f, Math.min(9999f, cells[i].eval()));
      mix((int) (values[rand(400)] * 16));
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
