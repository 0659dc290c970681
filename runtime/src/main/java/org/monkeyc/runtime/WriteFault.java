package org.monkeyc.runtime;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Why a write to a standard stream failed. The system says so in the user's language, so the stream is tried out. */
enum WriteFault {
    /** The stream is not open for writing, as under {@code javaw}. */
    NOWHERE,
    CLOSED_PIPE,
    /** Such as a full disk. */
    OTHER;

    static WriteFault of(IOException failure, FileChannel stream) {
        // A lock, like a write, needs a stream that is open for writing. It needs neither room nor a reader.
        String lockRefusal = lockRefusal(stream);
        if (lockRefusal != null && lockRefusal.equals(failure.getMessage())) {
            return NOWHERE;
        }
        // Only files have a position, but Windows may make one up for a pipe.
        boolean isPipe = !hasPosition(stream)
                || String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        return isPipe ? CLOSED_PIPE : OTHER;
    }

    /** One thread at a time, because Java refuses a second lock in its own way. */
    private static synchronized @Nullable String lockRefusal(FileChannel stream) {
        try {
            FileLock lock = stream.tryLock(0, 1, false);
            if (lock != null) {
                lock.release();
            }
            return null;
        } catch (IOException e) {
            return e.getMessage();
        }
    }

    private static boolean hasPosition(FileChannel stream) {
        try {
            return stream.position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }
}
