// Plain Java baseline for packer.monkey.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class packer {
    static final String DIGITS = "0123456789ABCDEF";
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static String makeLevel() {
        String tiles = "....##~~TT^o";
        StringBuilder level = new StringBuilder();
        for (int y = 0; y < 100; y++) {
            StringBuilder row = new StringBuilder();
            while (row.length() < 120) {
                int t = (int) rnd(tiles.length());
                for (int i = 0; i <= (int) rnd(6); i++) {
                    row.append(tiles.charAt(t));
                }
            }
            level.append(row, 0, 120).append('\n');
        }
        return level.toString();
    }

    static void hex(StringBuilder to, int code) {
        for (int shift = 8; shift >= 0; shift -= 4) {
            to.append(DIGITS.charAt(code >> shift & 15));
        }
    }

    static String pack(String text) {
        Map<String, Integer> codes = new HashMap<>();
        for (int i = 0; i < 128; i++) {
            codes.put(String.valueOf((char) i), i);
        }
        String word = "";
        StringBuilder packed = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String longer = word + c;
            if (codes.containsKey(longer)) {
                word = longer;
            } else {
                hex(packed, codes.get(word));
                if (codes.size() < 4096) {
                    codes.put(longer, codes.size());
                }
                word = String.valueOf(c);
            }
        }
        hex(packed, codes.get(word));
        return packed.toString();
    }

    static String unpack(String packed) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < 128; i++) {
            words.add(String.valueOf((char) i));
        }
        StringBuilder text = new StringBuilder();
        String last = "";
        for (int i = 0; i < packed.length(); i += 3) {
            int code = 0;
            for (int j = 0; j < 3; j++) {
                code = code * 16 + DIGITS.indexOf(packed.charAt(i + j));
            }
            String word = code < words.size() ? words.get(code) : last + last.charAt(0);
            text.append(word);
            if (!last.isEmpty() && words.size() < 4096) {
                words.add(last + word.charAt(0));
            }
            last = word;
        }
        return text.toString();
    }

    public static void main(String[] args) {
        int size = 0;
        int good = 0;
        for (int i = 1; i <= 600; i++) {
            String level = makeLevel();
            String packed = pack(level);
            size += packed.length();
            if (unpack(packed).equals(level)) {
                good++;
            }
        }
        System.out.println("packed " + size + ", good " + good);
    }
}
