package org.monkeyc.pack.game;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;

/** The files that no filter matches. One warning lists them, with the patterns that would bring them in. */
final class LeftOutFiles {
    private final SortedSet<String> names = new TreeSet<>();

    void add(String name) {
        names.add(name);
    }

    void remove(String name) {
        names.remove(name);
    }

    void report(Diagnostics diagnostics) {
        if (names.isEmpty()) {
            return;
        }
        SortedSet<String> patterns = new TreeSet<>();
        for (String name : names) {
            String extension = PathNames.extension(name);
            patterns.add(extension.isEmpty() ? "/" + name : "*." + extension);
        }
        diagnostics.report(Diagnostic.warning(null, GameMessage.LEFT_OUT_BY_FILTERS, PathNames.some(List.copyOf(names)))
                .withNote(null, GameMessage.ADD_A_FILTER, String.join("|", patterns), String.join("|!", patterns)));
    }
}
