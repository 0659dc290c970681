// Plain Java baseline for arena.monkey.
import java.util.*;

class arena {
  static class Fighter {
    int team, hp = 100, poison, initiative;
    boolean alive() { return hp > 0; }
    void hurt(float damage) { hp -= (int) damage; }
    void act(Fighter foe, Fighter ally) { foe.hurt(8 + rand(10)); }
  }
  static class Knight extends Fighter { void hurt(float damage) { super.hurt(damage * 0.7f); } }
  static class Rogue extends Fighter {
    void act(Fighter foe, Fighter ally) { foe.hurt(5 + rand(20)); if (!(foe instanceof Knight)) foe.poison = 3; }
  }
  static class Cleric extends Fighter {
    void act(Fighter foe, Fighter ally) { if (ally.hp < 40) { ally.hp += 7; ally.poison = 0; } else super.act(foe, ally); }
  }
  static Fighter weakest(List<Fighter> all, int team) {
    Fighter best = null;
    for (Fighter f : all) if (f.team == team && f.alive() && (best == null || f.hp < best.hp)) best = f;
    return best;
  }
  public static void main(String[] args) {
    for (int battle = 0; battle < 60000; battle++) {
      List<Fighter> all = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        Fighter f = switch (rand(3)) { case 0 -> new Knight(); case 1 -> new Rogue(); default -> new Cleric(); };
        f.team = i % 2;
        all.add(f);
      }
      for (int round = 1; round <= 40; round++) {
        int n = 0;
        for (Fighter f : all) f.initiative = rand(20) * 10 + n++;
        all.sort((a, b) -> b.initiative - a.initiative);
        for (Fighter f : all) {
          if (f.poison > 0) { f.poison--; f.hurt(4); }
          if (!f.alive()) continue;
          Fighter foe = weakest(all, 1 - f.team);
          if (foe != null) f.act(foe, weakest(all, f.team));
        }
        for (var it = all.iterator(); it.hasNext();) {
          Fighter f = it.next();
          if (!f.alive()) { it.remove(); mix(round + f.team); }
        }
        if (weakest(all, 0) == null || weakest(all, 1) == null) break;
      }
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
