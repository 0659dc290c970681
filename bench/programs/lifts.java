// Plain Java baseline for lifts.monkey.
import java.util.*;

class lifts {
  static final int FLOORS = 30;
  static final List<List<Person>> waiting = new ArrayList<>();
  static int clock;
  static class Person {
    final int target, since = clock;
    Person(int target) { this.target = target; }
  }
  static class Lift {
    int level, dir = 1, doors;
    final List<Person> riders = new ArrayList<>();
    void update() {
      if (doors > 0) { doors--; return; }
      for (var it = riders.iterator(); it.hasNext();) {
        Person p = it.next();
        if (p.target == level) { it.remove(); mix(clock - p.since); doors = 2; }
      }
      if (level == 0) dir = 1;
      if (level == FLOORS - 1) dir = -1;
      for (var it = waiting.get(level).iterator(); it.hasNext() && riders.size() < 10;) {
        Person p = it.next();
        if (Integer.signum(p.target - level) == dir) { it.remove(); riders.add(p); doors = 2; }
      }
      if (doors == 0) level += dir;
    }
  }
  public static void main(String[] args) {
    for (int i = 0; i < FLOORS; i++) waiting.add(new ArrayList<>());
    Lift[] lifts = new Lift[6];
    for (int i = 0; i < lifts.length; i++) { lifts[i] = new Lift(); lifts[i].level = i * 5; }
    while (clock < 2500000) {
      clock++;
      int from = rand(FLOORS), target = rand(FLOORS);
      if (from != target && waiting.get(from).size() < 12) waiting.get(from).add(new Person(target));
      for (Lift l : lifts) l.update();
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
