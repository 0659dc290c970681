// Plain Java baseline for concordance.monkey.
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;

class concordance {
    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static final class Entry implements Comparable<Entry> {
        String word;
        int count;

        @Override
        public int compareTo(Entry other) {
            return count != other.count ? other.count - count : word.compareTo(other.word);
        }
    }

    static String makeWord(String[] syllables) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= (int) rnd(0, 4); i++) word.append(syllables[(int) rnd(0, syllables.length)]);
        return word.toString();
    }

    public static void main(String[] args) {
        String[] syllables = "ka lo mi ren tu sha vor el an dri po zu".split(" ");
        int sum = 0;
        for (int book = 0; book < 20; book++) {
            HashMap<String, Entry> counts = new HashMap<>();
            HashMap<String, String> places = new HashMap<>();
            ArrayList<String> longWords = new ArrayList<>();
            for (int i = 0; i < 50000; i++) {
                String word = makeWord(syllables);
                Entry entry = counts.get(word);
                if (entry == null) {
                    counts.put(word, entry = new Entry());
                    entry.word = word;
                    if (word.length() > 8) longWords.add(word);
                }
                entry.count++;
                String old = places.put(i % 60 + ":" + i % 47, word);
                if (old != null) sum += old.length();
            }
            ArrayList<Entry> ranking = new ArrayList<>(counts.values());
            Collections.sort(ranking);
            for (Entry entry : ranking) sum = (sum * 31 + entry.word.charAt(0) + entry.count) & 0xFFFFFF;
            Collections.sort(longWords);
            for (String word : longWords) sum = (sum * 31 + word.charAt(4)) & 0xFFFFFF;
        }
        System.out.println("sum " + sum);
    }
}
