// Plain Java baseline for slider.monkey.
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;

class slider {
    static final int[] DX = {0, 1, 0, -1};
    static final int[] DY = {-1, 0, 1, 0};
    static int visited;
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    record Position(String tiles, Position parent) {}

    static String slide(String tiles, int direction) {
        int gap = tiles.indexOf('_');
        int x = gap % 3 + DX[direction];
        int y = gap / 3 + DY[direction];
        if (x < 0 || x > 2 || y < 0 || y > 2) {
            return tiles;
        }
        char[] chars = tiles.toCharArray();
        chars[gap] = chars[y * 3 + x];
        chars[y * 3 + x] = '_';
        return new String(chars);
    }

    static int solve(String start, String goal) {
        Queue<Position> open = new ArrayDeque<>();
        Set<String> seen = new HashSet<>();
        open.add(new Position(start, null));
        seen.add(start);
        while (!open.isEmpty()) {
            Position position = open.remove();
            visited++;
            if (position.tiles.equals(goal)) {
                int moves = 0;
                for (; position.parent != null; position = position.parent) {
                    moves++;
                }
                return moves;
            }
            for (int direction = 0; direction <= 3; direction++) {
                String tiles = slide(position.tiles, direction);
                if (seen.add(tiles)) {
                    open.add(new Position(tiles, position));
                }
            }
        }
        return -1;
    }

    public static void main(String[] args) {
        String goal = "12345678_";
        int moves = 0;
        for (int puzzle = 1; puzzle <= 40; puzzle++) {
            String tiles = goal;
            for (int i = 1; i <= 200; i++) {
                tiles = slide(tiles, (int) rnd(4));
            }
            moves += solve(tiles, goal);
        }
        System.out.println("moves " + moves + ", visited " + visited);
    }
}
