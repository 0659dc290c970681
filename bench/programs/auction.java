// Plain Java baseline for auction.monkey.
import java.util.*;

class auction {
  static class Order {
    int trader, amount;
    Order(int trader, int amount) { this.trader = trader; this.amount = amount; }
  }
  static class Market {
    final TreeMap<Integer, Deque<Order>> bids = new TreeMap<>(), asks = new TreeMap<>();
    final int[] gold = new int[64];
    void place(Order o, int price, boolean buy) {
      var own = buy ? bids : asks; var other = buy ? asks : bids;
      while (o.amount > 0 && !other.isEmpty()) {
        int best = buy ? other.firstKey() : other.lastKey();
        if (buy ? best > price : best < price) break;
        Deque<Order> queue = other.get(best);
        Order head = queue.getFirst();
        int n = Math.min(o.amount, head.amount);
        o.amount -= n; head.amount -= n;
        int paid = buy ? n * best : -n * best;
        gold[o.trader] -= paid; gold[head.trader] += paid;
        if (head.amount == 0) queue.removeFirst();
        if (queue.isEmpty()) other.remove(best);
      }
      if (o.amount > 0) own.computeIfAbsent(price, k -> new ArrayDeque<>()).addLast(o);
    }
  }
  public static void main(String[] args) {
    for (int day = 0; day < 1200; day++) {
      Market market = new Market(); int mid = 1000;
      for (int i = 0; i < 5000; i++) {
        mid += rand(3) - 1;
        Order o = new Order(rand(64), 1 + rand(20));
        market.place(o, mid + rand(61) - 30, rand(2) == 0);
      }
      for (int g : market.gold) mix(g);
    }
    System.out.println(check);
  }

  static int seed = 20111, check;
  static int rand(int n) { seed = seed * 1103515245 + 12345; return ((seed >> 16) & 0x7fff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
