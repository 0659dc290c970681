package org.monkeyc.pack.game;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;

/** The files that no filter matches. There is one warning for each pattern that would bring some of them in. */
final class LeftOutFiles {
    private static final int MOST_NAMES_SHOWN = 5;

    private final SortedMap<String, SortedSet<String>> byPattern = new TreeMap<>();

    void add(String name) {
        String extension = PathNames.extension(name);
        byPattern
                .computeIfAbsent(extension.isEmpty() ? "/" + name : "*." + extension, pattern -> new TreeSet<>())
                .add(name);
    }

    void remove(String name) {
        byPattern.values().removeIf(names -> names.remove(name) && names.isEmpty());
    }

    void report(Diagnostics diagnostics) {
        for (Map.Entry<String, SortedSet<String>> kind : byPattern.entrySet()) {
            List<String> names = List.copyOf(kind.getValue());
            int shown = Math.min(names.size(), MOST_NAMES_SHOWN);
            String list = String.join(", ", names.subList(0, shown))
                    + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
            diagnostics.report(Diagnostic.warning(null, GameMessage.LEFT_OUT_BY_FILTERS, list)
                    .withNote(null, GameMessage.ADD_A_FILTER, kind.getKey()));
        }
    }
}
