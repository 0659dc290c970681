package org.monkeyc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A change that comes while the build runs, before the first poll, must not be lost. */
class InputWatcherTest {
    private static final long MINUTE = 60_000;

    private final long buildBegan = System.currentTimeMillis() - MINUTE;

    @TempDir
    private Path folder;

    @Test
    void seesAFileThatWasSavedDuringTheBuild() throws IOException {
        assertThat(hasChanged(Files.createFile(folder.resolve("a")), buildBegan + 1000))
                .isTrue();
    }

    @Test
    void seesAFolderThatGainedAFileDuringTheBuild() throws IOException {
        assertThat(hasChanged(folder, buildBegan + 1000)).isTrue();
    }

    @Test
    void ignoresDatesBeforeTheBuildAndInTheFuture() throws IOException {
        assertThat(hasChanged(folder, buildBegan - MINUTE)).isFalse();
        assertThat(hasChanged(folder, buildBegan + 60 * MINUTE)).isFalse();
    }

    private boolean hasChanged(Path path, long dated) throws IOException {
        Files.setLastModifiedTime(path, FileTime.fromMillis(dated));
        InputWatcher watcher = new InputWatcher(buildBegan);
        watcher.add(path);
        return watcher.savedSinceBuildBegan();
    }
}
