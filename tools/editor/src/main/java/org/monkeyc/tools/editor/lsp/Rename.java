package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ChangeAnnotation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Renames a family. It refuses what would break the program, and tells of what it cannot be sure of. */
final class Rename {
    private static final int SHOWN_DOUBTS = 10;
    private static final String DOUBTFUL = "doubtful";

    /** {@code warning} is null if the rename is sure. */
    record Result(WorkspaceEdit edit, @Nullable String warning) {}

    private final Request request;
    private final Request.Subject subject;
    private final Family family;
    private final String written;
    private final String newName;
    private final List<String> names;
    private final SortedMap<Place, Span> renamed = new TreeMap<>();

    Rename(Request request, Position position, String written) {
        this.request = request;
        this.subject = renamable(request, position);
        this.written = written;
        this.newName = written.startsWith("@") ? written.substring(1) : written;
        this.names = List.of(subject.named().name(), newName);
        this.family = Family.of(request, subject, names);
        family.uses().forEach(use -> renamed.put(Place.of(use.span), use.span));
    }

    static Range prepare(Request request, Position position) {
        return Positions.of(renamable(request, position).use().span);
    }

    private static Request.Subject renamable(Request request, Position position) {
        Request.Subject subject = request.subjectAt(position);
        if (subject == null || subject.named().name().equals(Routine.NEW)) {
            throw Request.refusal("There is no name here whose declaration is known.");
        }
        if (subject.named() instanceof ModuleSymbol) {
            throw Request.refusal("A module has the name of its file. Rename that, and the imports of it.");
        }
        refuseFixedName(request, subject.named());
        return subject;
    }

    private static void refuseFixedName(Request request, Definition named) {
        if (!request.uris().hasPath(named.span().file())) {
            throw Request.refusal("'" + named.name() + "' is declared in "
                    + named.span().file().path() + ", which cannot be changed.");
        }
        if (named instanceof Routine routine
                && routine.name().equals("Main")
                && routine.scope() instanceof ModuleSymbol) {
            throw Request.refusal("A program starts at the function called Main.");
        }
        DeclTree extern = named instanceof Declaration member && member.isExtern()
                ? member.tree()
                : named instanceof ClassTemplate template
                                && template.tree().modifiers().isExtern()
                        ? template.tree()
                        : null;
        if (extern != null && extern.modifiers().symbol() == null) {
            throw Request.refusal("The extern at " + where(named.span())
                    + " takes its Java name from its Monkey name. Add =\"" + named.name() + "\" to it first.");
        }
    }

    /** With {@code canConfirm}, the doubtful names are offered as edits that the user must accept one by one. */
    Result result(boolean canConfirm) {
        refuseBadName();
        refuseWhatCannotFollow();
        if (newName.equals(family.name())) {
            return new Result(new WorkspaceEdit(Map.of()), null);
        }
        refuseClash();
        List<Doubts.Doubt> doubts = Doubts.about(family, subject, request.snapshot());
        return new Result(canConfirm ? annotatedEdit(doubts) : new WorkspaceEdit(edits()), warning(doubts));
    }

    private void refuseBadName() {
        for (Reading reading : family.indexes().keySet()) {
            Token token = new Lexer(new SourceFile("", written), reading.isCerberus())
                    .read(0, written.length())
                    .getNextToken();
            if (token.kind != GrammarConstants.IDENTIFIER || token.end - token.start != written.length()) {
                throw Request.refusal("'" + written + "' is " + (token.isKeyword() ? "a keyword." : "not a name."));
            }
        }
    }

    private void refuseWhatCannotFollow() {
        family.uses().flatMap(use -> use.named().stream()).forEach(named -> refuseFixedName(request, named));
        for (Place place : family.places()) {
            if (!isUsersOwn(place.file())) {
                throw Request.refusal("'" + family.name() + "' is also named in " + place.file()
                        + ", which is not a part of the workspace.");
            }
        }
        Optional<Index.ImplicitCall> call = family.implicitCalls().findFirst();
        if (call.isPresent()) {
            throw Request.refusal("The language calls '" + family.name() + "' by that name, at "
                    + where(call.get().cause()) + ".");
        }
    }

    private boolean isUsersOwn(String file) {
        return family.indexes().keySet().stream()
                .map(reading -> reading.module(file))
                .anyMatch(module -> module != null
                        && request.uris().hasPath(module.file())
                        && (module.isInProject()
                                || request.workspace().sources().holds(Path.of(file))));
    }

