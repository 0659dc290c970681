package org.monkeyc.diag;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.source.Span;

/**
 * One thing to tell the user.
 *
 * @param span null when no source text is at fault, as for an unwritable output path
 * @param hint shown beside the carets
 */
public record Diagnostic(
        Severity severity,
        Message message,
        String text,
        @Nullable Span span,
        @Nullable String hint,
        List<Note> notes) {

    /** A further fact, perhaps about another place. */
    public record Note(@Nullable Span span, Message message, String text) {}

    public static Diagnostic error(@Nullable Span span, Message message, Object... arguments) {
        return new Diagnostic(Severity.ERROR, message, format(message, arguments), span, null, List.of());
    }

    public static Diagnostic warning(@Nullable Span span, Message message, Object... arguments) {
        return error(span, message, arguments).withSeverity(Severity.WARNING);
    }

    /** A stable name for this kind of problem. */
    public String code() {
        return message.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Diagnostic withSeverity(Severity newSeverity) {
        return new Diagnostic(newSeverity, message, text, span, hint, notes);
    }

    public Diagnostic at(Span place) {
        return new Diagnostic(severity, message, text, place, hint, notes);
    }

    public Diagnostic withHint(Message newHint, Object... arguments) {
        return new Diagnostic(severity, message, text, span, format(newHint, arguments), notes);
    }

    public Diagnostic withNote(@Nullable Span place, Message note, Object... arguments) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(place, note, format(note, arguments)));
        return withNotes(more);
    }

    public Diagnostic withNotes(List<Note> newNotes) {
        return new Diagnostic(severity, message, text, span, hint, List.copyOf(newNotes));
    }

    private static String format(Message message, Object... arguments) {
        String template = message.template();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            int index =
                    template.charAt(i) == '{' && template.startsWith("}", i + 2) ? template.charAt(i + 1) - '0' : -1;
            if (index >= 0 && index < arguments.length) {
                text.append(arguments[index]);
                i += 2;
            } else {
                text.append(template.charAt(i));
            }
        }
        return text.toString();
    }
}
