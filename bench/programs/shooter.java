// Plain Java baseline for shooter.monkey.
import java.util.ArrayList;

class shooter {
    static final int WIDTH = 640, HEIGHT = 480;
    static final float REACH = 12, BULLET_SPEED = 5;
    static final ArrayList<Bullet> bullets = new ArrayList<>();
    static final ArrayList<Alien> aliens = new ArrayList<>();
    static final ArrayList<Spark> sparks = new ArrayList<>();
    static int score;

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static final class Spark {
        float x, y;
        final float dx = rnd(4) - 2, dy = rnd(4) - 2;
        int time = 40;

        Spark(float x, float y) {
            this.x = x;
            this.y = y;
        }

        boolean update() {
            x += dx;
            y += dy;
            return --time != 0 && y <= HEIGHT;
        }
    }

    static final class Alien {
        float x = rnd(WIDTH), y, dx = rnd(2) - 1;
        int health = 3;

        boolean update() {
            x += dx;
            y += 0.5f;
            if (x < 0 || x > WIDTH) dx = -dx;
            if (health <= 0) score += 10;
            return health > 0 && y <= HEIGHT;
        }
    }

    static final class Bullet {
        float x, y = HEIGHT;
        final float dx = rnd(2) - 1;

        Bullet(float x) {
            this.x = x;
        }

        boolean update() {
            x += dx;
            y -= BULLET_SPEED;
            for (Alien alien : aliens) {
                float ox = x - alien.x, oy = y - alien.y;
                if (ox * ox + oy * oy < REACH * REACH) {
                    alien.health--;
                    for (int i = 1; i <= 5; i++) sparks.add(new Spark(x, y));
                    return false;
                }
            }
            return y >= 0;
        }
    }

    static void update(int frame) {
        if (frame % 2 == 0) aliens.add(new Alien());
        bullets.add(new Bullet(frame * 3 % WIDTH));
        bullets.add(new Bullet(rnd(WIDTH)));
        bullets.removeIf(bullet -> !bullet.update());
        aliens.removeIf(alien -> !alien.update());
        sparks.removeIf(spark -> !spark.update());
    }

    public static void main(String[] args) {
        for (int frame = 1; frame <= 40000; frame++) update(frame);
        System.out.println("score " + score);
        System.out.println("left " + bullets.size() + " " + aliens.size() + " " + sparks.size());
    }
}
