// Plain Java baseline for terrain.monkey.
import java.util.Arrays;

class terrain {
    static final int SIZE = 256;
    static final int[] heights = new int[SIZE * SIZE], pixels = new int[SIZE * SIZE], histogram = new int[16];

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static void raise(int cx, int cy, int r) {
        for (int y = -r; y <= r; y++) {
            for (int x = -r; x <= r; x++) {
                int rise = r * r - x * x - y * y;
                if (rise > 0 && cx + x >= 0 && cx + x < SIZE && cy + y >= 0 && cy + y < SIZE) {
                    heights[(cy + y) * SIZE + cx + x] += rise;
                }
            }
        }
    }

    static void blur() {
        for (int y = 1; y < SIZE - 1; y++) {
            for (int x = 1; x < SIZE - 1; x++) {
                int at = y * SIZE + x;
                heights[at] =
                        (heights[at] + heights[at - 1] + heights[at + 1] + heights[at - SIZE] + heights[at + SIZE]) / 5;
            }
        }
    }

    static int erode(int at) {
        int moved = 0;
        for (int fall = 1; fall <= 20; fall++) {
            int lowest = at;
            if (heights[at - 1] < heights[lowest]) lowest = at - 1;
            if (heights[at + 1] < heights[lowest]) lowest = at + 1;
            if (heights[at - SIZE] < heights[lowest]) lowest = at - SIZE;
            if (heights[at + SIZE] < heights[lowest]) lowest = at + SIZE;
            if (lowest == at || lowest < SIZE || lowest >= SIZE * (SIZE - 1)) break;
            heights[at]--;
            at = lowest;
            moved++;
        }
        return moved;
    }

    static void shade() {
        for (int y = 1; y < SIZE; y++) {
            for (int x = 1; x < SIZE; x++) {
                int shade = Math.max(0, Math.min(255, 128 + heights[y * SIZE + x] - heights[(y - 1) * SIZE + x - 1]));
                pixels[y * SIZE + x] = shade << 16 | shade << 8 | shade;
                histogram[shade / 16]++;
            }
        }
    }

    static int mix(int checksum) {
        for (int pixel : pixels) checksum = checksum * 31 + pixel;
        return checksum;
    }

    public static void main(String[] args) {
        int checksum = 0, moved = 0;
        for (int picture = 1; picture <= 100; picture++) {
            Arrays.fill(heights, 0);
            for (int hill = 1; hill <= 300; hill++) raise((int) rnd(SIZE), (int) rnd(SIZE), (int) (4 + rnd(28)));
            for (int pass = 1; pass <= 10; pass++) blur();
            for (int drop = 1; drop <= 10000; drop++) moved += erode((int) (SIZE + rnd(SIZE * (SIZE - 2))));
            shade();
            checksum = mix(checksum);
        }
        System.out.println("moved " + moved);
        System.out.println("grey " + histogram[8]);
        System.out.println("checksum " + checksum);
    }
}
