// Plain Java baseline for galaxy.monkey.
import java.util.*;

class galaxy {
  static final int ROUNDS = 500;
  static final int PLANETS = 48;
  static final float DELTA = 0.25f, FLEET_SPEED = 18;
  static final List<Thing> things = new ArrayList<>();
  static final List<Planet> planets = new ArrayList<>();
  static final Empire[] empires = new Empire[5];
  static int captures, launches;

  interface Listener { void onCapture(Planet planet, Empire loser); }
  abstract static class Thing {
    float x, y, ships;
    Empire owner;
    /** Gives false when the thing is gone. */
    abstract boolean update();
    float distanceTo(Thing other) {
      float dx = other.x - x, dy = other.y - y;
      return (float) Math.sqrt(dx * dx + dy * dy);
    }
  }
  static final class Planet extends Thing {
    final float growth;
    Planet() { x = rand(1000); y = rand(800); growth = 0.5f + rand(20) / 10f; ships = 5 + rand(30); }
    @Override boolean update() {
      if (owner != null) ships = Math.min(ships + growth * DELTA, 300);
      return true;
    }
    void land(Fleet fleet) {
      if (fleet.owner == owner) { ships += fleet.ships; return; }
      ships -= fleet.ships;
      if (ships < 0) {
        Empire loser = owner;
        ships = -ships;
        owner = fleet.owner;
        captures++;
        for (Listener listener : empires) listener.onCapture(this, loser);
      }
    }
  }
  static final class Fleet extends Thing {
    final Planet target;
    Fleet(Planet home, Planet target) {
      this.target = target;
      x = home.x;
      y = home.y;
      owner = home.owner;
      ships = (float) Math.floor(home.ships * 0.6f);
      home.ships -= ships;
    }
    @Override boolean update() {
      float distance = distanceTo(target);
      if (distance <= FLEET_SPEED * DELTA) { target.land(this); return false; }
      x += (target.x - x) / distance * FLEET_SPEED * DELTA;
      y += (target.y - y) / distance * FLEET_SPEED * DELTA;
      return true;
    }
  }
  static final class Empire implements Listener {
    final int id;
    final float caution = 0.8f + rand(8) / 10f;
    final Map<Integer, Float> grudges = new HashMap<>();
    int worlds = 1;
    Empire(int id) { this.id = id; }
    float grudge(Empire other) { Float grudge = grudges.get(other.id); return grudge == null ? 0 : grudge; }
    @Override public void onCapture(Planet planet, Empire loser) {
      if (planet.owner == this) worlds++;
      if (loser == this) { worlds--; grudges.put(planet.owner.id, grudge(planet.owner) + 0.125f); }
    }
    float incoming(Planet planet) {
      float total = 0;
      for (Thing thing : things) {
        if (thing instanceof Fleet fleet && fleet.target == planet && fleet.owner == this) total += fleet.ships;
      }
      return total;
    }
    void think() {
      Planet home = planets.get(rand(PLANETS)), best = null;
      if (home.owner != this || home.ships < 20) return;
      float bestScore = 0;
      for (Planet planet : planets) {
        if (planet.owner == this) continue;
        float needed = planet.ships * caution - incoming(planet);
        if (needed < 0) continue;
        float score = planet.growth / (needed + home.distanceTo(planet) * 0.2f + 1);
        if (planet.owner != null) score *= 1 + grudge(planet.owner);
        if (score > bestScore) { best = planet; bestScore = score; }
      }
      if (best != null) { things.add(new Fleet(home, best)); launches++; }
    }
  }

  static boolean tick() {
    for (var it = things.iterator(); it.hasNext();) if (!it.next().update()) it.remove();
    boolean over = false;
    for (Empire empire : empires) {
      empire.think();
      if (empire.worlds == PLANETS) over = true;
    }
    return over;
  }
  static void war() {
    things.clear();
    planets.clear();
    for (int i = 0; i < PLANETS; i++) {
      Planet planet = new Planet();
      planets.add(planet);
      things.add(planet);
      if (i < empires.length) planet.owner = empires[i] = new Empire(i);
    }
    for (int i = 0; i < 2000; i++) if (tick()) break;
    for (Thing thing : things) mix((int) thing.ships);
  }
  public static void main(String[] args) {
    for (int i = 0; i < ROUNDS; i++) war();
    System.out.println("launches " + launches);
    System.out.println("captures " + captures);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
