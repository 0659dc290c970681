package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.monkeyc.siblings.bookmonkey.BookMonkeyFrontEnd;
import org.monkeyc.source.SourceFile;

/** The source languages. */
public enum Language {
    MONKEY("monkey", ".monkey"),
    CERBERUS("cerberus", ".cxs"),
    SHOO("shoo", ".shoo"),
    BOOK_MONKEY("bookmonkey", ".mky"),
    MONKEY_SCRIPT("monkeyscript", ".ms");

    private final String label;
    private final String extension;

    Language(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** The language that a file's extension stands for, in any letter case. */
    public static @Nullable Language ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Language language : values()) {
            if (name.endsWith(language.extension)) {
                return language;
            }
        }
        return null;
    }

    /** The language of a file that is named for this one. Users of Book Monkey also name their files .monkey. */
    public Language judgedBy(SourceFile text) {
        return this == MONKEY && BookMonkeyFrontEnd.recognises(text) ? BOOK_MONKEY : this;
    }

    public String extension() {
        return extension;
    }

    /** Whether it is Monkey X or Cerberus X. */
    public boolean isMonkey() {
        return this == MONKEY || this == CERBERUS;
    }

    /** The names that {@code --lang} takes, in the order of the constants. */
    public static List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Language language : values()) {
            labels.add(language.label);
        }
        return labels;
    }
}
