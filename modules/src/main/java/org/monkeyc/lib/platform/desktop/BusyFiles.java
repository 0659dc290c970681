package org.monkeyc.lib.platform.desktop;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Windows refuses to use a file that another process has open, as a virus scanner has for a moment after a write. */
public final class BusyFiles {
    private static final long PAUSE_NANOS = 20_000_000;

    /** About a second in all. */
    private static final int RETRIES = 50;

    /** Something done with a file. */
    public interface Use<T> {
        T run() throws IOException;
    }

    private BusyFiles() {}

    public static <T> T retry(Use<T> use) throws IOException {
        for (int left = Desktop.current() == Desktop.WINDOWS ? RETRIES : 0; ; left--) {
            try {
                return use.run();
            } catch (FileSystemException e) {
                if (left == 0 || e instanceof NoSuchFileException) {
                    throw e;
                }
                Pause.sleep(PAUSE_NANOS);
            }
        }
    }
}
