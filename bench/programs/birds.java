// Plain Java baseline for birds.monkey.
import java.util.ArrayList;
import java.util.Collections;

class birds {
    static final ArrayList<Bird> birds = new ArrayList<>();

    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static final class Bird implements Comparable<Bird> {
        float x = rnd(0, 640), y = rnd(0, 480), dx = rnd(-2, 2), dy = rnd(-2, 2);

        void steer() {
            int near = 0;
            float pullX = 0, pullY = 0;
            for (Bird other : birds) {
                if (other != this && distance(other.x - x, other.y - y) < 40) {
                    near++;
                    pullX += other.dx + (x - other.x) * 0.01f;
                    pullY += other.dy + (y - other.y) * 0.01f;
                }
            }
            if (near > 0) {
                dx = Math.max(-2, Math.min(2, dx * 0.9f + pullX / near * 0.1f));
                dy = Math.max(-2, Math.min(2, dy * 0.9f + pullY / near * 0.1f));
            }
            x = (x + dx + 640) % 640;
            y = (y + dy + 480) % 480;
        }

        @Override
        public int compareTo(Bird other) {
            return Float.compare(y, other.y);
        }
    }

    static float distance(float dx, float dy) {
        return (float) Math.sqrt(dx * dx + dy * dy);
    }

    public static void main(String[] args) {
        for (int i = 0; i < 200; i++) birds.add(new Bird());
        int sum = 0;
        for (int frame = 0; frame < 5000; frame++) {
            for (Bird bird : birds) bird.steer();
            Collections.sort(birds);
            sum = (sum * 31 + (int) birds.get(0).x) & 0xFFFFFF;
        }
        System.out.println("sum " + sum);
    }
}
