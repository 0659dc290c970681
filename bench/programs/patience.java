// Plain Java baseline for patience.monkey.
import java.util.*;

class patience {
  static final int ROUNDS = 18000;
  static final Pile[] columns = new Pile[7], homes = new Pile[4];
  static final List<Move> history = new ArrayList<>();
  static Pile stock, waste;
  static int wins, moves;

  record Move(Card card, int count) {}
  static final class Card {
    final int id;
    boolean faceUp;
    Card(int id) { this.id = id; }
    int rank() { return id % 13 + 1; }
    int suit() { return id / 13; }
    boolean isRed() { return suit() == 1 || suit() == 2; }
  }
  static class Pile {
    final List<Card> cards = new ArrayList<>();
    Card top() { return cards.isEmpty() ? null : cards.get(cards.size() - 1); }
    Card pop() { return cards.remove(cards.size() - 1); }
    boolean accepts(Card card) { return false; }
    int firstFaceUp() {
      for (int i = 0; i < cards.size(); i++) if (cards.get(i).faceUp) return i;
      return -1;
    }
    void moveTo(Pile target, int count) {
      List<Card> hand = cards.subList(cards.size() - count, cards.size());
      target.cards.addAll(hand);
      history.add(new Move(hand.get(0), count));
      hand.clear();
      if (!cards.isEmpty()) top().faceUp = true;
    }
  }
  static final class Column extends Pile {
    @Override boolean accepts(Card card) {
      Card top = top();
      return top == null ? card.rank() == 13 : top.isRed() != card.isRed() && top.rank() == card.rank() + 1;
    }
  }
  static final class Home extends Pile {
    @Override boolean accepts(Card card) {
      Card top = top();
      return top == null ? card.rank() == 1 : top.suit() == card.suit() && top.rank() == card.rank() - 1;
    }
  }

  static void deal() {
    stock = new Pile();
    waste = new Pile();
    history.clear();
    for (int i = 0; i < 52; i++) stock.cards.add(rand(i + 1), new Card(i));
    for (int i = 0; i < 4; i++) homes[i] = new Home();
    for (int i = 0; i < 7; i++) {
      columns[i] = new Column();
      for (int j = 0; j <= i; j++) columns[i].cards.add(stock.pop());
      columns[i].top().faceUp = true;
    }
  }
  static boolean tryMove(Pile source, int count, Pile[] targets) {
    if (source.cards.isEmpty()) return false;
    Card card = source.cards.get(source.cards.size() - count);
    for (Pile target : targets) {
      if (target != source && target.accepts(card)) { source.moveTo(target, count); return true; }
    }
    return false;
  }
  static boolean playOne() {
    for (Pile column : columns) if (tryMove(column, 1, homes)) return true;
    if (tryMove(waste, 1, homes)) return true;
    for (Pile column : columns) {
      int first = column.firstFaceUp();
      if (first < 0 || (first == 0 && column.cards.get(0).rank() == 13)) continue;
      if (tryMove(column, column.cards.size() - first, columns)) return true;
    }
    return tryMove(waste, 1, columns);
  }
  static void turn(Pile from, Pile to, boolean faceUp) {
    Card card = from.pop();
    card.faceUp = faceUp;
    to.cards.add(card);
  }
  static void playGame() {
    deal();
    for (int idlePasses = 0; idlePasses < 2;) {
      if (playOne()) {
        idlePasses = 0;
      } else if (stock.cards.isEmpty()) {
        while (!waste.cards.isEmpty()) turn(waste, stock, false);
        idlePasses++;
      } else {
        turn(stock, waste, true);
      }
    }
    int done = 0;
    for (Pile home : homes) done += home.cards.size();
    if (done == 52) wins++;
    moves += history.size();
    for (Move move : history) mix(move.card.rank() * move.count + move.card.suit());
  }
  public static void main(String[] args) {
    for (int i = 0; i < ROUNDS; i++) playGame();
    System.out.println("won " + wins + " of " + ROUNDS);
    System.out.println("moves " + moves);
    System.out.println("checksum " + check);
  }

  static int seed = 7741, check;
  static int rand(int n) { seed = seed * 1664525 + 1013904223; return ((seed >> 12) & 0x7ffff) % n; }
  static void mix(int v) { check = check * 31 + v; }
}
