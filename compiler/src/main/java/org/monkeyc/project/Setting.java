package org.monkeyc.project;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * A value of a TOML file, with its place.
 *
 * @param key for an item of a list, that of the list
 * @param text that of a value that has no parts
 */
record Setting(String key, Span span, Kind kind, String text, List<Setting> parts) {
    enum Kind {
        STRING("a string"),
        NUMBER("a number"),
        BOOLEAN("true or false"),
        DATE("a date or time"),
        LIST("a list"),
        TABLE("a table");

        final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    /** Starting the TOML library takes half as long as a small build, so it reads each text only once. */
    static Setting read(SourceFile file, Cache cache) {
        List<String> kept = cache.recall("toml", file.text());
        if (kept != null) {
            return restore(file, kept.iterator());
        }
        Setting whole = TomlReader.read(file);
        List<String> words = new ArrayList<>();
        whole.flatten(words);
        cache.keep("toml", file.text(), words);
        return whole;
    }

    private void flatten(List<String> words) {
        words.addAll(List.of(key, "" + span.start(), "" + span.end(), "" + kind.ordinal(), text, "" + parts.size()));
        for (Setting part : parts) {
            part.flatten(words);
        }
    }

    private static Setting restore(SourceFile file, Iterator<String> words) {
        String key = words.next();
        Span span = new Span(file, Integer.parseInt(words.next()), Integer.parseInt(words.next()));
        Kind kind = Kind.values()[Integer.parseInt(words.next())];
        String text = words.next();
        List<Setting> parts = new ArrayList<>();
        for (int count = Integer.parseInt(words.next()); count > 0; count--) {
            parts.add(restore(file, words));
        }
        return new Setting(key, span, kind, text, parts);
    }
}
