// Plain Java baseline for pathfinder.monkey.
import java.util.ArrayList;
import java.util.HashSet;

class pathfinder {
    static final int SIZE = 64;
    static final Cell[] cells = new Cell[SIZE * SIZE];

    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static final class Cell {
        int x, y, cost, guess;
        boolean wall;
    }

    static int search(Cell start, Cell goal) {
        ArrayList<Cell> open = new ArrayList<>();
        HashSet<Cell> opened = new HashSet<>(), closed = new HashSet<>();
        start.cost = 0;
        open.add(start);
        while (!open.isEmpty()) {
            int at = 0;
            for (int i = 1; i < open.size(); i++) if (open.get(i).guess < open.get(at).guess) at = i;
            Cell best = open.remove(at);
            if (best == goal) return best.cost;
            closed.add(best);
            for (int side = 0; side < 4; side++) {
                int x = best.x + (side - 1) % 2, y = best.y + (side - 2) % 2;
                if (x < 0 || y < 0 || x >= SIZE || y >= SIZE) continue;
                Cell cell = cells[y * SIZE + x];
                if (cell.wall || closed.contains(cell)) continue;
                if (opened.add(cell)) open.add(cell);
                else if (cell.cost <= best.cost + 1) continue;
                cell.cost = best.cost + 1;
                cell.guess = cell.cost + Math.abs(x - goal.x) + Math.abs(y - goal.y);
            }
        }
        return -1;
    }

    public static void main(String[] args) {
        for (int i = 0; i < cells.length; i++) {
            cells[i] = new Cell();
            cells[i].x = i % SIZE;
            cells[i].y = i / SIZE;
            cells[i].wall = rnd(0, 1) < 0.25f;
        }
        int total = 0;
        for (int trip = 0; trip < 4000; trip++) {
            Cell start = cells[(int) rnd(0, cells.length)], goal = cells[(int) rnd(0, cells.length)];
            if (!start.wall && !goal.wall) total += search(start, goal);
        }
        System.out.println("steps " + total);
    }
}
