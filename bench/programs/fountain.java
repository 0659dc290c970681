// Plain Java baseline for fountain.monkey.
class fountain {
    static final float GRAVITY = 9.75f, DELTA = 0.03125f;
    static int bounces;

    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return (seed >> 8 & 0xffffff) / 16777216f * range;
    }

    static final class Particle {
        float x, y, vx, vy, angle, spin;
        int life;

        void launch() {
            x = 320;
            y = 400;
            vx = rnd(40) - 20;
            vy = -rnd(60);
            spin = rnd(20);
            life = (int) (100 + rnd(400));
        }

        void update() {
            vy += GRAVITY * DELTA;
            x += vx * DELTA;
            y += vy * DELTA;
            angle = (angle + spin) % 360;
            if (y > 400) {
                y = 400;
                vx *= 0.75f;
                vy *= -0.75f;
                bounces++;
            }
            if (--life <= 0) launch();
        }
    }

    static void step(Particle[] particles) {
        for (Particle p : particles) p.update();
    }

    public static void main(String[] args) {
        Particle[] particles = new Particle[5000];
        for (int i = 0; i < particles.length; i++) {
            particles[i] = new Particle();
            particles[i].launch();
        }
        for (int frame = 1; frame <= 12000; frame++) step(particles);
        int sum = 0;
        for (Particle p : particles) sum += (int) p.x + (int) p.angle;
        System.out.println("bounces " + bounces);
        System.out.println("sum " + sum);
    }
}
