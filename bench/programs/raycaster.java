// Plain Java baseline for raycaster.monkey.
class raycaster {
    static final int WIDTH = 320;
    static final int HEIGHT = 200;
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    record Hit(float distance, float along, boolean shaded) {}

    final int[] map = new int[32 * 32];
    final int[] texture = new int[64 * 64];
    final int[] pixels = new int[WIDTH * HEIGHT];
    float px = 16.5f;
    float py = 16.5f;
    float angle;

    raycaster() {
        for (int i = 0; i < map.length; i++) {
            if (i % 32 == 0 || i % 32 == 31 || i < 32 || i >= 31 * 32 || rnd(10) < 1) {
                map[i] = 1;
            }
        }
        map[16 * 32 + 16] = 0;
        for (int i = 0; i < texture.length; i++) {
            texture[i] = rgb((int) rnd(256), i % 64 * 4, i / 64 * 4);
        }
    }

    static int rgb(int r, int g, int b) {
        return 0xff000000 | r << 16 | g << 8 | b;
    }

    static float cos(float degrees) {
        return (float) Math.cos(Math.toRadians(degrees));
    }

    static float sin(float degrees) {
        return (float) Math.sin(Math.toRadians(degrees));
    }

    Hit cast(float direction) {
        float dx = cos(direction) * 0.05f;
        float dy = sin(direction) * 0.05f;
        float x = px;
        float y = py;
        float distance = 0;
        while (true) {
            distance += 0.05f;
            x += dx;
            if (map[(int) y * 32 + (int) x] != 0) {
                return new Hit(distance, y - (float) Math.floor(y), true);
            }
            y += dy;
            if (map[(int) y * 32 + (int) x] != 0) {
                return new Hit(distance, x - (float) Math.floor(x), false);
            }
        }
    }

    void render() {
        for (int x = 0; x < WIDTH; x++) {
            float offset = (x - WIDTH / 2) * 0.1875f;
            Hit hit = cast(angle + offset);
            int size = (int) (HEIGHT / (hit.distance * cos(offset)));
            int top = (HEIGHT - size) / 2;
            float light = Math.max(0.1f, Math.min(1, 1 - hit.distance / 16));
            if (hit.shaded) {
                light *= 0.75f;
            }
            for (int y = 0; y < HEIGHT; y++) {
                if (y < top || y >= top + size) {
                    pixels[y * WIDTH + x] = rgb(40, 40, y);
                } else {
                    int c = texture[(y - top) * 64 / size * 64 + (int) (hit.along * 63)];
                    pixels[y * WIDTH + x] = rgb(
                            (int) ((c >> 16 & 255) * light), (int) ((c >> 8 & 255) * light), (int) ((c & 255) * light));
                }
            }
        }
    }

    void update() {
        float x = px + cos(angle) * 0.1f;
        float y = py + sin(angle) * 0.1f;
        if (map[(int) y * 32 + (int) x] != 0) {
            angle = (angle + 17) % 360;
        } else {
            px = x;
            py = y;
        }
    }

    public static void main(String[] args) {
        raycaster game = new raycaster();
        int sum = 0;
        for (int frame = 1; frame <= 1500; frame++) {
            game.update();
            game.render();
            for (int i = 0; i < game.pixels.length; i += 97) {
                sum = sum * 31 + game.pixels[i];
            }
        }
        System.out.println("checksum " + sum);
    }
}
