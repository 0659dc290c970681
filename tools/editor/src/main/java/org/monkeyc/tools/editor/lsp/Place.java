package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Where a name starts. Unlike a span, it is the same in every program that has the file, and in every reading. */
record Place(String file, int offset) implements Comparable<Place> {
    static Place of(Span span) {
        return new Place(fileOf(span.file()), span.start());
    }

    /** The absolute path, or the bracketed one of a file that is the compiler's own. */
    static String fileOf(SourceFile file) {
        return file.isBuiltIn()
                ? file.path()
                : Path.of(file.path()).toAbsolutePath().normalize().toString();
    }

    @Override
    public int compareTo(Place other) {
        return file.equals(other.file) ? Integer.compare(offset, other.offset) : file.compareTo(other.file);
    }
}
