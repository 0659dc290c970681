package org.monkeyc.monkey.preprocess;

import java.util.Locale;
import org.monkeyc.monkey.parse.Characters;

/** Finds the lines that may be directives, without reading the code between them. */
final class DirectiveLines {
    private DirectiveLines() {}

    /** How many more lines close an #If or a #Rem than open one. */
    static int spareEnds(String text) {
        int spare = 0;
        for (int hash = nextHash(text, 0); hash >= 0; hash = nextHash(text, hash + 1)) {
            int start = Characters.skipSpaces(text, hash + 1);
            spare += switch (text.substring(start, Characters.skipWord(text, start))
                    .toLowerCase(Locale.ROOT)) {
                case "if", "rem" -> -1;
                case "end", "endif" -> 1;
                default -> 0;
            };
        }
        return spare;
    }

    /** The next {@code #} that has only white space before it on its line, or -1. */
    static int nextHash(String text, int from) {
        for (int hash = text.indexOf('#', from); hash >= 0; hash = text.indexOf('#', hash + 1)) {
            int before = hash;
            while (before > 0 && Characters.isSpace(text.charAt(before - 1))) {
                before--;
            }
            if (before == 0 || text.charAt(before - 1) == '\n') {
                return hash;
            }
        }
        return -1;
    }
}
