package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.api.Choices;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.testsuite.harness.InProcess;

class ApiTest {
    @Test
    void compilesFromMemoryToMemory() {
        Result result = Compilation.ofText(
                        "main.monkey", "Import ship\nFunction Main()\n\tPrint New Ship().name\nEnd\n")
                .source(Path.of("ship.monkey"), "Class Ship\n\tField name:=\"Argo\"\nEnd\n")
                .optimise(false)
                .compile();

        assertThat(result.problems()).isEmpty();
        assertThat(result.classes()).containsKey(result.mainClass().orElseThrow());
        assertThat(result.classes().keySet()).anyMatch(name -> name.endsWith("Ship"));
        assertThat(result.filesRead()).isEmpty();
        assertThat(result.timings()).containsKeys("parse", "check", "generate");
    }

    @Test
    void givesTheEndAndTheHintOfAProblem() {
        Result result = Compilation.ofText("a.monkey", "Function Main()\n\tPrnt 1\nEnd\n")
                .check();

        Problem problem = result.problems().get(0);
        assertThat(problem.endLine() + ":" + problem.endColumn()).isEqualTo("2:6");
        assertThat(problem.hint()).isEqualTo("did you mean 'Print'?");
    }

    @Test
    void aProblemCanBeMadeWithoutAnEndOrAHint() {
        assertThat(new Problem(Problem.Kind.ERROR, "code", "text", "a.monkey", 2, 3, "shown"))
                .isEqualTo(new Problem(Problem.Kind.ERROR, "code", "text", "a.monkey", 2, 3, "shown", 2, 3, null));
    }

    @Test
    void givesProblemsWithTheirPlaces() {
        Result result = Compilation.ofText("a.monkey", "Function Main()\n\tPrint missing\nEnd\n")
                .compile();

        assertThat(result.status()).isEqualTo(Status.ERRORS);
        assertThat(result.classes()).isEmpty();
        assertThat(result.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo(Problem.Kind.ERROR);
            assertThat(problem.file() + ":" + problem.line() + ":" + problem.column())
                    .isEqualTo("a.monkey:2:8");
            assertThat(problem.rendered()).isEqualTo(result.diagnosticsText(false));
            assertThat(result.diagnosticsJson()).contains("\"code\":\"" + problem.code() + "\"");
        });
    }

    @Test
    void refusesUnknownNamesAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Compilation.of(Path.of("a.monkey")).platform("amiga"))
                .withMessageContaining("linux-x64");
    }

    @Test
    void refusesAPathOfAnotherFileSystem() {
        Path inImage = Path.of(URI.create("jrt:/java.base"));
        assertThatIllegalArgumentException().isThrownBy(() -> Compilation.of(inImage));
    }

    /** Or else --watch would rebuild without end while its own output goes to such a file. */
    @Test
    void aPlainFileIsNotAmongTheFoldersSearched(@TempDir Path folder) throws IOException {
        Path log = Files.createFile(folder.resolve("log"));
        Path main = Files.writeString(folder.resolve("main.monkey"), "Import absent\nFunction Main()\nEnd\n");
        assertThat(Compilation.of(main).check().foldersSearched())
                .contains(folder)
                .doesNotContain(log);
    }

    @Test
    void compilationsSideBySideGiveTheSameBytesAsAlone(@TempDir Path folder) throws IOException {
        List<CompletableFuture<Path>> jars = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            int number = i;
            jars.add(CompletableFuture.supplyAsync(
                    () -> numbered(number, folder.resolve(number + ".jar")), task -> new Thread(task).start()));
        }
        for (int i = 0; i < jars.size(); i++) {
            Path jar = jars.get(i).join();
            assertThat(InProcess.run(jar).out()).isEqualTo(i + "\n");
            assertThat(jar).hasBinaryContent(Files.readAllBytes(numbered(i, folder.resolve("alone.jar"))));
        }
    }

    @Test
    void isATool() {
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out);

        assertThat(ToolProvider.findFirst("monkeyc").orElseThrow().run(writer, writer, "--version"))
                .isZero();
        assertThat(out.toString().strip()).isEqualTo("monkeyc " + Choices.version());
    }

    private static Path numbered(int number, Path jar) {
        String text = "Function Main()\n\tLocal s:=New IntStack\n\ts.Push " + number + "\n\tPrint s.Pop()\nEnd\n";
        assertThat(Compilation.ofText("main.monkey", text).writeJar(jar).problems())
                .isEmpty();
        return jar;
    }
}
