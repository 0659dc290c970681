// Plain Java baseline for towers.monkey.
import java.util.ArrayList;
import java.util.List;

class towers {
    static final int[] WAY_X = {0, 600, 600, 40, 40, 600, 600, 0};
    static final int[] WAY_Y = {40, 40, 160, 160, 300, 300, 440, 440};
    static final List<Creep> creeps = new ArrayList<>();
    static final List<Shell> shells = new ArrayList<>();
    static int gold;
    static int leaks;
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    enum Kind {
        GUN,
        FROST,
        BOMB
    }

    static final class Creep {
        float x = WAY_X[0];
        float y = WAY_Y[0];
        final float speed;
        float walked;
        int health;
        int way = 1;
        int slowed;
        boolean dead;

        Creep(int health, float speed) {
            this.health = health;
            this.speed = speed;
        }

        void update() {
            float pace = speed;
            if (slowed > 0) {
                slowed--;
                pace *= 0.5f;
            }
            float d = distance(x, y, WAY_X[way], WAY_Y[way]);
            if (d <= pace) {
                if (++way == WAY_X.length) {
                    dead = true;
                    leaks++;
                }
            } else {
                x += (WAY_X[way] - x) / d * pace;
                y += (WAY_Y[way] - y) / d * pace;
                walked += pace;
            }
        }
    }

    static final class Tower {
        final float x;
        final float y;
        final Kind kind;
        int reload;

        Tower(float x, float y, Kind kind) {
            this.x = x;
            this.y = y;
            this.kind = kind;
        }

        void update() {
            if (--reload > 0) {
                return;
            }
            Creep best = null;
            for (Creep c : creeps) {
                if (distance(x, y, c.x, c.y) < 90 && (best == null || c.walked > best.walked)) {
                    best = c;
                }
            }
            if (best == null) {
                return;
            }
            shells.add(new Shell(x, y, best, kind));
            reload = kind == Kind.GUN ? 8 : 30;
        }
    }

    static final class Shell {
        float x;
        float y;
        final Creep target;
        final Kind kind;
        boolean dead;

        Shell(float x, float y, Creep target, Kind kind) {
            this.x = x;
            this.y = y;
            this.target = target;
            this.kind = kind;
        }

        void update() {
            float d = distance(x, y, target.x, target.y);
            if (d > 5) {
                x += (target.x - x) / d * 5;
                y += (target.y - y) / d * 5;
                return;
            }
            dead = true;
            switch (kind) {
                case GUN -> target.health -= 6;
                case FROST -> target.slowed = 40;
                case BOMB -> {
                    for (Creep c : creeps) {
                        if (distance(x, y, c.x, c.y) < 30) {
                            c.health -= 4;
                        }
                    }
                }
            }
        }
    }

    static float distance(float x1, float y1, float x2, float y2) {
        return (float) Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }

    public static void main(String[] args) {
        List<Tower> towers = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            towers.add(new Tower(rnd(640), rnd(480), Kind.values()[i % 3]));
        }
        for (int frame = 0; frame < 120000; frame++) {
            if (frame % 8 == 0) {
                creeps.add(new Creep(100 + (int) rnd(400), 1 + rnd(1)));
            }
            for (Creep c : creeps) {
                c.update();
                if (c.health <= 0) {
                    c.dead = true;
                    gold += 5;
                }
            }
            for (Tower t : towers) {
                t.update();
            }
            for (Shell s : shells) {
                s.update();
            }
            creeps.removeIf(c -> c.dead);
            shells.removeIf(s -> s.dead);
        }
        System.out.println("gold " + gold + ", leaks " + leaks + ", creeps " + creeps.size());
    }
}
