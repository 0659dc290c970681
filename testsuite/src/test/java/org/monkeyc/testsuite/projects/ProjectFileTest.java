package org.monkeyc.testsuite.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;

class ProjectFileTest {
    private static final Run SILENT = new Run(0, "", "");

    @TempDir
    Path root;

    private Workspace work = new Workspace(Path.of(""));

    @BeforeEach
    void open() {
        work = new Workspace(root);
    }

    @Test
    void givesTheMainFileAndOptionsFromAnyFolderOfTheProject() throws IOException {
        writePong();

        assertThat(work.monkeyc("pong/lib", "--depfile", "deps")).isEqualTo(SILENT);

        assertThat(InProcess.run(root.resolve("pong/pong.jar")).out()).isEqualTo("lib glfw 3 debug label\n");
        assertThat(root.resolve("pong/lib/deps")).content().contains("monkey.toml");
    }

    @Test
    void aWrongPathToTheMainFileHasItsLine() throws IOException {
        work.write("monkey.toml", "\nmain = \"src\\main.monkey\"");
        assertThat(work.monkeyc("").err()).contains("monkey.toml:2:", "write paths with '/'");

        work.write("monkey.toml", "\nmain = 'absent.monkey'");
        assertThat(work.monkeyc("").err()).contains("monkey.toml:2:1: error: there is no file absent.monkey");
    }

    @Test
    void aMainFileMayBeCalledAsACommandIs() throws IOException {
        work.write("init", "Function Main()\nPrint 1\nEnd\n");

        assertThat(work.monkeyc("", "--lang", "monkey", "-o", "a.jar", "init")).isEqualTo(SILENT);

        assertThat(InProcess.run(root.resolve("a.jar")).out()).isEqualTo("1\n");
    }

    @Test
    void theCommandLineWins() throws IOException {
        writePong();
        work.write("other/kit.monkey", "Const KIT:=\"other\"");

        Run run = work.monkeyc("pong", "run", "-DLEVELS=4", "--config=release", "--like=jvm", "--modpath=../other");

        assertThat(run).isEqualTo(new Run(0, "other jvm label\n", ""));
    }

    @Test
    void anotherFileOfTheProjectGetsItsOptionsButNotItsNameOrItsSaves() throws IOException {
        writePong();
        Files.copy(root.resolve("pong/src/main.monkey"), root.resolve("pong/editor.monkey"));

        assertThat(work.monkeyc("", "pong/editor.monkey")).isEqualTo(SILENT);

        assertThat(InProcess.run(root.resolve("editor.jar")).out()).isEqualTo("lib glfw 3 debug\n");
    }

    @Test
    void aFileOutsideTheProjectOrInARepositoryOfItsOwnIsUnrelated() throws IOException {
        work.write("broken/monkey.toml", "nonsense");
        work.write("broken/clone/.git", "");
        for (String file : new String[] {"outside.monkey", "broken/clone/a.monkey", "broken/b.monkey"}) {
            work.write(file, "Function Main()\nEnd\n");
        }

        assertThat(work.monkeyc("broken", "check", "../outside.monkey")).isEqualTo(SILENT);
        assertThat(work.monkeyc("broken", "check", "clone/a.monkey")).isEqualTo(SILENT);
        assertThat(work.monkeyc("broken", "check", "--no-project", "b.monkey")).isEqualTo(SILENT);
        assertThat(work.monkeyc("broken", "check", "b.monkey").err()).contains("monkey.toml:1:");
    }

    @Test
    void argumentsFollowTwoDashes() throws IOException {
        work.write("monkey.toml", "main = 'echo.monkey'");
        work.write("echo.monkey", "Import os\nFunction Main()\nPrint \",\".Join(AppArgs()[1..])\nEnd\n");

        assertThat(work.monkeyc("", "run", "--", "a.monkey", "--b")).isEqualTo(new Run(0, "a.monkey,--b\n", ""));
    }

    @Test
    void eachMistakeHasItsLineAndAHintAlsoWhenTheTextIsRecalled() throws IOException {
        work.write("monkey.toml", """
                mian = "main.monkey"
                modpath = "lib"
                [modules]
                kit = { git = "--upload-pack=x", rev = "main" }
                kat = { git = "ext::x", rev = "1234567" }
                [java]
                dependencies = ["a:..:1"]
                lenient = true
                """);

        Run first = work.monkeyc("", "check");

        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err())
                .containsSubsequence(
                        "monkey.toml:1:1: error: unknown key 'mian'",
                        "did you mean 'main'?",
                        "monkey.toml:2:1: error: 'modpath' takes a list, not a string",
                        "modpath = [\"lib\"]",
                        "monkey.toml:4:9: error: '--upload-pack=x' is not the URL",
                        "'main' is not the hash of a commit",
                        "monkey.toml:5:9: error: 'ext::x' is not the URL",
                        "monkey.toml:7:17: error: 'a:..:1' is not GROUP:ARTIFACT:VERSION",
                        "'lenient' belongs above the first [table]");
        assertThat(work.monkeyc("", "check")).isEqualTo(first);
        try (Stream<Path> kept = Files.list(root.resolve("home/cache/monkeyc/toml"))) {
            Path file = kept.findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length - 1]++;
            Files.write(file, bytes);
        }
        assertThat(work.monkeyc("", "check")).isEqualTo(first);
    }

    @Test
    void modulesBringTheirOwnAndTheProjectSettlesAConflict() throws IOException {
        String project = "main = 'main.monkey'\n[modules]\na = { path = '../a' }\nb = { path = '../some-b' }\n";
        work.write("game/main.monkey", "Import a\nImport b.part\nImport b\nFunction Main()\nPrint A+B+PART+C\nEnd\n");
        work.write("a/a.monkey", "Import c\nConst A:=\"a\"");
        work.write("a/monkey.toml", "[modules]\nc = { path = '../c1' }\n[defines]\nLEAK = true");
        work.write("some-b/src/entry.monkey", "#If LEAK\n#Error \"leak\"\n#End\nConst B:=\"b\"");
        work.write("some-b/src/part.monkey", "Const PART:=\"p\"");
        work.write("some-b/monkey.toml", "main = 'src/entry.monkey'\n[modules]\nc = { path = '../c2' }");
        work.write("c1/c.monkey", "Const C:=\"1\"");
        work.write("c2/c/c.monkey", "Const C:=\"2\"");

        work.write("game/monkey.toml", project);
        assertThat(work.monkeyc("game").err()).contains("different versions of the module 'c'");

        work.write("game/monkey.toml", project + "c = { path = '../c2' }");
        assertThat(work.monkeyc("game", "run")).isEqualTo(new Run(0, "abp2\n", ""));
    }

    private void writePong() throws IOException {
        work.write("pong/monkey.toml", """
                name = "pong"
                main = "src/main.monkey"
                modpath = ["lib"]
                like = "glfw"
                config = "debug"
                [defines]
                LEVELS = 3
                GLFW_APP_LABEL = "label"
                """);
        work.write("pong/lib/kit.monkey", "Const KIT:=\"lib\"");
        work.write("pong/src/main.monkey", """
                Import kit
                #If TARGET="glfw"
                Const BRANCH:="glfw"
                #Else
                Const BRANCH:="jvm"
                #End
                Function Main()
                    Local said:=KIT+" "+BRANCH
                #If LEVELS=3
                    said+=" 3"
                #End
                #If CONFIG="debug"
                    said+=" debug"
                #End
                #If GLFW_APP_LABEL="label"
                    said+=" label"
                #End
                    Print said
                End
                """);
    }
}
