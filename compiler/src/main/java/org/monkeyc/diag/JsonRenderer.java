package org.monkeyc.diag;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** Shows diagnostics to tools, as one line of JSON in plain ASCII. */
public final class JsonRenderer {
    private final StringBuilder out = new StringBuilder();

    private JsonRenderer() {}

    /** One object, followed by a line feed, even when there is nothing to report. */
    public static String render(ShownDiagnostics report) {
        JsonRenderer json = new JsonRenderer();
        json.out.append("{\"diagnostics\":[");
        for (Diagnostic diagnostic : report.shown()) {
            json.diagnostic(diagnostic);
        }
        json.out.append(']');
        json.key("omitted").append(report.omittedErrors() + report.omittedOthers());
        return json.out.append("}\n").toString();
    }

    private void diagnostic(Diagnostic diagnostic) {
        separate().append('{');
        member("severity", diagnostic.severity().label());
        member("code", diagnostic.code());
        member("message", diagnostic.text());
        place(diagnostic.span());
        String hint = diagnostic.hint();
        if (hint != null) {
            member("hint", hint);
        }
        key("notes").append('[');
        for (Diagnostic.Note note : diagnostic.notes()) {
            separate().append('{');
            member("message", note.text());
            place(note.span());
            out.append('}');
        }
        out.append("]}");
    }

    private void place(@Nullable Span span) {
        if (span != null) {
            member("file", span.file().path());
            key("line").append(span.line());
            key("column").append(span.column());
            key("endLine").append(span.file().lineOf(span.end()));
            key("endColumn").append(span.file().columnOf(span.end()));
        }
    }

    private void member(String name, String value) {
        key(name).append('"');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }

    private StringBuilder key(String name) {
        return separate().append('"').append(name).append("\":");
    }

    private StringBuilder separate() {
        char last = out.charAt(out.length() - 1);
        return last == '{' || last == '[' ? out : out.append(',');
    }
}
