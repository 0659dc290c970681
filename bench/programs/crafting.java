// Plain Java baseline for crafting.monkey.
import java.util.*;

class crafting {
  record Part(String name, int count) {}
  static final Map<String, List<Part>> recipes = new HashMap<>();
  static final Map<String, Integer> bag = new HashMap<>();
  static boolean obtain(String name, int count) {
    while (bag.getOrDefault(name, 0) < count) if (!craft(name)) return false;
    bag.put(name, bag.get(name) - count);
    return true;
  }
  static boolean craft(String name) {
    List<Part> parts = recipes.get(name);
    if (parts == null) return false;
    for (int i = 0; i < parts.size(); i++) {
      if (obtain(parts.get(i).name, parts.get(i).count)) continue;
      for (int k = 0; k < i; k++) give(parts.get(k).name, parts.get(k).count);
      return false;
    }
    give(name, 1);
    return true;
  }
  static void give(String name, int count) { bag.put(name, Math.min(99, bag.getOrDefault(name, 0) + count)); }
  public static void main(String[] args) {
    for (String line : "plank=1 wood;stick=1 plank;ingot=2 ore,1 coal;rope=3 fibre;glass=2 sand,1 coal;sword=2 ingot,1 stick;bow=3 stick,1 rope;lamp=1 glass,1 ingot;cart=4 plank,2 ingot,1 rope".split(";")) {
      String[] sides = line.split("="); List<Part> parts = new ArrayList<>();
      for (String p : sides[1].split(",")) { String[] bits = p.split(" "); parts.add(new Part(bits[1], Integer.parseInt(bits[0]))); }
      recipes.put(sides[0], parts);
    }
    String[] raw = {"wood", "ore", "coal", "fibre", "sand"}, goods = {"sword", "bow", "lamp", "cart"};
    for (int turn = 0; turn < 1500000; turn++) {
      give(raw[rand(5)], 1 + rand(9));
      if (obtain(goods[rand(4)], 1)) mix(turn);
      if (turn % 100 == 0) {
        int weight = 0;
        for (var e : bag.entrySet()) weight += e.getKey().length() * e.getValue();
        mix(weight);
      }
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
