package org.monkeyc.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * Waits for one of a build's inputs to change. It polls, which also works on network drives and macOS, and with editors
 * that save by renaming.
 */
final class InputWatcher {
    private static final int POLL_MILLIS = 10;

    /** A game may have thousands of files, and looking at them must leave it the processor. */
    private static final int REST_PER_LOOK = 4;

    /** How long the files must be still for a save to count as whole. */
    private static final int STILL_MILLIS = 25;

    /** Files are dated by a clock that ticks less often than Java's, and so lags it. */
    private static final int FILE_CLOCK_LAG_MILLIS = 20;

    private final Set<File> files = new LinkedHashSet<>();
    private final long buildBegan;

    /** A file that was saved after {@code buildBegan}, or a folder that gained one since, has changed already. */
    InputWatcher(long buildBegan) {
        this.buildBegan = buildBegan;
    }

    void add(Path file) {
        files.add(file.toAbsolutePath().toFile());
    }

    void addAll(Collection<Path> paths) {
        for (Path path : paths) {
            add(path);
        }
    }

    /** Returns once the files have changed and are still again, so that a save is not read half done. */
    void awaitChange() throws InterruptedException {
        List<Long> seen = stamps();
        boolean changed = savedSinceBuildBegan();
        long rest = POLL_MILLIS;
        while (true) {
            Thread.sleep(changed ? STILL_MILLIS : rest);
            long began = System.nanoTime();
            List<Long> now = stamps();
            rest = Math.max(POLL_MILLIS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began) * REST_PER_LOOK);
            if (changed && now.equals(seen)) {
                return;
            }
            changed = changed || !now.equals(seen);
            seen = now;
        }
    }

    boolean savedSinceBuildBegan() {
        for (File file : files) {
            long saved = file.lastModified();
            // A file dated in the future must not cause one build after another.
            if (saved >= buildBegan - FILE_CLOCK_LAG_MILLIS && saved <= System.currentTimeMillis()) {
                return true;
            }
        }
        return false;
    }

    private List<Long> stamps() {
        List<Long> stamps = new ArrayList<>();
        for (File file : files) {
            stamps.add(file.lastModified());
            stamps.add(file.length());
        }
        return stamps;
    }
}
