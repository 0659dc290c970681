package org.monkeyc.testsuite.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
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
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void inputIsReadFromAFileAndFromAConsole() throws IOException, InterruptedException {
        Path jar = build("Local line:=ReadLine().Trim()\nPrint \"got:\"+line.Length+\":\"+line[2]");
        assertThat(Wine.java("-jar", jar)
                        .input("Größe\r\n".getBytes(UTF_8))
                        .run()
                        .out())
                .isEqualTo("got:5:246\n");

        Process console = Wine.inConsole(Wine.javaHome().resolve("bin/java.exe"), "-jar", jar)
                .start();
        try {
            // Until Wine has begun to read, the terminal turns Enter into a line feed, so it is repeated.
            PrintStream keys = new PrintStream(console.getOutputStream(), true, UTF_8);
            keys.print("Größe");
            while (!console.waitFor(500, TimeUnit.MILLISECONDS)) {
                keys.print('\r');
                keys.flush();
            }
            assertThat(console.getInputStream().readAllBytes()).asString(UTF_8).contains("got:5:246");
        } finally {
            console.destroyForcibly();
        }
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
