// Plain Java baseline for shoo_swarm.shoo. The variables that its closure shares are fields here.
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.ToDoubleFunction;

class shoo_swarm {
    static final class Particle {
        double x, y, dx, dy, mass = 1.0;
    }

    interface Rule {
        void apply(Particle p);
    }

    static int count = 400;
    static Particle[] swarm = new Particle[count];

    static Rule attraction(double strength) {
        return new Rule() {
            double gapX, gapY, pull;

            public void apply(Particle p) {
                for (int k = 0; k < count; k++) {
                    gapX = swarm[k].x - p.x;
                    gapY = swarm[k].y - p.y;
                    pull = strength * swarm[k].mass / (gapX * gapX + gapY * gapY + 25.0);
                    p.dx += gapX * pull;
                    p.dy += gapY * pull;
                }
            }
        };
    }

    static Rule drift(double time) {
        return p -> {
            p.x += p.dx * time;
            p.y += p.dy * time;
        };
    }

    static double measure(ToDoubleFunction<Particle> share) {
        double sum = 0.0;
        for (int i = 0; i < count; i++) sum += share.applyAsDouble(swarm[i]);
        return sum;
    }

    static String sixDigits(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
    }

    public static void main(String[] args) {
        for (int i = 0; i < count; i++) {
            Particle p = new Particle();
            p.x = i * 37 % 101 - 50.0;
            p.y = i * 53 % 89 - 44.0;
            p.mass = 1.0 + i % 5 / 4.0;
            swarm[i] = p;
        }
        Rule[] rules = {attraction(0.0005), drift(0.01)};
        for (int step = 1; step <= 8000; step++) {
            for (int r = 0; r < 2; r++) {
                for (int i = 0; i < count; i++) rules[r].apply(swarm[i]);
            }
            if (step % 2000 == 0) {
                double energy = measure(p -> p.mass * (p.dx * p.dx + p.dy * p.dy) / 2.0);
                double spread = measure(p -> p.x * p.x + p.y * p.y);
                System.out.println(step + " energy " + sixDigits(energy) + " spread " + sixDigits(spread));
            }
        }
    }
}
