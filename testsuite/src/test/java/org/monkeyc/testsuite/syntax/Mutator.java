package org.monkeyc.testsuite.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Damages a program, in any language. Most changes put one of its own tokens in the place of a similar one, so that
 * many mutants still parse and reach the checker and the back end.
 */
final class Mutator {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|\\d+\\.\\d+|\\w+|[ \\t]+|.", Pattern.DOTALL);
    private static final List<String> EDGE_VALUES =
            List.of("0", "-1", "2147483647", "65536", "0.5", "1e39", "\"\"", "[]", "Null", "Self", "True");

    private final Random random;

    Mutator(long seed) {
        this.random = new Random(seed);
    }

    /** Makes one change or, one time in four, several. */
    String mutate(String program) {
        String text = program;
        do {
            text = changeOnce(text);
        } while (random.nextInt(4) == 0);
        return text;
    }

    String changeOnce(String text) {
        return random.nextInt(4) == 0 ? changeLines(text) : changeTokens(text);
    }

    private String changeLines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        int at = random.nextInt(lines.size());
        int other = random.nextInt(lines.size());
        switch (random.nextInt(3)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, lines.get(other));
            default -> Collections.swap(lines, at, other);
        }
        return String.join("\n", lines);
    }

    private String changeTokens(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        if (text.isBlank()) {
            return text;
        }
        int at = random.nextInt(tokens.size());
        while (tokens.get(at).isBlank()) {
            at = random.nextInt(tokens.size());
        }
        String old = tokens.get(at);
        switch (random.nextInt(10)) {
            case 0 -> tokens.remove(at);
            case 1 -> tokens.add(at, pick(tokens));
            case 2 -> tokens.set(at, pick(tokens));
            case 3, 4 -> tokens.set(at, pick(EDGE_VALUES));
            default ->
                tokens.set(
                        at,
                        pick(tokens.stream()
                                .filter(token -> shape(token) == shape(old))
                                .toList()));
        }
        return String.join("", tokens);
    }

    /** The same for two names with the same initial case, for two literals, and for two symbols. */
    private static int shape(String token) {
        char first = token.charAt(0);
        if (Character.isLetter(first) || token.isBlank()) {
            return Character.getType(first);
        }
        return Character.isDigit(first) || first == '"' ? '0' : '+';
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
