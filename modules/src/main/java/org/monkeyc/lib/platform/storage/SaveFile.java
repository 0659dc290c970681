package org.monkeyc.lib.platform.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.monkeyc.lib.platform.desktop.AtomicFiles;
import org.monkeyc.lib.platform.desktop.BusyFiles;

/**
 * A file that keeps what is written to it even while another process holds it open. Contents that cannot take its
 * place wait beside it, and count as the file's own until a later read or write has put them there.
 */
final class SaveFile {
    private final Path file;
    private final Path waiting;

    SaveFile(Path file) {
        this.file = file;
        this.waiting = file.resolveSibling(file.getFileName() + ".new");
    }

    /** Empty if it has never been written. */
    byte[] read() throws IOException {
        try {
            if (!Files.exists(waiting)) {
                return BusyFiles.retry(() -> Files.readAllBytes(file));
            }
            byte[] contents = BusyFiles.retry(() -> Files.readAllBytes(waiting));
            settle(contents);
            return contents;
        } catch (NoSuchFileException neverWritten) {
            return new byte[0];
        }
    }

    void write(byte[] contents) throws IOException {
        if (Files.exists(waiting) || !replace(contents)) {
            AtomicFiles.write(waiting, contents);
            settle(contents);
        }
    }

    private boolean replace(byte[] contents) throws IOException {
        try {
            AtomicFiles.write(file, contents);
            return true;
        } catch (IOException e) {
            if (!Files.isRegularFile(file)) {
                throw e;
            }
            return false;
        }
    }

    private void settle(byte[] contents) {
        try {
            Files.move(waiting, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException held) {
            try {
                // Most holders allow a write, if not a rename. The waiting copy makes up for a crash halfway.
                AtomicFiles.overwrite(file, contents);
            } catch (IOException expected) {
                // It goes on waiting.
            }
        }
    }
}
