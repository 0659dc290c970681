// Plain Java baseline for sparks.monkey.
import java.util.ArrayList;
import java.util.Iterator;

class sparks {
    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static final ArrayList<Bullet> bullets = new ArrayList<>();
    static final ArrayList<Spark> sparks = new ArrayList<>();
    static final ArrayList<Alien> aliens = new ArrayList<>();
    static int score;

    static final class Spark {
        float x, y, dx = rnd(-2, 2), dy = rnd(-2, 2);
        int life = (int) rnd(10, 200);

        Spark(float x, float y) {
            this.x = x;
            this.y = y;
        }

        boolean update() {
            x += dx;
            y += dy;
            dy += 0.03f;
            return --life < 0 || y > 480;
        }
    }

    static final class Bullet {
        float x = rnd(0, 640), y = 480, dx = rnd(-3, 3);
    }

    static final class Alien {
        float x = rnd(0, 640), y = rnd(0, 200);
        int health = 3;
    }

    static boolean collide(Bullet b) {
        for (int at = 0; at < aliens.size(); at++) {
            Alien a = aliens.get(at);
            if (Math.abs(a.x - b.x) < 8 && Math.abs(a.y - b.y) < 8) {
                for (int i = 0; i < 60; i++) sparks.add(new Spark(b.x, b.y));
                if (--a.health == 0) {
                    aliens.remove(at);
                    score += 10;
                }
                return true;
            }
        }
        return false;
    }

    public static void main(String[] args) {
        int drawn = 0;
        for (int frame = 0; frame < 4000; frame++) {
            while (aliens.size() < 30) aliens.add(new Alien());
            for (int i = 0; i < 4; i++) bullets.add(new Bullet());
            for (Iterator<Bullet> all = bullets.iterator(); all.hasNext(); ) {
                Bullet b = all.next();
                b.x += b.dx;
                b.y -= 5;
                if (b.y < 0 || b.x < 0 || b.x > 640 || collide(b)) all.remove();
            }
            for (Iterator<Spark> all = sparks.iterator(); all.hasNext(); ) {
                if (all.next().update()) all.remove();
            }
            for (Spark s : sparks) if (s.x > 0 && s.x < 640) drawn++;
            drawn += bullets.size();
        }
        System.out.println("score " + score + ", drawn " + drawn + ", sparks " + sparks.size());
    }
}
