// Plain Java baseline for sand.monkey.
class sand {
    static final int AIR = 0;
    static final int WALL = 1;
    static final int SAND = 2;
    static final int WATER = 3;
    static final int FIRE = 4;
    static final int WIDTH = 240;
    static final int HEIGHT = 180;
    static final int[][] map = new int[WIDTH][HEIGHT];
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static int cell(int x, int y) {
        return x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT ? WALL : map[x][y];
    }

    static boolean tryMove(int x, int y, int dx, int dy) {
        int there = cell(x + dx, y + dy);
        if (there == AIR || (there == WATER && map[x][y] == SAND)) {
            map[x + dx][y + dy] = map[x][y];
            map[x][y] = there;
            return true;
        }
        return false;
    }

    static void update() {
        for (int y = HEIGHT - 1; y >= 0; y--) {
            for (int x = 0; x < WIDTH; x++) {
                switch (map[x][y]) {
                    case SAND, WATER -> {
                        int side = rnd(2) < 1 ? -1 : 1;
                        if (!tryMove(x, y, 0, 1) && !tryMove(x, y, side, 1) && map[x][y] == WATER) {
                            tryMove(x, y, side, 0);
                        }
                    }
                    case FIRE -> {
                        for (int dy = -1; dy <= 1; dy++) {
                            for (int dx = -1; dx <= 1; dx++) {
                                if (cell(x + dx, y + dy) == WATER) {
                                    map[x + dx][y + dy] = AIR;
                                }
                            }
                        }
                        if (rnd(100) < 4) {
                            map[x][y] = AIR;
                        }
                    }
                    default -> {}
                }
            }
        }
    }

    public static void main(String[] args) {
        for (int i = 0; i < 40; i++) {
            int x = (int) rnd(WIDTH - 20);
            int y = (int) rnd(HEIGHT);
            for (int j = 0; j < 20; j++) {
                map[x + j][y] = WALL;
            }
        }
        int sum = 0;
        for (int frame = 0; frame < 2500; frame++) {
            for (int i = 0; i < 12; i++) {
                map[(int) rnd(WIDTH)][0] = SAND + i % 2;
            }
            map[(int) rnd(WIDTH)][HEIGHT - 1] = FIRE;
            update();
            for (int y = 0; y < HEIGHT; y++) {
                for (int x = 0; x < WIDTH; x++) {
                    if (map[x][y] != AIR) {
                        sum += map[x][y] * x + y;
                    }
                }
            }
        }
        System.out.println("checksum " + sum);
    }
}
