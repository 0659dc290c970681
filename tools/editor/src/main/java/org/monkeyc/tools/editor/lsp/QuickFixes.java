package org.monkeyc.tools.editor.lsp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Turns the hints that say exactly what to write into edits. */
final class QuickFixes {
    /** One way to mend a problem. */
    record Fix(String title, TextEdit edit) {}

    private static final Pattern HEAD_LINE = Pattern.compile("(?i)\\s*(Strict|Import)\\b.*");

    private QuickFixes() {}

    static List<Fix> of(Diagnostic problem) {
        Span span = problem.span();
        String hint = problem.hint();
        if (span == null || hint == null) {
            return List.of();
        }
        return Stream.of(
                        said(hint, NameMessage.DID_YOU_MEAN)
                                .map(meant ->
                                        replace(span, span.text().startsWith("\"") ? inPath(span, meant) : meant)),
                        said(hint, NameMessage.ADD_IMPORT)
                                .flatMap(paths -> Stream.of(paths.split("' or 'Import ")))
                                .map(path -> addImport(span.file(), path)),
                        said(hint, NameMessage.DECLARE_LOCAL).map(name -> declare(span, name)),
                        said(hint, NameMessage.QUALIFY)
                                .skip(1)
                                .filter(module -> !module.equals(span.text()))
                                .map(module -> replace(span, module + "." + span.text())),
                        said(hint, SyntaxMessage.RENAME).map(word -> replace(span, "@" + word)),
                        said(hint, TypeMessage.ADD_BRACKETS).map(name -> replace(span, name + "()")),
                        said(hint, TypeMessage.WRITE_TYPE).map(name -> replace(span, name + ":Int")),
                        said(hint, TypeMessage.TRY_CAST).map(type -> cast(span, type)),
                        said(hint, TypeMessage.TRY_DOWNCAST).map(type -> cast(span, type)),
                        said(hint, TypeMessage.CONVERT_BOOL_FIRST).map(all -> cast(span, "Int")),
                        said(hint, TypeMessage.TRY_NEW).map(type -> replace(span, "New " + span.text())),
                        said(hint, ClassMessage.USE_EXTENDS)
                                .flatMap(type -> swapKeyword(span, "Implements", "Extends")),
                        said(hint, ClassMessage.USE_IMPLEMENTS)
                                .flatMap(type -> swapKeyword(span, "Extends", "Implements")))
                .flatMap(fixes -> fixes)
                .toList();
    }

    /** The arguments from which the message made the hint, or the hint itself if it has none. Empty if it did not. */
    private static Stream<String> said(String hint, Message message) {
        Matcher match = Pattern.compile(Pattern.quote(message.template()).replaceAll("\\{\\d}", "\\\\E(.+?)\\\\Q"))
                .matcher(hint);
        if (!match.matches()) {
            return Stream.of();
        }
        return match.groupCount() == 0
                ? Stream.of(hint)
                : IntStream.rangeClosed(1, match.groupCount()).mapToObj(match::group);
    }

    private static Fix replace(Span span, String text) {
        return new Fix("Change to '" + text + "'", new TextEdit(Positions.of(span), text));
    }

    private static String inPath(Span quoted, String file) {
        String path = quoted.text();
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0) + 1) + file + "\"";
    }

    private static Fix cast(Span value, String type) {
        return new Fix("Convert to " + type, new TextEdit(Positions.of(value), type + "(" + value.text() + ")"));
    }

    private static Fix declare(Span name, String text) {
        Span upToEquals = new Span(name.file(), name.start(), name.file().text().indexOf('=', name.end()));
        String gap = upToEquals.text().substring(name.text().length());
        return new Fix(
                "Declare '" + text + "' as a Local",
                new TextEdit(Positions.of(upToEquals), "Local " + text + gap + ":"));
    }

    private static Stream<Fix> swapKeyword(Span type, String wrong, String right) {
        int lineStart = type.file().lineStartOf(type.start());
        Matcher keyword = Pattern.compile("(?i)(" + wrong + ")\\s+$")
                .matcher(type.file().text())
                .region(lineStart, type.start());
        return keyword.find()
                ? Stream.of(replace(new Span(type.file(), keyword.start(1), keyword.end(1)), right))
                : Stream.of();
    }

    /** Below the Strict and the imports at the top, and above any directive, in whose branch it could be lost. */
    private static Fix addImport(SourceFile file, String path) {
        List<String> lines = file.text().lines().toList();
        int below = 0;
        boolean isInRem = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            String directive = Regions.directiveOf(line);
            if (isInRem || directive.equals("rem")) {
                isInRem = !directive.startsWith("end");
            } else if (HEAD_LINE.matcher(line).matches()) {
                below = i + 1;
            } else if (directive.equals("if") || (directive.isEmpty() && !line.isEmpty() && !line.startsWith("'"))) {
                break;
            }
        }
        Position at = new Position(below, 0);
        return new Fix("Add 'Import " + path + "'", new TextEdit(new Range(at, at), "Import " + path + "\n"));
    }
}
