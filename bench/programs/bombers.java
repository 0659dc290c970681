// Plain Java baseline for bombers.monkey.
import java.util.*;

class bombers {
  static final int ROUNDS = 1600;
  static final int FLOOR = 0, WALL = 1, CRATE = 2, MORE_BOMBS = 3, MORE_RANGE = 4, WIDTH = 21, HEIGHT = 15;
  static final int[] DX = {0, 1, 0, -1}, DY = {-1, 0, 1, 0};
  static final List<Bomb> bombs = new ArrayList<>();
  static final List<Flame> flames = new ArrayList<>();
  static final List<Bot> bots = new ArrayList<>();
  static int[][] map, danger;
  static int blasts, knockouts;
  enum State { ROAM, FLEE }

  static final class Flame {
    final int x, y;
    float life = 1;
    Flame(int x, int y) { this.x = x; this.y = y; }
  }

  static final class Bomb {
    final int x, y, range;
    final Bot owner;
    int fuse = 24;
    boolean spent;
    Bomb(Bot owner) { this.owner = owner; x = owner.x; y = owner.y; range = owner.range; }
    void explode() {
      spent = true;
      owner.stock++;
      blasts++;
      flames.add(new Flame(x, y));
      for (int d = 0; d < 4; d++) {
        for (int i = 1; i <= range; i++) {
          int x2 = x + DX[d] * i, y2 = y + DY[d] * i;
          if (map[x2][y2] == WALL) break;
          flames.add(new Flame(x2, y2));
          if (map[x2][y2] == CRATE) {
            map[x2][y2] = switch (rand(6)) { case 0 -> MORE_BOMBS; case 1 -> MORE_RANGE; default -> FLOOR; };
            break;
          }
          Bomb other = bombAt(x2, y2);
          if (other != null) other.explode();
        }
      }
    }
    void markDanger() {
      danger[x][y] += 40 - fuse;
      for (int d = 0; d < 4; d++) {
        for (int i = 1; i <= range; i++) {
          int x2 = x + DX[d] * i, y2 = y + DY[d] * i;
          if (solid(x2, y2)) break;
          danger[x2][y2] += 36 - fuse - i;
        }
      }
    }
  }

  static final class Bot {
    final float speed = 0.3f + rand(20) / 100f;
    int x, y, stock = 1, range = 2;
    float walk;
    State state = State.ROAM;
    Bot(int x, int y) { this.x = x; this.y = y; }
    void update() {
      walk += speed;
      if (walk < 1) return;
      walk -= 1;
      state = danger[x][y] > 0 ? State.FLEE : State.ROAM;
      int best = danger[x][y] * 10 + 8, bestDir = -1, crates = 0;
      for (int d = 0; d < 4; d++) {
        int x2 = x + DX[d], y2 = y + DY[d];
        if (map[x2][y2] == CRATE) crates++;
        if (solid(x2, y2) || bombAt(x2, y2) != null) continue;
        int cost = danger[x2][y2] * 10 + rand(8);
        if (map[x2][y2] >= MORE_BOMBS) cost -= 8;
        if (cost < best) { best = cost; bestDir = d; }
      }
      if (bestDir == -1) return;
      if (state == State.ROAM && stock > 0 && (crates > 0 || rand(12) == 0)) { bombs.add(new Bomb(this)); stock--; }
      x += DX[bestDir];
      y += DY[bestDir];
      if (map[x][y] == MORE_BOMBS) stock++;
      if (map[x][y] == MORE_RANGE) range = Math.min(range + 1, 7);
      map[x][y] = FLOOR;
    }
  }

  static boolean solid(int x, int y) { int tile = map[x][y]; return tile == WALL || tile == CRATE; }
  static Bomb bombAt(int x, int y) {
    for (Bomb b : bombs) if (b.x == x && b.y == y && !b.spent) return b;
    return null;
  }
  static void newLevel() {
    map = new int[WIDTH][HEIGHT];
    danger = new int[WIDTH][HEIGHT];
    bombs.clear();
    flames.clear();
    bots.clear();
    for (int x = 0; x < WIDTH; x++) {
      for (int y = 0; y < HEIGHT; y++) {
        if (x == 0 || y == 0 || x == WIDTH - 1 || y == HEIGHT - 1 || (x % 2 == 0 && y % 2 == 0)) map[x][y] = WALL;
        else if (x % 6 == 1 && y % 6 == 1) bots.add(new Bot(x, y));
        else if (rand(10) < 4) map[x][y] = CRATE;
      }
    }
  }
  static void updateBombs() {
    for (Bomb b : bombs) if (--b.fuse <= 0 && !b.spent) b.explode();
    for (int[] column : danger) Arrays.fill(column, 0);
    for (var it = bombs.iterator(); it.hasNext();) {
      Bomb b = it.next();
      if (b.spent) it.remove(); else b.markDanger();
    }
  }
  static void burn(Flame f) {
    danger[f.x][f.y] += 100;
    for (var it = bots.iterator(); it.hasNext();) {
      Bot b = it.next();
      if (b.x == f.x && b.y == f.y) { it.remove(); knockouts++; }
    }
    f.life -= 0.15f;
  }
  static void updateGame() {
    updateBombs();
    for (var it = flames.iterator(); it.hasNext();) {
      Flame f = it.next();
      burn(f);
      if (f.life <= 0) it.remove();
    }
    for (Bot b : bots) b.update();
  }
  public static void main(String[] args) {
    for (int round = 0; round < ROUNDS; round++) {
      newLevel();
      int time = 0;
      for (; bots.size() > 1 && time < 1000; time++) updateGame();
      mix(time);
      for (Bot b : bots) mix(b.x * 100 + b.y + b.range);
    }
    System.out.println("blasts " + blasts);
    System.out.println("knockouts " + knockouts);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
