// Plain Java baseline for poker.monkey.
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

class poker {
    static final Comparator<Card> BY_RANK = Comparator.comparingInt(Card::rank);
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    record Card(int rank, int suit) {}

    static String kind(List<Card> hand) {
        hand.sort(BY_RANK);
        Map<Integer, Integer> counts = new HashMap<>();
        boolean flush = true;
        for (Card card : hand) {
            counts.merge(card.rank, 1, Integer::sum);
            if (card.suit != hand.get(0).suit) {
                flush = false;
            }
        }
        int most = 0;
        for (int count : counts.values()) {
            most = Math.max(most, count);
        }
        boolean straight = most == 1 && hand.get(4).rank - hand.get(0).rank == 4;
        if (straight && flush) {
            return "straight flush";
        }
        if (most == 4) {
            return "four of a kind";
        }
        if (counts.size() == 2) {
            return "full house";
        }
        if (flush) {
            return "flush";
        }
        if (straight) {
            return "straight";
        }
        if (most == 3) {
            return "three of a kind";
        }
        if (counts.size() == 3) {
            return "two pairs";
        }
        return most == 2 ? "pair" : "high card";
    }

    static List<Card> newPack() {
        List<Card> pack = new ArrayList<>();
        for (int suit = 0; suit <= 3; suit++) {
            for (int rank = 2; rank <= 14; rank++) {
                pack.add(new Card(rank, suit));
            }
        }
        for (int i = pack.size() - 1; i >= 1; i--) {
            Collections.swap(pack, i, (int) rnd(i + 1));
        }
        return pack;
    }

    public static void main(String[] args) {
        Map<String, Integer> tally = new HashMap<>();
        for (int round = 1; round <= 200000; round++) {
            List<Card> pack = newPack();
            while (pack.size() >= 5) {
                List<Card> hand = new ArrayList<>();
                for (int i = 1; i <= 5; i++) {
                    hand.add(pack.remove(pack.size() - 1));
                }
                tally.merge(kind(hand), 1, Integer::sum);
            }
        }
        for (Map.Entry<String, Integer> entry : new TreeMap<>(tally).entrySet()) {
            System.out.println(entry.getKey() + ": " + entry.getValue());
        }
    }
}
