package org.monkeyc.lib.platform.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.lib.platform.desktop.AtomicFiles;

class SavesTest {
    /** Players' saves are in these formats, so the bytes must never change. */
    @Test
    void theFormatOfASaveIsFixed() {
        assertThat(SavedState.encode("a\né")).containsExactly('a', '\n', 0xc3, 0xa9);
        assertThat(SavedState.encode("a\ud800")).containsExactly(0xfe, 0xff, 0, 'a', 0xd8, 0);
    }

    @Test
    void anyStringSurvivesASave() {
        for (String state : List.of("", "\ufeffmarked", "\0\r\n", "\udc00\ud800", "þÿ")) {
            assertThat(SavedState.decode(SavedState.encode(state))).isEqualTo(state);
        }
    }

    @Test
    void aSaveThatHadToWaitCountsAndIsPutInPlace(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("state.txt"), "half of the n");
        Files.writeString(folder.resolve("state.txt.new"), "newer");
        assertThat(new SaveFile(file).read()).asString().isEqualTo("newer");
        assertThat(file).hasContent("newer");

        Files.writeString(folder.resolve("state.txt.new"), "newer");
        new SaveFile(file).write(SavedState.encode("newest"));
        assertThat(file).hasContent("newest");
        assertThat(folder.toFile().list()).containsExactly("state.txt");
    }

    @Test
    void aFailedWriteLeavesNothingBehind(@TempDir Path folder) throws IOException {
        Path occupied = Files.createDirectories(folder.resolve("state/inside")).resolveSibling("");
        assertThatIOException().isThrownBy(() -> AtomicFiles.write(occupied, new byte[1]));
        assertThat(folder.toFile().list()).containsExactly("state");
    }
}
