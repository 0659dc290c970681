// Plain Java baseline for paths.monkey.
import java.util.ArrayList;
import java.util.Arrays;

class paths {
    static final int WIDTH = 60, HEIGHT = 45;
    static final int[] DX = {0, 1, 0, -1}, DY = {-1, 0, 1, 0};
    static final int[] tiles = new int[WIDTH * HEIGHT], best = new int[WIDTH * HEIGHT];

    record Node(int x, int y, int cost, int guess) {}

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static boolean blocked(int x, int y) {
        return x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT || tiles[y * WIDTH + x] == 0;
    }

    static int findPath(int start, int goal) {
        int goalX = goal % WIDTH, goalY = goal / WIDTH;
        Arrays.fill(best, 999999);
        ArrayList<Node> open = new ArrayList<>();
        open.add(new Node(start % WIDTH, start / WIDTH, 0, 0));
        while (!open.isEmpty()) {
            int lowest = 999999, at = 0;
            for (int i = 0; i < open.size(); i++) {
                Node node = open.get(i);
                if (node.cost + node.guess < lowest) {
                    lowest = node.cost + node.guess;
                    at = i;
                }
            }
            Node current = open.remove(at);
            if (current.x == goalX && current.y == goalY) return current.cost;
            for (int i = 0; i < 4; i++) {
                int x = current.x + DX[i], y = current.y + DY[i];
                if (blocked(x, y)) continue;
                int cost = current.cost + tiles[y * WIDTH + x];
                if (cost < best[y * WIDTH + x]) {
                    best[y * WIDTH + x] = cost;
                    open.add(new Node(x, y, cost, Math.abs(goalX - x) + Math.abs(goalY - y)));
                }
            }
        }
        return 0;
    }

    public static void main(String[] args) {
        for (int i = 0; i < tiles.length; i++) tiles[i] = (int) rnd(5);
        int total = 0;
        for (int trip = 1; trip <= 6000; trip++) {
            total += findPath((int) rnd(WIDTH * HEIGHT), (int) rnd(WIDTH * HEIGHT));
        }
        System.out.println("total " + total);
    }
}
