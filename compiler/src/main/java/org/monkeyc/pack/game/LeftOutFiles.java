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
            diagnostics.report(Diagnostic.warning(
                            null, GameMessage.LEFT_OUT_BY_FILTERS, PathNames.some(List.copyOf(kind.getValue())))
                    .withNote(null, GameMessage.ADD_A_FILTER, kind.getKey()));
        }
    }
}
