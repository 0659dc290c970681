package org.monkeyc.monkey.load;

import java.util.HashSet;
import java.util.Set;
import org.monkeyc.monkey.parse.Characters;

/**
 * Lists the module-level names of a standard module without parsing it. It relies on how those are written: each such
 * declaration starts a line, in the first column, and declares one name.
 */
final class StandardNameScanner {
    private static final String[] KEYWORDS = {"Function ", "Class ", "Const ", "Interface ", "Global ", "Alias "};

    private StandardNameScanner() {}

    static Set<String> of(String text, int[] ranges, boolean publicOnly) {
        Set<String> names = new HashSet<>();
        boolean isPublic = true;
        for (int range = 0; range < ranges.length; range += 2) {
            for (int at = ranges[range]; at < ranges[range + 1]; at = Characters.lineEnd(text, at) + 1) {
                char first = text.charAt(at);
                if (first < 'A') {
                    continue;
                }
                if (publicOnly && (first == 'P' || text.startsWith("Extern", at))) {
                    isPublic = !text.startsWith("Private", at) && !text.startsWith("Extern Private", at);
                }
                for (String keyword : KEYWORDS) {
                    if (isPublic && first == keyword.charAt(0) && text.startsWith(keyword, at)) {
                        int start = at + keyword.length();
                        names.add(text.substring(start, Characters.skipWord(text, start)));
                    }
                }
            }
        }
        return names;
    }
}
