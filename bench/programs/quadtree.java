// Plain Java baseline for quadtree.monkey.
import java.util.ArrayList;
import java.util.List;

class quadtree {
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static final class Vec {
        float x;
        float y;

        Vec(float x, float y) {
            this.x = x;
            this.y = y;
        }

        Vec plus(Vec v) {
            return new Vec(x + v.x, y + v.y);
        }

        Vec minus(Vec v) {
            return new Vec(x - v.x, y - v.y);
        }

        Vec times(float f) {
            return new Vec(x * f, y * f);
        }

        float dot(Vec v) {
            return x * v.x + y * v.y;
        }
    }

    static final class Ball {
        Vec position;
        Vec velocity;
    }

    static final class Quad {
        final float x;
        final float y;
        final float size;
        final List<Ball> balls = new ArrayList<>();
        Quad[] children;

        Quad(float x, float y, float size) {
            this.x = x;
            this.y = y;
            this.size = size;
        }

        void insert(Ball ball) {
            float half = size / 2;
            if (children == null) {
                if (balls.size() < 6 || size < 8) {
                    balls.add(ball);
                    return;
                }
                children = new Quad[] {
                    new Quad(x, y, half),
                    new Quad(x + half, y, half),
                    new Quad(x, y + half, half),
                    new Quad(x + half, y + half, half)
                };
                for (Ball b : balls) {
                    insert(b);
                }
                balls.clear();
            }
            children[(ball.position.x >= x + half ? 1 : 0) + (ball.position.y >= y + half ? 2 : 0)].insert(ball);
        }

        void query(Vec at, float reach, List<Ball> found) {
            if (at.x + reach < x || at.x - reach > x + size || at.y + reach < y || at.y - reach > y + size) {
                return;
            }
            if (children == null) {
                found.addAll(balls);
                return;
            }
            for (Quad child : children) {
                child.query(at, reach, found);
            }
        }
    }

    public static void main(String[] args) {
        List<Ball> balls = new ArrayList<>();
        int bounces = 0;
        for (int i = 0; i < 1000; i++) {
            Ball ball = new Ball();
            ball.position = new Vec(rnd(1024), rnd(1024));
            ball.velocity = new Vec(rnd(4) - 2, rnd(4) - 2);
            balls.add(ball);
        }
        for (int frame = 1; frame <= 1200; frame++) {
            Quad tree = new Quad(0, 0, 1024);
            for (Ball ball : balls) {
                ball.position = ball.position.plus(ball.velocity);
                if (ball.position.x < 0 || ball.position.x > 1024) {
                    ball.velocity.x = -ball.velocity.x;
                }
                if (ball.position.y < 0 || ball.position.y > 1024) {
                    ball.velocity.y = -ball.velocity.y;
                }
                tree.insert(ball);
            }
            for (Ball ball : balls) {
                List<Ball> near = new ArrayList<>();
                tree.query(ball.position, 12, near);
                for (Ball other : near) {
                    Vec apart = other.position.minus(ball.position);
                    float squared = apart.dot(apart);
                    if (other == ball || squared > 144) {
                        continue;
                    }
                    float closing = ball.velocity.minus(other.velocity).dot(apart);
                    if (closing <= 0) {
                        continue;
                    }
                    ball.velocity = ball.velocity.minus(apart.times(closing / squared));
                    other.velocity = other.velocity.plus(apart.times(closing / squared));
                    bounces++;
                }
            }
        }
        System.out.println("bounces " + bounces);
    }
}
