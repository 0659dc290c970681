package org.monkeyc.testsuite.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.api.Choices;
import org.monkeyc.runtime.Launcher;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

class CommandLineTest {
    private static final String HELLO = "Function Main()\n\tPrint \"hello\"\nEnd\n";

    @TempDir
    Path folder;

    private Path hello;

    @BeforeEach
    void writeHello() throws IOException {
        hello = write("my hello.v2.monkey", HELLO);
    }

    @Test
    void aBuildIsSilentAndNamesTheJarAfterTheFile() {
        assertThat(Monkeyc.process(hello).in(folder).run()).isEqualTo(new Run(0, "", ""));
        assertThat(Child.java("-jar", folder.resolve("my hello.v2.jar")).run()).isEqualTo(new Run(0, "hello\n", ""));
    }

    @Test
    void classesRunWithTheRuntime() throws URISyntaxException {
        assertThat(Monkeyc.run(hello, "-d", folder.resolve("out")).status()).isZero();

        String classPath = folder.resolve("out") + File.pathSeparator + runtime();
        assertThat(Child.java("-cp", classPath, "monkey.Main").run().out()).isEqualTo("hello\n");
    }

    @Test
    void aThinJarNamesTheRuntimeAndLeavesItOut() throws IOException {
        Path jar = Monkeyc.build(hello, folder.resolve("thin.jar"), "--thin");

        try (JarFile thin = new JarFile(jar.toFile())) {
            assertThat(thin.getManifest().getMainAttributes().getValue("Class-Path"))
                    .isEqualTo("monkey-runtime.jar");
            assertThat(thin.stream()).noneMatch(entry -> entry.getName().startsWith("org/monkeyc/runtime/"));
        }
    }

