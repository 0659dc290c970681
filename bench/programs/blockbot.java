// Plain Java baseline for blockbot.monkey.
import java.util.*;

class blockbot {
  static final int W = 10, H = 20;
  static final int[][] SHAPES = {{0,0,1,0,2,0,3,0},{0,0,1,0,0,1,1,1},{0,0,1,0,2,0,1,1},{0,0,1,0,1,1,2,1},{1,0,2,0,0,1,1,1},{0,0,0,1,1,1,2,1},{2,0,0,1,1,1,2,1}};
  static final int[][] well = new int[H][];
  static int[] turn(int[] s) {
    int[] r = new int[8]; int top = 0;
    for (int i = 0; i < 8; i += 2) top = Math.max(top, s[i + 1]);
    for (int i = 0; i < 8; i += 2) { r[i] = top - s[i + 1]; r[i + 1] = s[i]; }
    return r;
  }
  static boolean fits(int[] s, int x, int y) {
    for (int i = 0; i < 8; i += 2)
      if (x + s[i] >= W || y + s[i + 1] >= H || well[y + s[i + 1]][x + s[i]] != 0) return false;
    return true;
  }
  static void stamp(int[] s, int x, int y, int v) { for (int i = 0; i < 8; i += 2) well[y + s[i + 1]][x + s[i]] = v; }
  static int cost() {
    int total = 0, last = 0;
    for (int x = 0; x < W; x++) {
      int height = 0;
      for (int y = 0; y < H; y++) {
        if (well[y][x] != 0) { if (height == 0) height = H - y; }
        else if (height > 0) total += 8;
      }
      total += height;
      if (x > 0) total += Math.abs(height - last);
      last = height;
    }
    return total;
  }
  static void reset() { for (int y = 0; y < H; y++) well[y] = new int[W]; }
  public static void main(String[] args) {
    reset();
    int lines = 0;
    for (int piece = 0; piece < 70000; piece++) {
      int[] s = SHAPES[rand(7)], best = null; int bx = 0, by = 0, low = 99999;
      for (int r = 0; r < 4; r++) {
        for (int x = 0; x < W; x++) {
          if (!fits(s, x, 0)) continue;
          int y = 0;
          while (fits(s, x, y + 1)) y++;
          stamp(s, x, y, 1);
          int c = cost() - y;
          stamp(s, x, y, 0);
          if (c < low) { low = c; best = s; bx = x; by = y; }
        }
        s = turn(s);
      }
      if (best == null) { reset(); continue; }
      stamp(best, bx, by, 1);
      for (int y = 0; y < H; y++) {
        int filled = 0;
        for (int v : well[y]) filled += v;
        if (filled < W) continue;
        for (int k = y; k >= 1; k--) well[k] = well[k - 1];
        well[0] = new int[W];
        lines++;
      }
      mix(low);
    }
    System.out.println(lines + " " + check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
