// Plain Java baseline for flock.monkey.
import java.util.ArrayList;

class flock {
    static final float SIGHT = 90, ROOM = 25, TOP_SPEED = 3;
    static final ArrayList<Bird> birds = new ArrayList<>();

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    static final class Bird {
        float x = rnd(640), y = rnd(480), vx = rnd(2) - 1, vy = rnd(2) - 1;

        void update() {
            float centreX = 0, centreY = 0, headingX = 0, headingY = 0, awayX = 0, awayY = 0;
            int seen = 0;
            for (Bird other : birds) {
                if (other == this) continue;
                float dx = other.x - x, dy = other.y - y;
                float distance = length(dx, dy);
                if (distance < SIGHT) {
                    seen++;
                    centreX += dx;
                    centreY += dy;
                    float speed = length(other.vx, other.vy);
                    headingX += speed > 2 ? other.vx * (1 / speed) * 2 : other.vx;
                    headingY += speed > 2 ? other.vy * (1 / speed) * 2 : other.vy;
                    if (distance < ROOM && distance != 0) {
                        awayX -= dx * (1 / distance);
                        awayY -= dy * (1 / distance);
                    }
                }
            }
            if (seen > 0) {
                steer(
                        centreX * (0.01f / seen) + headingX * (0.125f / seen) + awayX * 0.5f,
                        centreY * (0.01f / seen) + headingY * (0.125f / seen) + awayY * 0.5f);
            }
            x += vx;
            y += vy;
            if (x < 0) x += 640;
            if (x >= 640) x -= 640;
            if (y < 0) y += 480;
            if (y >= 480) y -= 480;
        }

        void steer(float sx, float sy) {
            float force = length(sx, sy);
            vx += force > 0.5f ? sx * (1 / force) * 0.5f : sx;
            vy += force > 0.5f ? sy * (1 / force) * 0.5f : sy;
            float speed = length(vx, vy);
            if (speed > TOP_SPEED) {
                vx = vx * (1 / speed) * TOP_SPEED;
                vy = vy * (1 / speed) * TOP_SPEED;
            }
        }
    }

    public static void main(String[] args) {
        for (int i = 1; i <= 200; i++) birds.add(new Bird());
        for (int frame = 1; frame <= 3000; frame++) {
            for (Bird bird : birds) bird.update();
        }
        int sum = 0;
        for (Bird bird : birds) sum += (int) bird.x + (int) bird.y;
        System.out.println("sum " + sum);
    }
}
