// Plain Java baseline for dialogue.monkey.
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class dialogue {
    static final Map<String, String[]> grammar = new HashMap<>();
    static final int[] widths = new int[128];
    static int seed = 1234;

    static float rnd(float range) {
        seed = seed * 1664525 + 1013904223;
        return ((seed >> 8) & 0xffffff) / 16777216f * range;
    }

    static void rule(String name, String choices) {
        grammar.put(name, choices.split("\\|"));
    }

    static String expand(String template) {
        StringBuilder text = new StringBuilder(template);
        for (int open = text.indexOf("{"); open != -1; open = text.indexOf("{")) {
            int close = text.indexOf("}", open);
            String[] choices = grammar.get(text.substring(open + 1, close));
            text.replace(open, close + 1, choices[(int) rnd(choices.length)]);
        }
        return text.toString();
    }

    static String capitalise(String text) {
        StringBuilder result = new StringBuilder();
        boolean start = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (start && c != ' ') {
                c = Character.toUpperCase(c);
                start = false;
            }
            if (c == '.' || c == '!' || c == '?') {
                start = true;
            }
            result.append(c);
        }
        return result.toString();
    }

    static int textWidth(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += widths[text.charAt(i)];
        }
        return width;
    }

    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && textWidth(longer) > width) {
                lines.add(line);
                line = word;
            } else {
                line = longer;
            }
        }
        lines.add(line);
        return lines;
    }

    public static void main(String[] args) {
        for (int i = 0; i < 128; i++) {
            widths[i] = 4 + i % 5;
        }
        rule("greeting", "well met, $name!|who goes there?|ah, $name, at last.");
        rule("beast", "{size} troll|{size} wolf|dragon of {place}|band of goblins");
        rule("size", "huge|grey|hungry|very {size}");
        rule("place", "the old mill|the northern pass|Ravenmoor|the caves under {place}");
        rule(
                "quest",
                "a {beast} was seen near {place}.|bring me the head of the {beast}!|"
                        + "my son went to {place} and met a {beast}.");
        int sum = 0;
        for (int i = 1; i <= 120000; i++) {
            String text = expand("{greeting} {quest} {quest} i can pay $gold gold.");
            text = text.replace("$name", "Aldric").replace("$gold", String.valueOf(i % 900));
            for (String line : wrap(capitalise(text), 220)) {
                sum = sum * 31 + textWidth(line);
            }
        }
        System.out.println("checksum " + sum);
    }
}
