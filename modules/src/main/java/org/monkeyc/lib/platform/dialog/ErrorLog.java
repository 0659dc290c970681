package org.monkeyc.lib.platform.dialog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.desktop.AtomicFiles;
import org.monkeyc.lib.platform.desktop.GameFolder;

/** The file of reports in a game's folder, which a player can send to its author. */
final class ErrorLog {
    /** A log that has grown past this starts afresh. */
    private static final long MOST_BYTES = 256 * 1024;

    private ErrorLog() {}

    /** Gives the log, or null if it cannot be written. */
    static synchronized @Nullable Path append(String report) {
        String entry = Instant.now().truncatedTo(ChronoUnit.SECONDS) + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", Java " + System.getProperty("java.version") + "\n" + report
                + "\n\n";
        try {
            Path log = GameFolder.find().resolve("error.log");
            AtomicFiles.createParent(log);
            boolean full = Files.exists(log) && Files.size(log) > MOST_BYTES;
            return Files.write(
                    log,
                    entry.replace("\n", System.lineSeparator()).getBytes(StandardCharsets.UTF_8),
                    StandardOpenOption.CREATE,
                    full ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }
}
