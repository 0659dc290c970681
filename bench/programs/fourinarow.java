// Plain Java baseline for fourinarow.monkey.
import java.util.ArrayList;
import java.util.List;

class fourinarow {
    static final int COLUMNS = 7;
    static final int ROWS = 6;
    static final int[] ORDER = {3, 2, 4, 1, 5, 0, 6};
    static final int[] WORTH = {0, 1, 8, 40, 100000};
    static int searched;
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static final class Board {
        final int[][] cells = new int[COLUMNS][];

        Board() {
            for (int x = 0; x < COLUMNS; x++) {
                cells[x] = new int[ROWS];
            }
        }

        Board(Board from) {
            for (int x = 0; x < COLUMNS; x++) {
                cells[x] = from.cells[x].clone();
            }
        }

        Board after(int column, int player) {
            Board b = new Board(this);
            int row = 0;
            while (b.cells[column][row] != 0) {
                row++;
            }
            b.cells[column][row] = player;
            return b;
        }

        List<Integer> moves() {
            List<Integer> moves = new ArrayList<>();
            for (int x : ORDER) {
                if (cells[x][ROWS - 1] == 0) {
                    moves.add(x);
                }
            }
            return moves;
        }

        int line(int x, int y, int dx, int dy, int player) {
            if (x + dx * 3 >= COLUMNS || y + dy * 3 >= ROWS || y + dy * 3 < 0) {
                return 0;
            }
            int mine = 0;
            int theirs = 0;
            for (int i = 0; i <= 3; i++) {
                int cell = cells[x + dx * i][y + dy * i];
                if (cell == player) {
                    mine++;
                } else if (cell != 0) {
                    theirs++;
                }
            }
            if (theirs == 0) {
                return WORTH[mine];
            }
            return mine == 0 ? -WORTH[theirs] : 0;
        }

        int score(int player) {
            int total = 0;
            for (int x = 0; x < COLUMNS; x++) {
                for (int y = 0; y < ROWS; y++) {
                    total += line(x, y, 1, 0, player)
                            + line(x, y, 0, 1, player)
                            + line(x, y, 1, 1, player)
                            + line(x, y, 1, -1, player);
                }
            }
            return total;
        }
    }

    static int search(Board board, int player, int depth, int alpha, int beta) {
        searched++;
        int score = board.score(player);
        if (depth == 0 || Math.abs(score) > 50000) {
            return score;
        }
        List<Integer> moves = board.moves();
        if (moves.isEmpty()) {
            return 0;
        }
        for (int move : moves) {
            alpha = Math.max(alpha, -search(board.after(move, player), 3 - player, depth - 1, -beta, -alpha));
            if (alpha >= beta) {
                break;
            }
        }
        return alpha;
    }

    public static void main(String[] args) {
        int sum = 0;
        for (int game = 1; game <= 8; game++) {
            Board board = new Board();
            int player = 1;
            while (Math.abs(board.score(1)) < 50000 && !board.moves().isEmpty()) {
                int best = 0;
                int bestScore = -9999999;
                for (int move : board.moves()) {
                    int score = (int) rnd(12) - search(board.after(move, player), 3 - player, 4, -999999, 999999);
                    if (score > bestScore) {
                        best = move;
                        bestScore = score;
                    }
                }
                board = board.after(best, player);
                player = 3 - player;
                sum = sum * 31 + best;
            }
        }
        System.out.println("searched " + searched + ", checksum " + sum);
    }
}
