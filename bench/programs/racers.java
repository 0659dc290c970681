// Plain Java baseline for racers.monkey.
import java.util.*;

class racers {
  static final int ROUNDS = 300;
  static final int CARS = 12, LAPS = 3;
  static final float GRIP = 0.12f, DRAG = 0.985f;
  static final List<Vec2> track = new ArrayList<>();
  static final List<Car> cars = new ArrayList<>();
  static final Map<String, Integer> points = new TreeMap<>();
  static int frame, overtakes;

  record Vec2(float x, float y) {
    Vec2 plus(Vec2 v) { return new Vec2(x + v.x, y + v.y); }
    Vec2 minus(Vec2 v) { return new Vec2(x - v.x, y - v.y); }
    Vec2 times(float s) { return new Vec2(x * s, y * s); }
    float dot(Vec2 v) { return x * v.x + y * v.y; }
    float length() { return (float) Math.sqrt(x * x + y * y); }
    Vec2 unit() { float l = length(); return new Vec2(l == 0 ? 1 : x / l, l == 0 ? 0 : y / l); }
    Vec2 side() { return new Vec2(-y, x); }
  }

  static final class Car implements Comparable<Car> {
    final String name;
    final float power;
    Vec2 pos, vel = new Vec2(0, 0), heading = new Vec2(1, 0);
    float tyres = 1, remaining;
    int gate, lap, place;
    Car(int number) {
      name = "Car " + number;
      pos = new Vec2(-20 * number, number % 2 * 16);
      power = 0.1f + rand(30) / 1000f;
    }
    int progress() { return lap * track.size() + gate; }
    public int compareTo(Car b) {
      return progress() != b.progress() ? b.progress() - progress() : Float.compare(remaining, b.remaining);
    }
    void update() {
      Vec2 aim = track.get(gate).minus(pos);
      remaining = aim.length();
      if (remaining < 70 && ++gate == track.size()) { gate = 0; lap++; mix(frame); }
      Vec2 direction = aim.unit(), side = heading.side();
      float turn = Math.max(-0.09f, Math.min(0.09f, side.dot(direction)));
      float throttle = heading.dot(direction) < 0.7f ? power * 0.4f : power;
      for (Car other : cars) {
        if (other == this) continue;
        Vec2 gap = other.pos.minus(pos);
        float distance = gap.length();
        if (distance > 60) continue;
        if (distance < 12) {
          vel = vel.minus(gap.unit().times(0.2f));
        } else if (gap.unit().dot(heading) > 0.9f) {
          throttle *= 1.1f;
          turn += side.dot(gap) > 0 ? -0.02f : 0.02f;
        }
      }
      heading = heading.plus(side.times(turn)).unit();
      move(throttle);
    }
    void move(float throttle) {
      Vec2 side = heading.side();
      float slide = vel.dot(side);
      tyres = Math.max(0.5f, tyres - Math.abs(slide) * 0.0002f);
      vel = vel.minus(side.times(slide * GRIP * tyres)).plus(heading.times(throttle)).times(DRAG);
      pos = pos.plus(vel);
    }
  }

  static void buildTrack() {
    track.clear();
    for (int i = 1; i <= 6; i++) track.add(new Vec2(i * 300, rand(240) - 120));
    for (int i = 6; i >= 1; i--) track.add(new Vec2(i * 300 - 150, 700 + rand(240)));
    track.add(new Vec2(0, 0));
  }
  static void rank() {
    Collections.sort(cars);
    int place = 1;
    for (Car c : cars) {
      if (place < c.place) overtakes++;
      c.place = place++;
    }
  }
  static void race() {
    buildTrack();
    cars.clear();
    for (int i = 1; i <= CARS; i++) cars.add(new Car(i));
    frame = 0;
    while (cars.get(0).lap < LAPS && frame < 9000) {
      frame++;
      for (Car c : cars) c.update();
      if (frame % 10 == 0) rank();
    }
    for (Car c : cars) {
      points.put(c.name, points.getOrDefault(c.name, 0) + CARS - c.place);
      mix((int) (c.tyres * 1000));
    }
  }
  public static void main(String[] args) {
    for (int i = 0; i < ROUNDS; i++) race();
    for (int total : points.values()) mix(total);
    System.out.println("overtakes " + overtakes);
    System.out.println("points of car 1 " + points.get("Car 1"));
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
