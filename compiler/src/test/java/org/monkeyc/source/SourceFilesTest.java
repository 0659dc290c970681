package org.monkeyc.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceFilesTest {
    @TempDir
    Path folder;

    @Test
    void textInMemoryHidesTheDiskAndIsNoDependency() throws IOException {
        Path edited = Files.writeString(folder.resolve("edited.monkey"), "old");
        Path saved = Files.writeString(folder.resolve("saved.monkey"), "saved");
        SourceFiles files = new SourceFiles(Map.of(edited, "new\r\n"));

        assertThat(files.read(edited).text()).isEqualTo("new\n");
        assertThat(files.read(saved).text()).isEqualTo("saved");
        assertThat(files.filesRead()).containsExactly(saved);
    }

    @Test
    void filesInMemoryMakeTheirFolders() {
        Path file = folder.resolve("kit/parts/bolt.monkey");
        SourceFiles files = new SourceFiles(Map.of(file, ""));

        assertThat(files.isFolder(folder.resolve("kit"))).isTrue();
        assertThat(files.list(folder)).containsExactly("kit");
        assertThat(files.findExact(folder, "kit\\parts/../parts/bolt.monkey")).isEqualTo(file);
    }

    @Test
    void letterCaseCountsUnlessItIsWaived() throws IOException {
        Path file =
                Files.createFile(Files.createDirectory(folder.resolve("Data")).resolve("Ship.PNG"));
        SourceFiles files = new SourceFiles();

        assertThat(files.findExact(folder, "data/ship.png")).isNull();
        assertThat(files.findIgnoringCase(folder, "data/ship.png")).containsExactly(file);
    }

    @Test
    void aNameThatNoFileCanHaveIsNotFound() {
        assertThat(new SourceFiles().findExact(folder, "a\0b")).isNull();
    }
}
