package org.monkeyc.diag;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.FileMessage;
import org.monkeyc.source.BinaryFileException;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** Reads a source file, or tells the user why it cannot be read. */
public final class SourceReader {
    private SourceReader() {}

    /** Gives null after reporting an error at {@code namedAt}, which is null for a file named on the command line. */
    public static @Nullable SourceFile read(
            SourceFiles files, Path path, @Nullable Span namedAt, Diagnostics diagnostics) {
        try {
            return files.read(path);
        } catch (IOException e) {
            diagnostics.report(explain(e, files, path, namedAt));
            return null;
        }
    }

    private static Diagnostic explain(IOException failure, SourceFiles files, Path path, @Nullable Span namedAt) {
        if (failure instanceof BinaryFileException) {
            // The place gives the error the form that editors and scripts look for.
            Span start = new Span(new SourceFile(path.toString(), ""), 0, 0);
            return Diagnostic.error(namedAt != null ? namedAt : start, FileMessage.BINARY_FILE, path);
        }
        if (files.isFolder(path)) {
            return Diagnostic.error(namedAt, FileMessage.IS_A_FOLDER, path);
        }
        if (!Files.exists(path) && !files.isFile(path)) {
            Diagnostic missing = Diagnostic.error(namedAt, FileMessage.NO_SUCH_FILE, path);
            String similar = Spelling.closest(String.valueOf(path.getFileName()), files.list(path.resolveSibling("")));
            return similar == null
                    ? missing
                    : missing.withHint(FileMessage.DID_YOU_MEAN_FILE, path.resolveSibling(similar));
        }
        return Files.isReadable(path) || !Files.exists(path)
                ? Diagnostic.error(namedAt, FileMessage.UNREADABLE, path, String.valueOf(failure.getMessage()))
                : Diagnostic.error(namedAt, FileMessage.NOT_PERMITTED, path);
    }
}
