package org.monkeyc.tools.editor.lsp;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Finds the text that may use a family's name, and of which the checker could not say. */
final class Doubts {
    /** {@code why} follows the place in a message. Only a name can be renamed along with the rest. */
    record Doubt(Span span, String why, boolean isName) {}

    private final Family family;
    private final Request.Subject subject;
    private final Set<Place> understood = new HashSet<>();
    private final SortedMap<Place, Doubt> found = new TreeMap<>();

    private Doubts(Family family, Request.Subject subject) {
        this.family = family;
        this.subject = subject;
    }

    static List<Doubt> about(Family family, Request.Subject subject, Snapshot snapshot) {
        Doubts doubts = new Doubts(family, subject);
        family.indexes().values().forEach(index -> index.uses()
                .forEach(use -> doubts.understood.add(Place.of(use.span))));
        for (Reading reading : family.indexes().keySet()) {
            if (doubts.isLocal()) {
                doubts.searchRoutine();
            } else if (doubts.mayUseFamily(reading)) {
                reading.written().stream()
                        .filter(module -> Workspace.hasWord(module.file(), family.name()))
                        .forEach(module -> doubts.search(new View(reading, module)));
                doubts.searchJava(reading, snapshot);
            }
        }
        return List.copyOf(doubts.found.values());
    }

    private boolean isLocal() {
        return subject.named() instanceof LocalSymbol;
    }

    private boolean mayUseFamily(Reading reading) {
        return family.places().stream().anyMatch(place -> reading.module(place.file()) != null)
                || reading.written().stream()
                        .anyMatch(module -> !module.missingImports().isEmpty());
    }

    private void searchRoutine() {
        Span declared = subject.named().span();
        DeclTree.Routine routine = Outline.routineAbove(subject.view().module().tree(), declared.start());
        search(subject.view());
        found.values()
                .removeIf(doubt -> !doubt.isName()
                        || doubt.span().start() < declared.start()
                        || (routine != null && doubt.span().line() > routine.endLine()));
    }

    private void search(View view) {
        searchTokens(view, view.tokens(), false);
        for (Span inactive : Regions.of(view.module()).inactive()) {
            searchTokens(view, view.tokens(inactive.start(), inactive.end()), true);
        }
    }

    private void searchTokens(View view, List<Token> tokens, boolean isInactive) {
        boolean hasReflection = view.reading().modules().find("reflection") != null;
        boolean isMember = subject.named() instanceof Declaration member && member.scope() instanceof ClassSymbol;
        boolean isInPath = false;
        int previous = GrammarConstants.NEWLINE;
        for (Token token : tokens) {
            Span span = view.span(token);
            boolean followsDot = previous == GrammarConstants.DOT;
            isInPath = previous == GrammarConstants.IMPORT
                    || previous == GrammarConstants.FRIEND
                    || (isInPath && (followsDot || token.kind == GrammarConstants.DOT));
            previous = token.kind;
            if (token.kind == GrammarConstants.STRING_LITERAL
                    && hasReflection
                    && (token.image.equals(family.name()) || token.image.endsWith("." + family.name()))) {
                add(span, "is a string that reflection may look up", false);
            }
            if (token.kind != GrammarConstants.IDENTIFIER
                    || !token.image.equals(family.name())
                    || isInPath
                    || understood.contains(Place.of(span))
                    || (followsDot && isLocal())) {
                continue;
            }
            if (isInactive) {
                add(span, "is in inactive text", true);
            } else if (!followsDot) {
                add(span, "is in code that has an error", true);
            } else if (isMember) {
                add(span, "is a member of a type parameter, or of something whose type is unknown", true);
            }
        }
    }

    /** Native code that was written for the original calls Monkey code by names such as {@code p_Update}. */
    private void searchJava(Reading reading, Snapshot snapshot) {
        Pattern mangled = Pattern.compile("\\b(?:[cgmp]|bb_\\w+)_" + family.name() + "\\d*\\b");
        for (FileImport imported : reading.modules().files()) {
            if (imported.path().toString().endsWith(".java")) {
                SourceFile java = snapshot.read(imported.path());
                mangled.matcher(java.text())
                        .results()
                        .forEach(match ->
                                add(new Span(java, match.start(), match.end()), "is Java code that may use it", false));
            }
        }
    }

    private void add(Span span, String why, boolean isName) {
        found.putIfAbsent(Place.of(span), new Doubt(span, why, isName));
    }
}
