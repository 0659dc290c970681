package org.monkeyc.testsuite.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Workspace;

class WatchTest {
    private static final int PATIENCE_SECONDS = 120;

    @Test
    void restartsOnEachSaveAndOutlastsErrors(@TempDir Path folder, @TempDir Path temporary) throws Exception {
        Path main = Files.writeString(folder.resolve("main.monkey"), program("", "\"first\""));
        Process watch = Monkeyc.process("run", "--watch", main)
                .environment(Map.of("TMPDIR", temporary.toString()))
                .start();
        try {
            BufferedReader output = watch.inputReader(UTF_8);
            await(output, "first");
            List<ProcessHandle> firstProgram = watch.children().toList();

            Path words = Files.createDirectory(folder.resolve("text")).resolve("words.monkey");
            Files.writeString(main, program("Import text.words", "Word"));
            await(output, "the build failed");
            Files.writeString(words, "Const Word:=\"second\"\n");
            await(output, "second");
            assertThat(firstProgram).isNotEmpty().noneMatch(ProcessHandle::isAlive);

            Files.writeString(words, "Const Word:=\"the third\"\n");
            await(output, "the third");
            List<ProcessHandle> lastProgram = watch.children().toList();

            watch.destroy();
            watch.waitFor();
            assertThat(lastProgram).noneMatch(ProcessHandle::isAlive);
            assertThat(temporary).isEmptyDirectory();
        } finally {
            watch.descendants().forEach(ProcessHandle::destroyForcibly);
            watch.destroyForcibly();
        }
    }

    @Test
    void followsTheProjectsFileThroughAMistake(@TempDir Path root) throws Exception {
        Workspace project = new Workspace(root);
        project.write("a.monkey", program("", "\"first\""));
        project.write("b.monkey", program("", "\"second\""));
        project.write("monkey.toml", "main = 'a.monkey'");
        Process watch = project.command("", List.of(), "run", "--watch")
                .environment(Map.of(
                        "TMPDIR", Files.createDirectory(root.resolve("tmp")).toString()))
                .start();
        try {
            BufferedReader output = watch.inputReader(UTF_8);
            await(output, "first");
            project.write("monkey.toml", "mian = 'b.monkey'");
            await(output, "did you mean 'main'?");
            project.write("monkey.toml", "main = 'b.monkey'");
            await(output, "second");
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    /** It goes on until it is stopped. */
    private static String program(String imports, String word) {
        return imports + "\nExtern\nFunction Sleep:Void(millis:Int)=\"java.lang.Thread.sleep\"\nPublic\n"
                + "Function Main()\n\tPrint " + word + "\n\tSleep 600000\nEnd\n";
    }

    private static void await(BufferedReader output, String text) throws Exception {
        CompletableFuture<String> seen =
                CompletableFuture.supplyAsync(() -> readUntil(output, text), task -> new Thread(task).start());
        assertThat(seen.get(PATIENCE_SECONDS, TimeUnit.SECONDS)).contains(text);
    }

    private static String readUntil(BufferedReader output, String text) {
        StringBuilder seen = new StringBuilder();
        try {
            String line;
            while (seen.indexOf(text) < 0 && (line = output.readLine()) != null) {
                seen.append(line).append('\n');
            }
        } catch (IOException e) {
            seen.append(e);
        }
        return seen.toString();
    }
}
