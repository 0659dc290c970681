package org.monkeyc.monkey.preprocess;

import org.monkeyc.monkey.parse.Characters;

/** Finds the lines that may be directives, without reading the code between them. */
final class DirectiveLines {
    private DirectiveLines() {}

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
