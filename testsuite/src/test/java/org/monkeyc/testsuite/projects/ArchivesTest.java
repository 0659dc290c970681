package org.monkeyc.testsuite.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Run;

/** Modules in jars and zips. */
class ArchivesTest {
    @TempDir
    Path folder;

    @Test
    void aModuleBringsItsNeighboursAndJavaAndIsNamedInATrace() throws IOException {
        Path zip = zip(
                "kit.zip",
                Map.of(
                        "kit/kit.monkey",
                                text("Import part\nImport \"native/Kit.java\"\nExtern\nFunction Two:Int()=\"Kit.two\""),
                        "kit/part.monkey", text("Function At(i)\nReturn [1][i]\nEnd"),
                        "kit/native/Kit.java", text("class Kit { static int two() { return 2; } }")));
        Path jar = folder.resolve("out.jar");

        Result result = program("Import kit", "Print Two()\nPrint At(Two())")
                .modulePath(zip)
                .writeJar(jar);

        assertThat(result.problems()).isEmpty();
        assertThat(result.filesRead()).containsExactly(zip);
        Run run = InProcess.run(jar);
        assertThat(run.out()).isEqualTo("2\n");
        assertThat(run.err()).contains("part.monkey:2");
    }

    @Test
    void aLibraryOnTheClassPathBringsItsDataButHidesNoStandardModule() throws IOException {
        Path jar = zip(
                "kit.jar",
                Map.of(
                        "kit/kit.monkey", text("Import mojo\nImport \"data/level.txt\""),
                        "mojo.monkey", text("nonsense"),
                        "kit/data/level.txt", text("level 1")));

        Result result = program("Import kit", "New App").classPath(jar).compile();

        assertThat(result.problems()).isEmpty();
        assertThat(result.resources().get("org/monkeyc/game/data/level.txt")).isEqualTo(text("level 1"));
    }

    @Test
    void anImportedJarMayLieInAZipAndHoldModules() throws IOException {
        byte[] inner = Files.readAllBytes(zip("inner.jar", Map.of("deep.monkey", text("Const DEEP:=7"))));
        Path zip = zip("kit.zip", Map.of("kit.monkey", text("Import \"inner.jar\"\nImport deep"), "inner.jar", inner));

        Result result = program("Import kit", "Print DEEP").module("kit", zip).compile();

        assertThat(result.problems()).isEmpty();
        assertThat(result.filesRead()).containsExactly(zip);
    }

    @Test
    void anErrorNamesTheArchiveAndTheFile() throws IOException {
        Path zip = zip("kit.zip", Map.of("kit/kit.monkey", text("\nConst A:=B"), "../outside.monkey", text("")));

        Result result = program("Import kit", "Print A").modulePath(zip).check();

        assertThat(result.problems())
                .extracting(Problem::file)
                .containsExactly(Path.of(zip + "!", "kit", "kit.monkey").toString());
    }

    private Compilation program(String imports, String statements) {
        return Compilation.ofText(
                folder.resolve("main.monkey").toString(), imports + "\nFunction Main()\n" + statements + "\nEnd\n");
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return folder.resolve(name);
    }

    private static byte[] text(String text) {
        return text.getBytes(UTF_8);
    }
}
