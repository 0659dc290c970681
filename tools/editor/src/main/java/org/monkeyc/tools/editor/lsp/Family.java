package org.monkeyc.tools.editor.lsp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;

/**
 * The declarations that must share a name, with their uses in all the programs of the workspace: overloads, overrides,
 * the methods of interfaces, and whatever one name in a generic class stands for.
 */
final class Family {
    /** A use and what it names, or two declarations of one family. */
    record Link(Place from, Place to) {}

    private final Map<Reading, Index> indexes = new LinkedHashMap<>();
    private final Set<Place> places = new HashSet<>();
    private final String name;

    private Family(String name) {
        this.name = name;
    }

    static Family of(Request request, Request.Subject subject) {
        return of(request, subject, List.of(subject.named().name()));
    }

    /** Its indexes hold the uses of all these names. */
    static Family of(Request request, Request.Subject subject, List<String> names) {
        Definition named = subject.named();
        Family family = new Family(named.name());
        Reading own = subject.view().reading();
        if (named instanceof LocalSymbol) {
            family.indexes.put(own, subject.index());
        } else {
            for (Reading reading :
                    request.workspace().readingsWith(request.snapshot(), own, family.name, request.cancel())) {
                family.indexes.put(reading, Index.ofNames(reading, names, request.cancel()));
            }
        }
        family.gather(named);
        return family;
    }

    private void gather(Definition first) {
        Map<Place, List<Place>> neighbours = new HashMap<>();
        for (Index index : indexes.values()) {
            // No constructor is called by its name, so each stands alone.
            for (Link link : name.equals(Routine.NEW) ? Set.<Link>of() : links(index, name)) {
                neighbours
                        .computeIfAbsent(link.from(), key -> new ArrayList<>())
                        .add(link.to());
                neighbours.computeIfAbsent(link.to(), key -> new ArrayList<>()).add(link.from());
            }
        }
        Deque<Place> reached = new ArrayDeque<>(List.of(Place.of(first.span())));
        while (!reached.isEmpty()) {
            Place next = reached.remove();
            if (places.add(next)) {
                reached.addAll(neighbours.getOrDefault(next, List.of()));
            }
        }
    }

    /** All that ties the uses and declarations of a name together. A rename is right if it changes none of this. */
    static Set<Link> links(Index index, String name) {
        Set<Link> links = new HashSet<>();
        index.uses().filter(use -> Index.spelling(use.span).equals(name)).forEach(use -> {
            use.named().forEach(named -> links.add(new Link(Place.of(use.span), Place.of(named.span()))));
        });
        Environment environment = index.survey().environment();
        for (ModuleSymbol module : environment.modules().declaring(name)) {
            join(environment.members().routinesNamed(module, name), links);
        }
        for (ClassSymbol declared : environment.workList().classes()) {
            List<Routine> own = environment.members().routinesNamed(declared, name);
            join(own, links);
            Stream<Routine> inherited = declared.supertypes().stream()
                    .flatMap(above -> environment.members().routinesNamed(above, name).stream());
            join(
                    Stream.concat(own.stream(), inherited)
                            .filter(routine -> routine.isMethod() && !routine.isSealedFrom(declared))
                            .toList(),
                    links);
        }
        return links;
    }

    private static void join(List<Routine> routines, Set<Link> links) {
        routines.forEach(routine -> links.add(
                new Link(Place.of(routine.span()), Place.of(routines.get(0).span()))));
    }

    String name() {
        return name;
    }

    Map<Reading, Index> indexes() {
        return indexes;
    }

    /** Those of its declarations and of their uses. */
    Set<Place> places() {
        return places;
    }

    /** A use comes once for each program that has its file. */
    Stream<Use> uses() {
        return indexes.values().stream().flatMap(Index::uses).filter(use -> places.contains(Place.of(use.span)));
    }

    Stream<Index.ImplicitCall> implicitCalls() {
        return indexes.values().stream()
                .flatMap(index -> index.implicitCalls().stream())
                .filter(call -> call.called().name().equals(name)
                        && places.contains(Place.of(call.called().span())));
    }
}
