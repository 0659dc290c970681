// Plain Java baseline for farm.monkey.
import java.util.*;

class farm {
  static final int ROUNDS = 3000;
  static final int SIZE = 32;
  enum Weather { SUN, CLOUD, RAIN }
  enum Task { SOW, REAP, WATER }
  static final Plot[][] plots = new Plot[SIZE][SIZE];
  static final List<CropKind> kinds = new ArrayList<>();
  static final List<Job> jobs = new ArrayList<>();
  static final List<Hand> hands = new ArrayList<>();
  static final Map<String, Integer> barn = new HashMap<>();
  static Weather weather;
  static int money, harvests, withered;

  record CropKind(String name, float rate, float thirst, int price) {
    static CropKind parse(String line) {
      String[] parts = line.split(",");
      return new CropKind(parts[0], Integer.parseInt(parts[1]) / 1000f, Integer.parseInt(parts[2]) / 1000f,
          Integer.parseInt(parts[3]));
    }
  }
  static final class Plot {
    final int x, y;
    float water = 0.5f, growth;
    CropKind crop;
    boolean booked;
    Plot(int x, int y) { this.x = x; this.y = y; }
    boolean ripe() { return growth >= 1; }
    void update() {
      water += switch (weather) { case SUN -> -0.004f; case CLOUD -> -0.001f; case RAIN -> 0.015f; };
      if (x > 0) water += (plots[x - 1][y].water - water) * 0.02f;
      if (y > 0) water += (plots[x][y - 1].water - water) * 0.02f;
      if (crop != null && !ripe()) grow();
      water = water < 0 ? 0 : water > 1 ? 1 : water;
      if (booked) return;
      Task task = wanted();
      if (task != null && jobs.size() < 40) { jobs.add(new Job(task, this)); booked = true; }
    }
    void grow() {
      water -= crop.thirst;
      growth += crop.rate * water;
      if (water <= 0 && rand(50) == 0) { crop = null; growth = 0; withered++; }
    }
    Task wanted() {
      if (crop == null) return Task.SOW;
      if (ripe()) return Task.REAP;
      return water < 0.1f ? Task.WATER : null;
    }
  }
  static final class Job {
    final Task task;
    final Plot plot;
    Job(Task task, Plot plot) { this.task = task; this.plot = plot; }
    void finish() {
      switch (task) {
        case SOW -> { plot.crop = kinds.get(rand(kinds.size())); money--; }
        case WATER -> plot.water = 1;
        case REAP -> {
          barn.put(plot.crop.name, barn.getOrDefault(plot.crop.name, 0) + 1 + rand(3));
          plot.crop = null;
          plot.growth = 0;
          harvests++;
        }
      }
      plot.booked = false;
    }
  }
  static final class Hand {
    int x, y;
    Job job;
    void takeJob() {
      int nearest = 9999;
      for (Job j : jobs) {
        int distance = Math.abs(j.plot.x - x) + Math.abs(j.plot.y - y);
        if (distance < nearest) { nearest = distance; job = j; }
      }
      if (job != null) jobs.remove(job);
    }
    void update() {
      if (job == null) {
        takeJob();
      } else if (x == job.plot.x && y == job.plot.y) {
        job.finish();
        job = null;
      } else {
        x += Integer.signum(job.plot.x - x);
        y += Integer.signum(job.plot.y - y);
      }
    }
  }

  static void market() {
    for (CropKind k : kinds) {
      int held = barn.getOrDefault(k.name, 0), sold = held / 2;
      money += sold * (k.price + rand(3));
      barn.put(k.name, held - sold);
    }
    mix(money);
  }
  static void passHour() {
    for (Plot[] column : plots) for (Plot plot : column) plot.update();
    for (Hand hand : hands) hand.update();
  }
  public static void main(String[] args) {
    for (String line : List.of("wheat,12,2,3", "maize,9,3,5", "beans,16,4,2", "melon,6,6,11", "leek,10,1,4")) {
      kinds.add(CropKind.parse(line));
    }
    for (int x = 0; x < SIZE; x++) for (int y = 0; y < SIZE; y++) plots[x][y] = new Plot(x, y);
    for (int i = 0; i < 60; i++) hands.add(new Hand());
    Weather[] forecast = {Weather.SUN, Weather.SUN, Weather.CLOUD, Weather.RAIN};
    for (int day = 0; day < ROUNDS; day++) {
      weather = forecast[rand(4)];
      for (int hour = 0; hour < 24; hour++) passHour();
      market();
    }
    System.out.println("harvests " + harvests + ", withered " + withered);
    System.out.println("money " + money);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
