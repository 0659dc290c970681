// Plain Java baseline for gems.monkey.
class gems {
    static final int COLUMNS = 9, ROWS = 9, COLOURS = 6;
    static final int[] POINTS = {0, 0, 10, 25, 60, 100, 150, 200, 300};
    static final int[][] board = new int[COLUMNS][ROWS];
    static final boolean[][] marked = new boolean[COLUMNS][ROWS];
    static int score;

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static int runLength(int x, int y, int dx, int dy) {
        int colour = board[x][y];
        for (int count = 0; ; count++) {
            x += dx;
            y += dy;
            if (x < 0 || y < 0 || x >= COLUMNS || y >= ROWS || board[x][y] != colour) return count;
        }
    }

    static int worth(int x, int y) {
        int across = runLength(x, y, -1, 0) + runLength(x, y, 1, 0);
        int down = runLength(x, y, 0, -1) + runLength(x, y, 0, 1);
        return POINTS[across] + POINTS[down];
    }

    static void swap(int x1, int y1, int x2, int y2) {
        int held = board[x1][y1];
        board[x1][y1] = board[x2][y2];
        board[x2][y2] = held;
    }

    static void playBestMove() {
        int bestX = 0, bestY = 0, bestWay = 1, most = 0;
        for (int x = 0; x < COLUMNS - 1; x++) {
            for (int y = 0; y < ROWS - 1; y++) {
                for (int way = 0; way <= 1; way++) {
                    swap(x, y, x + way, y + 1 - way);
                    int worth = worth(x, y) + worth(x + way, y + 1 - way);
                    swap(x, y, x + way, y + 1 - way);
                    if (worth > most) {
                        most = worth;
                        bestX = x;
                        bestY = y;
                        bestWay = way;
                    }
                }
            }
        }
        if (most == 0) deal();
        swap(bestX, bestY, bestX + bestWay, bestY + 1 - bestWay);
    }

    static boolean collapse() {
        boolean found = false;
        for (int x = 0; x < COLUMNS; x++) {
            for (int y = 0; y < ROWS; y++) marked[x][y] = worth(x, y) > 0;
        }
        for (int x = 0; x < COLUMNS; x++) {
            for (int y = 0; y < ROWS; y++) {
                if (!marked[x][y]) continue;
                for (int above = y; above >= 1; above--) board[x][above] = board[x][above - 1];
                board[x][0] = (int) rnd(COLOURS);
                score++;
                found = true;
            }
        }
        return found;
    }

    static void deal() {
        for (int x = 0; x < COLUMNS; x++) {
            for (int y = 0; y < ROWS; y++) board[x][y] = (int) rnd(COLOURS);
        }
    }

    public static void main(String[] args) {
        deal();
        for (int turn = 1; turn <= 80000; turn++) {
            playBestMove();
            while (collapse()) {}
        }
        System.out.println("score " + score);
    }
}