    /** Checks the renamed programs, to see that each name still means the same. */
    private void refuseClash() {
        Snapshot after = renamedSnapshot();
        for (Map.Entry<Reading, Index> indexed : family.indexes().entrySet()) {
            Reading reading = indexed.getKey();
            if (renamed.keySet().stream().allMatch(place -> reading.module(place.file()) == null)) {
                continue;
            }
            Index old = indexed.getValue();
            Index fresh = index(Objects.requireNonNull(reading.program().read(after)));
            Set<Family.Link> expected = links(old)
                    .map(link -> new Family.Link(moved(link.from()), moved(link.to())))
                    .collect(Collectors.toSet());
            if (fresh.errorCount() > old.errorCount()
                    || !expected.equals(links(fresh).collect(Collectors.toSet()))) {
                throw Request.refusal(
                        "'" + newName + "' would clash with, hide or override something else of that name.");
            }
        }
    }

    /** As much of a program as the family's own index covers. */
    private Index index(Reading reading) {
        if (subject.named() instanceof LocalSymbol) {
            Module module = Objects.requireNonNull(
                    reading.module(Place.fileOf(subject.view().file())));
            return Index.ofFile(new View(reading, module), request.cancel());
        }
        return Index.ofNames(reading, names, request.cancel());
    }

    private Stream<Family.Link> links(Index index) {
        return names.stream().flatMap(name -> Family.links(index, name).stream());
    }

    private Place moved(Place place) {
        int growth = renamed.subMap(new Place(place.file(), 0), place).values().stream()
                .mapToInt(span -> written.length() - span.text().length())
                .sum();
        return new Place(place.file(), place.offset() + growth);
    }

    private Snapshot renamedSnapshot() {
        Map<String, StringBuilder> texts = new HashMap<>();
        renamed.forEach((place, span) -> {
            int start = moved(place).offset();
            texts.computeIfAbsent(
                            place.file(), file -> new StringBuilder(span.file().text()))
                    .replace(start, start + span.text().length(), written);
        });
        Snapshot after = request.snapshot();
        for (Map.Entry<String, StringBuilder> text : texts.entrySet()) {
            after = after.supposing(Path.of(text.getKey()), text.getValue().toString());
        }
        return after;
    }

    private Map<String, List<TextEdit>> edits() {
        Map<String, List<TextEdit>> edits = new TreeMap<>();
        renamed.values().forEach(span -> add(edits, span, new TextEdit(Positions.of(span), written)));
        return edits;
    }

    private void add(Map<String, List<TextEdit>> edits, Span span, TextEdit edit) {
        edits.computeIfAbsent(request.uris().locate(span).getUri(), uri -> new ArrayList<>())
                .add(edit);
    }

    private WorkspaceEdit annotatedEdit(List<Doubts.Doubt> doubts) {
        Map<String, List<TextEdit>> edits = edits();
        doubts.stream()
                .filter(doubt ->
                        doubt.isName() && isUsersOwn(Place.fileOf(doubt.span().file())))
                .forEach(doubt ->
                        add(edits, doubt.span(), new AnnotatedTextEdit(Positions.of(doubt.span()), written, DOUBTFUL)));
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        edits.forEach((uri, inFile) -> changes.add(Either.forLeft(new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(
                        uri, request.snapshot().versionOf(request.uris().pathOf(uri))),
                inFile.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList()))));
        ChangeAnnotation annotation = new ChangeAnnotation("May be uses of '" + family.name() + "'");
        annotation.setNeedsConfirmation(true);
        WorkspaceEdit edit = new WorkspaceEdit(changes);
        edit.setChangeAnnotations(Map.of(DOUBTFUL, annotation));
        return edit;
    }

    private @Nullable String warning(List<Doubts.Doubt> doubts) {
        List<String> lines = new ArrayList<>();
        if (!doubts.isEmpty()) {
            lines.add("Rename cannot be sure of these uses of '" + family.name() + "'. Please look at them:");
            doubts.stream()
                    .limit(SHOWN_DOUBTS)
                    .forEach(doubt -> lines.add(where(doubt.span()) + " " + doubt.why() + "."));
        }
        if (doubts.size() > SHOWN_DOUBTS) {
            lines.add("The others are at "
                    + doubts.stream()
                            .skip(SHOWN_DOUBTS)
                            .map(doubt -> where(doubt.span()))
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        family.uses()
                .filter(use ->
                        use.named().stream().map(Rename::scopeOf).distinct().count() > 1)
                .findFirst()
                .ifPresent(use -> lines.add(where(use.span) + " is a member of a type parameter, so '" + family.name()
                        + "' is renamed in each class that is given for that parameter."));
        return lines.isEmpty() ? null : String.join("\n", lines);
    }

    private static Object scopeOf(Definition named) {
        return named instanceof Declaration member && member.scope() instanceof ClassSymbol owner
                ? owner.template()
                : "";
    }

    private static String where(Span span) {
        return span.file().name() + ":" + span.line();
    }
}
