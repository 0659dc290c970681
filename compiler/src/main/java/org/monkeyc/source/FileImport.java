package org.monkeyc.source;

import java.nio.file.Path;

/**
 * A file that a program names: native code, a library or data. It is absent only if that was waived.
 *
 * @param dataName its path within a game's data, with {@code /} between folders
 */
public record FileImport(Path path, boolean exists, Span span, String dataName) {
    /** An imported file lies at the top of the data, wherever it came from. */
    public FileImport(Path path, boolean exists, Span span) {
        this(path, exists, span, String.valueOf(path.getFileName()));
    }
}
