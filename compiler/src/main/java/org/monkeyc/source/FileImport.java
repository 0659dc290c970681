package org.monkeyc.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that a program names: native code, a library or data. It is absent only if that was waived.
 *
 * @param includedAs where an {@code Include} puts it in the build folder, with forward slashes; null if it is imported
 */
public record FileImport(
        Path path, boolean exists, Span span, @Nullable String includedAs) {
    public FileImport(Path path, boolean exists, Span span) {
        this(path, exists, span, null);
    }
}
