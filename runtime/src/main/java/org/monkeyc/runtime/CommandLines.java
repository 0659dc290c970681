package org.monkeyc.runtime;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Windows hands a program one line and not words. Java joins words that hold spaces rightly, but not the rest. */
public final class CommandLines {
    private CommandLines() {}

    /** What to give {@link ProcessBuilder} so that the program gets exactly these words. */
    public static List<String> exactly(List<String> command) {
        if (File.separatorChar == '/') {
            return command;
        }
        List<String> words = new ArrayList<>();
        for (String word : command) {
            words.add(forWindows(word));
        }
        return words;
    }

    static String forWindows(String word) {
        StringBuilder escaped = new StringBuilder();
        int backslashes = 0;
        for (int i = 0; i < word.length(); i++) {
            char next = word.charAt(i);
            if (next == '"') {
                // Backslashes are special only before a quote.
                escaped.append("\\".repeat(backslashes + 1));
            }
            escaped.append(next);
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        // Java's launcher replaces a pattern that is not quoted by the files that match it.
        boolean isPattern = backslashes == 0 && (word.contains("*") || word.contains("?"));
        return isPattern ? "\"" + escaped + "\"" : escaped.toString();
    }
}
