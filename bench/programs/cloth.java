// Plain Java baseline for cloth.monkey.
import java.util.*;

class cloth {
  static class Point {
    float x, y, ox, oy; boolean pinned;
    Point(float x, float y, boolean pinned) { this.x = ox = x; this.y = oy = y; this.pinned = pinned; }
    void update(float wind) {
      if (pinned) return;
      float vx = (x - ox) * 0.99f, vy = (y - oy) * 0.99f;
      ox = x; oy = y; x += vx + wind; y += vy + 0.05f;
    }
  }
  static class Stick {
    Point a, b; float rest = 8;
    Stick(Point a, Point b) { this.a = a; this.b = b; }
    void relax() {
      float dx = b.x - a.x, dy = b.y - a.y, d = (float) Math.sqrt(dx * dx + dy * dy);
      if (d < 0.001f) return;
      float k = (rest - d) / d * 0.5f;
      if (!a.pinned) { a.x -= dx * k; a.y -= dy * k; }
      if (!b.pinned) { b.x += dx * k; b.y += dy * k; }
    }
  }
  public static void main(String[] args) {
    final int W = 40, H = 25;
    List<Point> points = new ArrayList<>(); List<Stick> sticks = new ArrayList<>();
    for (int y = 0; y < H; y++) for (int x = 0; x < W; x++) {
      Point p = new Point(x * 8, y * 8, x == 0);
      if (x > 0) sticks.add(new Stick(points.get(points.size() - 1), p));
      if (y > 0) sticks.add(new Stick(points.get((y - 1) * W + x), p));
      points.add(p);
    }
    float wind = 0;
    for (int frame = 0; frame < 5000; frame++) {
      if (frame % 50 == 0) wind = rand(100) / 500f;
      for (Point p : points) p.update(wind);
      for (int i = 0; i < 4; i++) for (Stick s : sticks) s.relax();
      Point tip = points.get(points.size() - 1);
      mix((int) tip.x + (int) tip.y);
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
