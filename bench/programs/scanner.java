// Plain Java baseline for scanner.monkey.
import java.util.HashMap;
import java.util.Locale;

class scanner {
    static int seed = 1234;

    static float rnd(float low, float high) {
        seed = seed * 1664525 + 1013904223;
        float value = ((seed >> 8) & 0xFFFFFF) / 16777216f * (high - low) + low;
        return value == high ? Math.nextAfter(high, low) : value;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static final class Scanner {
        String source, token;
        int at;

        int peek() {
            return at < source.length() ? source.charAt(at) : -1;
        }

        int scan() {
            while (peek() == ' ' || peek() == '\n') at++;
            int c = peek(), start = at;
            if (c < 0) return 0;
            if (isDigit(c)) {
                while (isDigit(peek())) at++;
                token = source.substring(start, at);
                return 1;
            }
            if (isLetter(c)) {
                while (isLetter(peek()) || isDigit(peek())) at++;
                token = source.substring(start, at);
                return 2;
            }
            at++;
            return switch (c) {
                case '+', '-', '*', '/' -> 3;
                case '(', ')' -> 4;
                case '=', '<', '>' -> 5;
                default -> 6;
            };
        }
    }

    static int vowels(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("aeiou".indexOf(c) >= 0) count++;
            if (c == '(') count += 2;
        }
        return count;
    }

    static String squeeze(String text) {
        StringBuilder result = new StringBuilder(text.length());
        char last = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != ' ' || last != ' ') result.append(c);
            last = c;
        }
        return result.toString();
    }

    public static void main(String[] args) {
        String[] words = {"print", "goto", "if", "then", "next", "score", "x1", "lives", "(", ")", "+", "*", "=", "<",
            ":", " "};
        HashMap<String, Integer> keywords = new HashMap<>();
        for (int i = 0; i < 5; i++) keywords.put(words[i].toUpperCase(Locale.ROOT), i + 1);
        StringBuilder lines = new StringBuilder();
        for (int line = 1; line <= 400; line++) {
            lines.append(line * 10);
            for (int i = 0; i < 9; i++) lines.append(' ').append(words[(int) rnd(0, words.length)]);
            lines.append(' ').append((int) rnd(0, 1000)).append('\n');
        }
        String listing = lines.toString();
        int sum = 0, vowels = 0;
        for (int pass = 1; pass <= 1000; pass++) {
            Scanner scanner = new Scanner();
            scanner.source = squeeze(listing.substring(pass));
            vowels += vowels(scanner.source);
            for (int kind; (kind = scanner.scan()) != 0; ) {
                if (kind == 1) sum += Integer.parseInt(scanner.token);
                if (kind == 2) sum += keywords.getOrDefault(scanner.token.toUpperCase(Locale.ROOT), 0);
                sum = (sum * 3 + kind) & 0xFFFFFF;
            }
        }
        System.out.println("sum " + sum + ", vowels " + vowels);
    }
}
