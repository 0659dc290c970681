package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.cli.Main;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Runs the recipes of docs/build-tools.md as they are printed there. */
class RecipesTest {
    @TempDir
    Path project;

    @TempDir
    Path tools;

    @ParameterizedTest
    @CsvSource({"make, Makefile, odd $name #1: a=50%;", "ninja, build.ninja, odd $name #1: a"})
    void rebuildsExactlyWhenAnInputChanges(String tool, String buildFile, String folder) throws IOException {
        Display.require(isOnPath(tool), tool);
        Path modules = Files.createDirectory(project.resolve(folder));
        String manual = Files.readString(Path.of("../docs/build-tools.md"));
        Files.writeString(
                project.resolve(buildFile), manual.split("```" + tool + "\n")[1].split("```")[0]);
        Files.writeString(project.resolve("main.monkey"), "Import words\nFunction Main()\n\tPrint Word\nEnd\n");
        Path words = Files.writeString(modules.resolve("words.monkey"), "Const Word:=\"one\"\n");
        installCompiler(modules);

        assertThat(build(tool)).contains("compiling");
        assertThat(build(tool)).doesNotContain("compiling");

        Files.writeString(words, "Const Word:=\"two\"\n");
        Path jar = project.resolve("game.jar");
        Files.setLastModifiedTime(
                words, FileTime.from(Files.getLastModifiedTime(jar).toInstant().plus(Duration.ofMillis(10))));
        assertThat(build(tool)).contains("compiling");
        assertThat(InProcess.run(jar).out()).isEqualTo("two\n");

        Files.move(words, project.resolve("words.monkey"));
        assertThat(build(tool)).contains("compiling");
    }

    @Test
    void theDepfileListsAGamesDataAndItsFolder() throws IOException {
        Path main = Files.writeString(project.resolve("main.monkey"), "Import mojo\nFunction Main()\nEnd\n");
        Files.writeString(Files.createDirectory(project.resolve("main.data")).resolve("level 1.txt"), "");

        Monkeyc.build(main, project.resolve("a.jar"), "--depfile", project.resolve("a.d"));

        assertThat(project.resolve("a.d")).content().contains("main.data:\n", "main.data/level\\ 1.txt");
    }

    private void installCompiler(Path modules) throws IOException {
        String script = """
                #!/bin/sh
                echo compiling
                exec '%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s --modpath '%s' "$@"
                """.formatted(
                System.getProperty("java.home"), System.getProperty("java.class.path"), Main.class.getName(), modules);
        assertThat(Files.writeString(tools.resolve("monkeyc"), script).toFile().setExecutable(true))
                .isTrue();
    }

    private String build(String tool) {
        Run run = Child.of(tool)
                .in(project)
                .environment(Map.of("PATH", tools + File.pathSeparator + System.getenv("PATH")))
                .run();
        assertThat(run.status()).as(run.toString()).isZero();
        return run.out();
    }

    private static boolean isOnPath(String tool) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
    }
}
