package org.monkeyc.doc;

import java.util.ArrayList;
import java.util.List;

/**
 * A doc comment.
 *
 * @param text its prose on one line, or "" if there is none
 * @param examples the code that stands between its pairs of fences, which are lines of three backquotes
 */
public record Comment(String text, List<String> examples) {
    public static final Comment NONE = new Comment("", List.of());

    /** Takes the lines without their comment marks. An example that is never closed ends with the comment. */
    static Comment of(List<String> lines) {
        List<String> prose = new ArrayList<>();
        List<List<String>> examples = new ArrayList<>();
        boolean isInExample = false;
        for (String line : lines) {
            if (line.matches("\\s*```\\w*\\s*")) {
                isInExample = !isInExample;
                if (isInExample) {
                    examples.add(new ArrayList<>());
                }
            } else if (isInExample) {
                examples.get(examples.size() - 1).add(line);
            } else if (!line.isBlank()) {
                prose.add(line.strip());
            }
        }
        return new Comment(
                String.join(" ", prose),
                examples.stream()
                        .map(code -> String.join("\n", code).stripIndent())
                        .toList());
    }

    public boolean isEmpty() {
        return equals(NONE);
    }
}
