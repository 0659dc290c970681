package org.monkeyc.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildStateTest {
    @TempDir
    Path folder;

    private Path source;
    private BuildState state;

    @BeforeEach
    void rememberABuild() throws IOException {
        source = Files.writeString(Files.createDirectory(folder.resolve("src")).resolve("main.monkey"), "one");
        state = new BuildState(folder.resolve("state"), "release");
        state.remember(List.of(source), List.of(folder.resolve("src")));
    }

    @Test
    void aNewDateChangesNothing() throws IOException {
        Files.setLastModifiedTime(source, FileTime.fromMillis(0));
        assertThat(state.isCurrent()).isTrue();
    }

    @Test
    void newContentsCallForABuild() throws IOException {
        Files.writeString(source, "two");
        assertThat(state.isCurrent()).isFalse();
    }

    @Test
    void soDoesADeletedFile() throws IOException {
        Files.delete(source);
        assertThat(state.isCurrent()).isFalse();
    }

    @Test
    void soDoesANewModule() throws IOException {
        Files.writeString(source.resolveSibling("os.monkey"), "");
        assertThat(state.isCurrent()).isFalse();
    }

    @Test
    void soDoOtherOptions() throws IOException {
        assertThat(new BuildState(state.file(), "debug").isCurrent()).isFalse();
    }
}
