package org.monkeyc.testsuite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;

/** The console programs under examples/ do what they say. */
class ExamplesTest {
    @TempDir
    Path folder;

    private Path build(String name) {
        return Monkeyc.build(Path.of("../examples", name + ".monkey"), folder.resolve(name + ".jar"));
    }

    @Test
    void theMazeHasAWayFromCornerToCorner() throws IOException {
        List<String> lines = InProcess.run(build("maze")).out().lines().toList();

        assertThat(lines).hasSize(17);
        assertThat(lines.get(1)).startsWith("|()");
        assertThat(lines.get(15)).endsWith("()|");
    }

    @Test
    void wordsAreRankedByCountAndThenByName() throws IOException {
        Path text = Files.writeString(folder.resolve("text.txt"), "The cat, the hat; THE bat and the cat.");

        String out = Child.java("-jar", build("wordcount"), text).run().out();

        assertThat(out.lines().map(String::strip)).containsExactly("4 the", "2 cat", "1 and", "1 bat", "1 hat");
    }
}
