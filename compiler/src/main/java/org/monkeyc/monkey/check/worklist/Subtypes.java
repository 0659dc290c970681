package org.monkeyc.monkey.check.worklist;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Table;

/** For each reached class, the reached classes and interfaces that name it in their headers. */
public final class Subtypes {
    private final Table<ClassSymbol, List<ClassSymbol>> direct = new Table<>();

    void add(ClassSymbol subtype) {
        if (subtype.base() != null) {
            add(subtype.base(), subtype);
        }
        for (ClassSymbol named : subtype.interfaces()) {
            add(named, subtype);
        }
    }

    private void add(ClassSymbol supertype, ClassSymbol subtype) {
        List<ClassSymbol> known = direct.get(supertype);
        if (known == null) {
            known = new ArrayList<>();
            direct.put(supertype, known);
        }
        known.add(subtype);
    }

    public List<ClassSymbol> directlyBelow(ClassSymbol supertype) {
        return direct.getOrDefault(supertype, List.of());
    }

    public Set<ClassSymbol> allBelow(ClassSymbol supertype) {
        Set<ClassSymbol> found = new LinkedHashSet<>();
        collect(supertype, found);
        return found;
    }

    private void collect(ClassSymbol supertype, Set<ClassSymbol> into) {
        for (ClassSymbol subtype : directlyBelow(supertype)) {
            if (into.add(subtype)) {
                collect(subtype, into);
            }
        }
    }
}
