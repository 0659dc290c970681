package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;
import org.monkeyc.doc.Comment;
import org.monkeyc.doc.Reference;
import org.monkeyc.monkey.check.ToolCheck;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.source.Span;

/** The requests that lead from a name to something else. */
final class Navigation {
    private Navigation() {}

    static @Nullable Hover hover(Request request, Position position) {
        Request.Subject subject = request.subjectAt(position);
        if (subject == null) {
            return null;
        }
        Descriptions descriptions = new Descriptions(subject.index().survey().signatures());
        String text = subject.use().meanings().stream()
                .map(meant -> markdown(descriptions.of(meant), descriptions.comment(meant)))
                .collect(Collectors.joining("\n\n"));
        return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text), Positions.of(subject.use().span));
    }

    private static String markdown(String head, Comment comment) {
        return ("```monkey\n" + head + "\n```\n" + comment.text() + "\n" + Reference.examples(comment)).strip();
    }

    static List<Location> definitions(Request request, Position position) {
        Request.Subject subject = request.subjectAt(position);
        return subject == null
                ? List.of()
                : locate(request, subject.use().meanings().stream().map(Definition::span));
    }

    static List<Location> references(Request request, Position position, boolean withDeclarations) {
        Request.Subject subject = request.subjectAt(position);
        if (subject == null) {
            return List.of();
        }
        Family family = Family.of(request, subject);
        return locate(
                request,
                Stream.concat(
                        family.uses()
                                .filter(use -> withDeclarations || !use.isDeclaration)
                                .map(use -> use.span),
                        family.implicitCalls().map(Index.ImplicitCall::cause)));
    }

    static List<DocumentHighlight> highlights(Request request, Position position) {
        return request.withView(List.of(), view -> {
            Index index = Index.ofFile(view, request.cancel());
            Use chosen = index.at(view.file(), view.offset(position));
            Set<Span> named = chosen == null
                    ? Set.of()
                    : chosen.named().stream().map(Definition::span).collect(Collectors.toSet());
            return index.uses()
                    .filter(use -> use.named().stream().anyMatch(meant -> named.contains(meant.span())))
                    .map(use -> new DocumentHighlight(Positions.of(use.span)))
                    .toList();
        });
    }

    /** The classes below a class or an interface, or the methods that override a method. */
    static List<Location> implementations(Request request, Position position) {
        Request.Subject subject = request.subjectAt(position);
        if (subject == null) {
            return List.of();
        }
        Definition meant = subject.use().meanings().get(0);
        Place wanted = Place.of(meant.span());
        List<Span> found = new ArrayList<>();
        for (Index index : Family.of(request, subject).indexes().values()) {
            for (ClassSymbol declared : index.survey().environment().workList().classes()) {
                if (declared.supertypes().stream()
                        .anyMatch(above -> Place.of(above.template().span()).equals(wanted))) {
                    found.add(declared.template().span());
                }
                for (Routine method : index.survey().environment().members().routinesNamed(declared, meant.name())) {
                    if (method.isMethod() && overrides(index.survey(), method, wanted)) {
                        found.add(method.span());
                    }
                }
            }
        }
        return locate(request, found.stream());
    }

    private static boolean overrides(ToolCheck survey, Routine method, Place wanted) {
        return survey.overrides().inherited(method).stream()
                .anyMatch(above -> Place.of(above.span()).equals(wanted)
                        && survey.signatures()
                                .of(above)
                                .hasParametersOf(survey.signatures().of(method)));
    }

    private static List<Location> locate(Request request, Stream<Span> spans) {
        return spans.sorted(Comparator.comparing(Place::of))
                .map(request.uris()::locate)
                .distinct()
                .toList();
    }
}
