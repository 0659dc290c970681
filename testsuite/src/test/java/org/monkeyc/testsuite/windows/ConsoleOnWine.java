package org.monkeyc.testsuite.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Wine;

/** Where a console program's output goes: a console, a file, a pipe, or nowhere. */
class ConsoleOnWine {
    private final Path folder;

    ConsoleOnWine(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void aConsoleShowsAnyTextAndGetsItsCodePageBack() throws IOException {
        Path jar = build("Print \"Größe\"\nPrint \"Привет€\"\nError \"déjà\"");
        Path script = Files.writeString(
                folder.resolve("show.cmd"),
                "@" + Wine.spell(Wine.javaHome()) + "\\bin\\java -jar main.jar\r\n@chcp\r\n");
        assertThat(Wine.inConsole("cmd", "/c", script).in(folder).run().out())
                .containsSubsequence("Größe", "Привет€", "déjà", "437");

        Run redirected = Wine.java("-jar", jar).run();
        assertThat(redirected.out()).isEqualTo("Größe\nПривет€\n");
        assertThat(redirected.err()).startsWith("runtime error: déjà\n");
    }

    @Test
    void inputIsReadFromAFileAndFromAConsole() throws IOException {
        Path jar = build("Local line:=ReadLine()\nPrint \"got \"+line.Length+\" \"+line[2]");
        byte[] line = "Größe\r\n".getBytes(StandardCharsets.UTF_8);
        assertThat(Wine.java("-jar", jar).input(line).run().out()).isEqualTo("got 5 246\n");
        assertThat(Wine.inConsole(Wine.javaHome().resolve("bin/java.exe"), "-jar", jar)
                        .environment(Map.of("LC_ALL", "C.UTF-8"))
                        .input(line)
                        .run()
                        .out())
                .containsSubsequence("got", "5", "246");
    }

    @Test
    void aDoubleClickedProgramOutlivesItsOutput() throws IOException {
        Path jar = build("For Local i:=0 Until 200\nPrint i\nNext\nExitApp 5+Execute( \"echo reached>after.txt\" )");
        assertThat(Wine.javaw("-jar", jar).in(folder).run().status()).isEqualTo(5);
        assertThat(folder.resolve("after.txt")).content().startsWith("reached");
    }

    @Test
    void aClosedPipeEndsAProgramAndAFullDiskIsAnError() throws IOException {
        build("Repeat\nPrint \"more\"\nForever");
        assertThat(flood("| head -1")).isEqualTo(new Run(0, "more\n", ""));
        Run full = flood(">/dev/full");
        assertThat(full.status()).isEqualTo(1);
        assertThat(full.err()).startsWith("error: cannot write to standard output");
    }

    private Run flood(String redirection) {
        String command = "wine \"$0/bin/java.exe\" -jar main.jar " + redirection;
        return Child.of("bash", "-o", "pipefail", "-c", command, Wine.javaHome())
                .in(folder)
                .run();
    }

    private Path build(String main) throws IOException {
        Path source = Files.writeString(
                folder.resolve("main.monkey"), "Import os\nImport console\nFunction Main()\n" + main + "\nEnd\n");
        return Monkeyc.build(source, folder.resolve("main.jar"));
    }
}
