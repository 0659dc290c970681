package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
    static @Nullable Language ofFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Language language : values()) {
            if (name.endsWith(language.extension)) {
                return language;
            }
        }
        return null;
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
