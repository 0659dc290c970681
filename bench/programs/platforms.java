// Plain Java baseline for platforms.monkey.
import java.util.ArrayList;

class platforms {
    static final int TILE_WIDTH = 24, TILE_HEIGHT = 20, COLUMNS = 100, ROWS = 40, W = 12, H = 14;
    static final int[][] tiles = new int[ROWS][COLUMNS];

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static boolean collides(int x, int y) {
        for (int ty = y / TILE_HEIGHT, lastY = (y + H - 1) / TILE_HEIGHT; ty <= lastY; ty++) {
            for (int tx = x / TILE_WIDTH, lastX = (x + W - 1) / TILE_WIDTH; tx <= lastX; tx++) {
                if (tx >= 0 && tx < COLUMNS && ty >= 0 && ty < ROWS && tiles[ty][tx] == 1) return true;
            }
        }
        return false;
    }

    static final class Walker {
        int x = (int) rnd(COLUMNS * TILE_WIDTH), y = (int) rnd(ROWS * TILE_HEIGHT), direction = 1, jumps;
        float fall;

        void update() {
            for (int i = 1; i <= 2; i++) {
                if (collides(x + direction, y)) direction = -direction;
                else x += direction;
            }
            fall = Math.min(fall + 0.25f, 6);
            int way = fall > 0 ? 1 : -1;
            for (int i = (int) Math.abs(fall); i > 0; i--) {
                if (collides(x, y + way)) {
                    if (fall > 0 && rnd(10) < 1) {
                        fall = -6;
                        jumps++;
                    } else {
                        fall = 0;
                    }
                    break;
                }
                y += way;
            }
        }
    }

    static void step(ArrayList<Walker> walkers) {
        for (Walker walker : walkers) walker.update();
    }

    public static void main(String[] args) {
        for (int y = 0; y < ROWS; y++) {
            for (int x = 0; x < COLUMNS; x++) {
                if (x == 0 || y == 0 || x == COLUMNS - 1 || y == ROWS - 1 || rnd(10) < 1) tiles[y][x] = 1;
            }
        }
        ArrayList<Walker> walkers = new ArrayList<>();
        while (walkers.size() < 500) {
            Walker walker = new Walker();
            if (!collides(walker.x, walker.y)) walkers.add(walker);
        }
        for (int frame = 1; frame <= 25000; frame++) step(walkers);
        int sum = 0, jumps = 0;
        for (Walker walker : walkers) {
            sum += walker.x + walker.y;
            jumps += walker.jumps;
        }
        System.out.println("sum " + sum);
        System.out.println("jumps " + jumps);
    }
}