    @Test
    void runPassesOnArgumentsAndStatusAndLeavesNothing() throws IOException {
        Path source = write(
                "echo.monkey", "Import os\nFunction Main()\n\tPrint \"|\".Join(AppArgs()[1..])\n\tExitApp 7\nEnd\n");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));

        Run run = Monkeyc.process("run", source, "--help", "two words", "-o", "@file")
                .environment(Map.of("TMPDIR", temporary.toString()))
                .in(temporary)
                .run();

        assertThat(run).isEqualTo(new Run(7, "--help|two words|-o|@file\n", ""));
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void runPassesOnStandardInput() throws IOException {
        Path source = Path.of("cases/shoo/reading_input.shoo");
        byte[] input = Files.readAllBytes(source.resolveSibling("reading_input.in"));

        assertThat(Monkeyc.process("run", source).input(input).run().out())
                .isEqualTo(Files.readString(source.resolveSibling("reading_input.out"), UTF_8));
    }

    @Test
    void definesConfigAndModulePathReachTheProgram() throws IOException {
        write("lib/extra.monkey", "Function Extra$()\n\tReturn \"extra\"\nEnd\n");
        Path source = write("main.monkey", """
                Import extra
                Function Main()
                #If CONFIG="debug" And LEVELS=3 And FAST And TARGET="glfw"
                    Print Extra()
                #End
                End
                """);
        Object[] options = {
            "--modpath", folder.resolve("lib"), "--config=debug", "-DLEVELS=3", "-DFAST", "-DTARGET=glfw"
        };

        assertThat(InProcess.run(Monkeyc.build(source, folder.resolve("a.jar"), options))
                        .out())
                .isEqualTo("extra\n");
    }

    @Test
    void listingsGoToStandardOutputAndTimingsToStandardError() {
        assertThat(Monkeyc.run(hello, "--emit", "ir").out()).contains("\"hello\"");

        Run bytecode = Monkeyc.run(hello, "--emit", "bytecode", "--timings");
        assertThat(bytecode.out()).contains("LDC \"hello\"");
        assertThat(bytecode.err()).containsPattern("(?m)^check +\\d+\\.\\d ms$").contains("total");
    }

    @Test
    void theExtensionOrTheOptionChoosesTheLanguage() throws IOException {
        Path unnamed = write("program.txt", HELLO);

        assertThat(Monkeyc.run("check", write("LOUD.MONKEY", HELLO)).status()).isZero();
        assertThat(Monkeyc.run("check", unnamed).err()).contains("--lang");
        assertThat(Monkeyc.run("check", "--lang", "monkey", unnamed).status()).isZero();
        assertThat(Monkeyc.run("check", "--lang", "shoo", hello).status()).isOne();
    }

    @Test
    void diagnosticsComeAsTextColourOrJson() throws IOException {
        Path wrong = write("wrong.monkey", "Function Main()\n\tPrint missing\nEnd\n");

        assertThat(Monkeyc.run("check", wrong).err()).startsWith(wrong + ":2:8: error:");
        assertThat(Monkeyc.run("check", wrong, "--color=always").err()).contains("\u001b[");
        assertThat(Monkeyc.run("check", wrong, "--diagnostics=json").err()).startsWith("{\"diagnostics\":[{");
    }

    @Test
    void noSourceOrInputIsOverwritten() throws IOException {
        Path other = write("other.monkey", "' not even imported\n");
        Path unnamed = write("program.txt", HELLO);
        Path link = Files.createSymbolicLink(folder.resolve("link.jar"), other);

        assertThat(Stream.of(
                        Monkeyc.run(hello, "-o", hello),
                        Monkeyc.run(hello, "-o", other),
                        Monkeyc.run(hello, "-o", link),
                        Monkeyc.run(hello, "-o", folder.resolve("a.jar"), "--depfile", folder.resolve("a.jar")),
                        Monkeyc.run(hello, "-o", folder.resolve("a.jar"), "--depfile", other),
                        Monkeyc.run(unnamed, "--lang", "monkey", "-o", unnamed)))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(2);
                    assertThat(run.err()).contains("cannot write").hasLineCount(1);
                });
        assertThat(hello).hasContent(HELLO);
        assertThat(unnamed).hasContent(HELLO);
        assertThat(other).hasContent("' not even imported\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check                             | no FILE was given",
                "absent.monkey                     | no such file",
                "a.monkey b.monkey                 | expected one FILE",
                "a.monkey --lenent                 | did you mean --lenient",
                "a.monkey --watch                  | an option of 'monkeyc run'",
                "-o a.jar run a.monkey             | -o is not an option of run",
                "a.monkey -o                       | missing required parameter",
                "a.monkey -o a.jar -d out          | cannot be used together",
                "a.monkey --config fast            | debug or release",
                "a.monkey --lang c                 | there is no language",
                "a.monkey --disable all            | there is no pass",
                "a.monkey -D1=2                    | not the name of a config variable",
                "a.monkey --package p              | needs --library",
                "run --frames none a.monkey        | whole number",
                "run --screenshot a.monkey b.monkey | .png",
            })
    void wrongUsageGetsStatusTwo(String line, String complaint) {
        Run run = Monkeyc.run((Object[]) line.split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("monkeyc: error: ").contains(complaint);
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "run --help", "check --help", "new --help", "init --help"})
    void theManualHasEveryOption(String line) throws IOException {
        String help = Monkeyc.run((Object[]) line.split(" ")).out();
        String[] options = Pattern.compile("--[a-z-]+")
                .matcher(help)
                .results()
                .map(MatchResult::group)
                .toArray(String[]::new);

        assertThat(Files.readString(Path.of("../docs/command-line.md"))).contains(options);
    }

    @Test
    void eachPassHasASwitch() {
        for (String pass : Choices.passes().keySet()) {
            assertThat(Monkeyc.run(hello, "--emit=ir", "--disable", pass).status())
                    .isZero();
        }
        assertThat(Monkeyc.run(
                        hello,
                        "--emit=ir",
                        "--no-opt",
                        "--enable",
                        String.join(",", Choices.passes().keySet())))
                .isEqualTo(Monkeyc.run(hello, "--emit=ir"));
    }

    @Test
    void starterProjectsBuildAndReplaceNothing() throws IOException {
        Path console = folder.resolve("My \"first\" ${app}");
        Path game = folder.resolve("Space Game");

        assertThat(Monkeyc.run("new", console).status()).isZero();
        assertThat(Monkeyc.run("new", game, "--game", "--maven").status()).isZero();

        Path jar = Monkeyc.build(console.resolve("main.monkey"), folder.resolve("a.jar"), "--pedantic");
        assertThat(InProcess.run(jar).out()).isEqualTo("Hello from My first app!\n");
        assertThat(Monkeyc.run("check", game.resolve("src/main/monkey/main.monkey")))
                .isEqualTo(new Run(0, "", ""));
        assertThat(game.resolve("src/main/monkey/main.monkey"))
                .content()
                .containsPattern("#GLFW_APP_LABEL=\"space-game-[0-9a-f]{8}\"");
        assertThat(Monkeyc.process("test", "Space Game").in(folder).run().out()).endsWith("1 passed, 0 failed\n");
        assertThat(game.resolve("pom.xml")).content().contains("<artifactId>space-game</artifactId>");
        assertThat(Monkeyc.run("new", folder).err()).contains("already exists");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling(""));
        return Files.writeString(folder.resolve(name), text);
    }

    private static Path runtime() throws URISyntaxException {
        return Path.of(Launcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }
}
