// Plain Java baseline for caves.monkey.
class caves {
    static final int WIDTH = 120, HEIGHT = 90;
    static final int[] MX = {0, 1, 0, -1}, MY = {-1, 0, 1, 0};
    static final int[][] map = new int[WIDTH][HEIGHT];
    static final int[][] buffer = new int[WIDTH][HEIGHT];
    static final int[][] region = new int[WIDTH][HEIGHT];
    static final int[] openX = new int[WIDTH * HEIGHT], openY = new int[WIDTH * HEIGHT];

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static int wallsAround(int x, int y) {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                if (dx == 0 && dy == 0) continue;
                count += map[(x + dx + WIDTH) % WIDTH][(y + dy + HEIGHT) % HEIGHT];
            }
        }
        return count;
    }

    static void scatter() {
        for (int x = 0; x < WIDTH; x++) {
            for (int y = 0; y < HEIGHT; y++) {
                map[x][y] = rnd(100) < 47 ? 1 : 0;
                region[x][y] = 0;
            }
        }
    }

    static void smooth() {
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int walls = wallsAround(x, y);
                buffer[x][y] = walls > 4 ? 1 : walls < 4 ? 0 : map[x][y];
            }
        }
        for (int x = 0; x < WIDTH; x++) System.arraycopy(buffer[x], 0, map[x], 0, HEIGHT);
    }

    static int flood(int startX, int startY, int id) {
        int open = 1, size = 0;
        openX[0] = startX;
        openY[0] = startY;
        region[startX][startY] = id;
        while (open > 0) {
            int x = openX[--open], y = openY[open];
            size++;
            for (int i = 0; i < 4; i++) {
                int nx = x + MX[i], ny = y + MY[i];
                if (nx < 0 || ny < 0 || nx >= WIDTH || ny >= HEIGHT) continue;
                if (map[nx][ny] == 0 && region[nx][ny] == 0) {
                    region[nx][ny] = id;
                    openX[open] = nx;
                    openY[open++] = ny;
                }
            }
        }
        return size;
    }

    public static void main(String[] args) {
        int caves = 0, largest = 0;
        for (int level = 1; level <= 500; level++) {
            scatter();
            for (int pass = 1; pass <= 4; pass++) smooth();
            for (int x = 0; x < WIDTH; x++) {
                for (int y = 0; y < HEIGHT; y++) {
                    if (map[x][y] == 0 && region[x][y] == 0) largest = Math.max(largest, flood(x, y, ++caves));
                }
            }
        }
        System.out.println("caves " + caves);
        System.out.println("largest " + largest);
    }
}
