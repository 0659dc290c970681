// Plain Java baseline for palette.monkey.
import java.util.*;

class palette {
  static final int ROUNDS = 40;
  static final int WIDTH = 160, HEIGHT = 120, COLOURS = 24;
  static final List<Colour> swatches = new ArrayList<>();
  static int[][] picture;
  static int totalError;

  static final class Colour {
    float r, g, b;
    Colour(float r, float g, float b) { this.r = r; this.g = g; this.b = b; }
    static Colour of(int rgb) { return new Colour(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255); }
    static int toByte(float v) { return Math.max(0, Math.min(255, (int) v)); }
    int rgb() { return toByte(r) << 16 | toByte(g) << 8 | toByte(b); }
    float channel(int index) { return index == 0 ? r : index == 1 ? g : b; }
    void add(Colour c, float weight) { r += c.r * weight; g += c.g * weight; b += c.b * weight; }
    float distance(Colour c) {
      float dr = r - c.r, dg = g - c.g, db = b - c.b;
      return dr * dr * 0.3f + dg * dg * 0.59f + db * db * 0.11f;
    }
  }
  static final class Bucket implements Comparator<Colour> {
    final List<Colour> colours;
    int axis;
    float spread;
    Bucket(List<Colour> colours) { this.colours = colours; measure(); }
    public int compare(Colour a, Colour b) { return (int) (a.channel(axis) - b.channel(axis)); }
    void measure() {
      spread = -1;
      for (int i = 0; i < 3; i++) {
        float low = 255, high = 0;
        for (Colour c : colours) { low = Math.min(low, c.channel(i)); high = Math.max(high, c.channel(i)); }
        if (high - low > spread) { spread = high - low; axis = i; }
      }
    }
    Bucket halve() {
      colours.sort(this);
      List<Colour> tail = colours.subList(colours.size() - colours.size() / 2, colours.size());
      Bucket upper = new Bucket(new ArrayList<>(tail));
      tail.clear();
      measure();
      return upper;
    }
    Colour average() {
      Colour sum = new Colour(0, 0, 0);
      float share = 1f / colours.size();
      for (Colour c : colours) sum.add(c, share);
      return sum;
    }
  }

  static void paint() {
    Colour base = Colour.of(rand(256) * 0x10101 & 0x7f3f7f);
    int cx = rand(WIDTH), cy = rand(HEIGHT);
    picture = new int[HEIGHT][WIDTH];
    for (int y = 0; y < HEIGHT; y++) {
      for (int x = 0; x < WIDTH; x++) {
        Colour c = new Colour(x + rand(8), y * 1.5f, (float) Math.sqrt((x - cx) * (x - cx) + (y - cy) * (y - cy)));
        c.add(base, 0.75f);
        picture[y][x] = c.rgb();
      }
    }
  }
  static List<Colour> commonColours() {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int[] row : picture) for (int rgb : row) counts.merge(rgb & 0xfcfcfc, 1, Integer::sum);
    List<Integer> keys = new ArrayList<>();
    for (var entry : counts.entrySet()) if (entry.getValue() > 1) keys.add(entry.getKey());
    Collections.sort(keys);
    List<Colour> colours = new ArrayList<>();
    for (int rgb : keys) colours.add(Colour.of(rgb));
    return colours;
  }
  static void chooseColours() {
    List<Bucket> buckets = new ArrayList<>();
    buckets.add(new Bucket(commonColours()));
    while (buckets.size() < COLOURS) {
      Bucket widest = buckets.get(0);
      for (Bucket bucket : buckets) if (bucket.spread > widest.spread) widest = bucket;
      buckets.add(widest.halve());
    }
    swatches.clear();
    for (Bucket bucket : buckets) swatches.add(bucket.average());
  }
  static int nearest(Colour c) {
    int best = 0;
    float bestDistance = c.distance(swatches.get(0));
    for (int i = 1; i < swatches.size(); i++) {
      float d = c.distance(swatches.get(i));
      if (d < bestDistance) { best = i; bestDistance = d; }
    }
    return best;
  }
  static void ditherPixel(Colour[][] work, int x, int y) {
    Colour miss = Colour.of(work[y][x].rgb());
    int index = nearest(miss);
    Colour chosen = swatches.get(index);
    totalError += (int) (float) Math.sqrt(miss.distance(chosen));
    miss.add(chosen, -1);
    if (x < WIDTH - 1) work[y][x + 1].add(miss, 0.4375f);
    if (y < HEIGHT - 1) {
      if (x > 0) work[y + 1][x - 1].add(miss, 0.1875f);
      work[y + 1][x].add(miss, 0.3125f);
      if (x < WIDTH - 1) work[y + 1][x + 1].add(miss, 0.0625f);
    }
    mix(index);
  }
  static void dither() {
    Colour[][] work = new Colour[HEIGHT][WIDTH];
    for (int y = 0; y < HEIGHT; y++) for (int x = 0; x < WIDTH; x++) work[y][x] = Colour.of(picture[y][x]);
    for (int y = 0; y < HEIGHT; y++) for (int x = 0; x < WIDTH; x++) ditherPixel(work, x, y);
  }
  public static void main(String[] args) {
    for (int i = 0; i < ROUNDS; i++) { paint(); chooseColours(); dither(); }
    System.out.println("first colour " + swatches.get(0).rgb());
    System.out.println("error " + totalError);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
