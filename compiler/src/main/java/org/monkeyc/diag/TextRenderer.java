package org.monkeyc.diag;

import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** Shows diagnostics to people: a heading that editors can follow, the source line, and carets. */
public final class TextRenderer {
    private static final String BOLD = "1";
    private static final String GUTTER_COLOUR = "34";
    private static final int GUTTER_WIDTH = 5;

    /** Messages quote names and strings from the source, which can be of any length. */
    private static final int MAX_MESSAGE = 2000;

    private final StringBuilder out = new StringBuilder();
    private final boolean colour;

    private TextRenderer(boolean colour) {
        this.colour = colour;
    }

    /** Everything in the report, each line ending in a line feed; empty if there is nothing to say. */
    public static String render(ShownDiagnostics report, boolean colour) {
        TextRenderer renderer = new TextRenderer(colour);
        for (Diagnostic diagnostic : report.shown()) {
            renderer.diagnostic(diagnostic);
        }
        renderer.omitted(report.omittedErrors(), "error");
        renderer.omitted(report.omittedOthers(), "warning or note");
        return renderer.out.toString();
    }

    public static String render(Diagnostic diagnostic, boolean colour) {
        TextRenderer renderer = new TextRenderer(colour);
        renderer.diagnostic(diagnostic);
        return renderer.out.toString();
    }

    private void diagnostic(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        String hint = diagnostic.hint();
        heading(span, diagnostic.severity(), diagnostic.text());
        // A note of its own is something that the program chose to print, so its source would only repeat it.
        boolean showsSource = span != null
                && diagnostic.severity() != Severity.NOTE
                && !span.file().text().isEmpty();
        if (span != null && showsSource) {
            excerpt(span, diagnostic.severity(), hint);
        } else if (hint != null) {
            aside("help", hint);
        }
        for (Diagnostic.Note note : diagnostic.notes()) {
            Span place = note.span();
            if (place == null) {
                aside("note", note.text());
            } else {
                heading(place, Severity.NOTE, note.text());
                excerpt(place, Severity.NOTE, null);
            }
        }
    }

    private void heading(@Nullable Span span, Severity severity, String text) {
        paint(BOLD, span == null ? "monkeyc:" : span.file().path() + ":" + span.line() + ":" + span.column() + ":");
        out.append(' ');
        paint(colourOf(severity), severity.label() + ":");
        out.append(' ');
        paint(BOLD, printable(text));
        out.append('\n');
    }

    private void excerpt(Span span, Severity severity, @Nullable String hint) {
        Excerpt excerpt = Excerpt.of(span);
        String number = Integer.toString(span.line());
        int gutter = Math.max(GUTTER_WIDTH, number.length());
        paint(GUTTER_COLOUR, " ".repeat(gutter - number.length()) + number + " |");
        out.append((" " + excerpt.text()).stripTrailing()).append('\n');
        paint(GUTTER_COLOUR, " ".repeat(gutter) + " |");
        out.append(" ".repeat(excerpt.indent() + 1));
        paint(colourOf(severity), "^".repeat(excerpt.width()) + (hint == null ? "" : " " + printable(hint)));
        out.append('\n');
    }

    private void aside(String label, String text) {
        paint(GUTTER_COLOUR, " ".repeat(GUTTER_WIDTH) + " =");
        out.append(' ').append(label).append(": ").append(printable(text)).append('\n');
    }

    private void omitted(int count, String noun) {
        if (count > 0) {
            String counted = count == 1 ? noun + " is" : noun.replace(" or", "s or") + "s are";
            heading(
                    null,
                    Severity.NOTE,
                    count + " more " + counted + " not shown; the limit is " + ShownDiagnostics.CAP);
        }
    }

    private void paint(String style, String text) {
        out.append(colour ? "\033[" + style + "m" + text + "\033[0m" : text);
    }

    private static String colourOf(Severity severity) {
        return switch (severity) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case NOTE -> "1;36";
        };
    }

    /** Further lines are indented, so that none can be taken for a heading. */
    private static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length() && at < MAX_MESSAGE) {
            int code = text.codePointAt(at);
            if (code == '\n') {
                shown.append('\n').append(" ".repeat(GUTTER_WIDTH + 3));
            } else {
                shown.appendCodePoint(code == '\t' ? ' ' : Excerpt.printable(code));
            }
            at += Character.charCount(code);
        }
        return shown.append(at < text.length() ? "..." : "").toString();
    }
}
