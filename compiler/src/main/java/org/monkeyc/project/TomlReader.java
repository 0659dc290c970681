package org.monkeyc.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.project.Setting.Kind;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The one class that knows the TOML library. */
record TomlReader(SourceFile file) {
    static Setting read(SourceFile file) {
        TomlReader reader = new TomlReader(file);
        TomlParseResult result = Toml.parse(file.text());
        if (result.hasErrors()) {
            // Later errors are mostly effects of the first.
            TomlParseError first = result.errors().get(0);
            String reason = String.valueOf(first.getMessage());
            Diagnostic error = Diagnostic.error(
                    reader.span(first.position(), ""),
                    ProjectMessage.NOT_TOML,
                    reason.startsWith("Unexpected") || reason.startsWith("Invalid")
                            ? reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1)
                            : reason);
            String line = file.text()
                    .lines()
                    .skip(first.position().line() - 1)
                    .findFirst()
                    .orElse("");
            throw ProjectException.of(line.contains("\\") ? error.withHint(ProjectMessage.BACKSLASH_ESCAPES) : error);
        }
        return reader.setting("", reader.span(null, ""), result);
    }

    /** A string as TOML writes it. The library alone would also escape every letter beyond ASCII. */
    static String quote(String text) {
        return Pattern.compile("[\"\\\\\\p{Cntrl}]")
                .matcher(text)
                .replaceAll(special -> Matcher.quoteReplacement(
                        Toml.tomlEscape(special.group()).toString()))
                .transform(escaped -> "\"" + escaped + "\"");
    }

    private Setting setting(String key, Span span, @Nullable Object value) {
        List<Setting> parts = new ArrayList<>();
        if (value instanceof TomlTable table) {
            for (String name : table.keySet()) {
                parts.add(setting(name, span(table.inputPositionOf(List.of(name)), name), table.get(List.of(name))));
            }
            return new Setting(key, span, Kind.TABLE, "", parts);
        }
        if (value instanceof TomlArray array) {
            for (int i = 0; i < array.size(); i++) {
                parts.add(setting(key, span(array.inputPositionOf(i), "\"" + array.get(i) + "\""), array.get(i)));
            }
            return new Setting(key, span, Kind.LIST, "", parts);
        }
        Kind kind = value instanceof String
                ? Kind.STRING
                : value instanceof Boolean ? Kind.BOOLEAN : value instanceof Number ? Kind.NUMBER : Kind.DATE;
        return new Setting(key, span, kind, String.valueOf(value), parts);
    }

    /** The library gives only where a thing starts, so the span covers it only if it is written as expected. */
    private Span span(@Nullable TomlPosition position, String expected) {
        String text = file.text();
        int start = 0;
        if (position != null) {
            for (int line = 1; line < position.line(); line++) {
                start = text.indexOf('\n', start) + 1;
            }
            int room = text.codePointCount(start, text.length());
            start = text.offsetByCodePoints(start, Math.min(position.column() - 1, room));
        }
        if (text.startsWith("[" + expected, start)) {
            start++;
        }
        return new Span(file, start, start + (text.startsWith(expected, start) ? expected.length() : 0));
    }
}
