package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.cli.Main;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;

/** A build leaves alone what is slow to start: picocli, and the JVM's linking of lambdas and of records' methods. */
class StartUpTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bench/hello/hello.monkey",
                "bench/programs/containers.monkey",
                "bench/other-languages/shoo_swarm.shoo",
                "bench/other-languages/bookmonkey_collections.mky",
                "bench/other-languages/monkeyscript_closures.ms",
                "examples/afterglow/afterglow.monkey"
            })
    void loadsNothingThatIsSlowToStart(String source, @TempDir Path folder) {
        Run build = Child.java("-Xlog:class+load", "-cp", System.getProperty("java.class.path"), Main.class.getName())
                .arguments(Path.of("..", source), "-o", folder.resolve("out.jar"))
                .run();

        assertQuick(build);
    }

    @Test
    void norDoesAProjectWhoseFileWasReadBefore(@TempDir Path folder) throws IOException {
        Workspace project = new Workspace(folder);
        project.write("main.monkey", "Import kit\nFunction Main()\nEnd\n");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("kit.zip")))) {
            zip.putNextEntry(new ZipEntry("kit.monkey"));
        }
        project.write("monkey.toml", "main = 'main.monkey'\n[defines]\nA = 1\n[modules]\nkit = { path = 'kit.zip' }");
        assertThat(project.monkeyc("")).isEqualTo(new Run(0, "", ""));

        assertQuick(project.command("", List.of("-Xlog:class+load")).run());
    }

    private static void assertQuick(Run build) {
        assertThat(build.status()).isZero();
        assertThat(build.out().lines())
                .anyMatch(line -> line.contains("org.monkeyc.driver.Driver "))
                .noneMatch(line -> line.contains(" picocli.") || line.contains(" org.tomlj."))
                .noneMatch(line -> line.contains(" org.monkeyc.tools.") || line.contains(" org.monkeyc.ship."))
                .noneMatch(line -> line.contains(" java.lang.runtime.ObjectMethods "))
                .noneMatch(line ->
                        line.matches(".* (org\\.monkeyc|java\\.util\\.(regex|stream|ArrayDeque)).*\\$\\$Lambda.*"));
    }
}
