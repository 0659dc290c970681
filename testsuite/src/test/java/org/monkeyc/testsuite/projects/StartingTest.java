package org.monkeyc.testsuite.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.project.Draft;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;

/** {@code monkeyc new} and {@code monkeyc init}. */
class StartingTest {
    private static final Run SILENT = new Run(0, "", "");

    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "--game --cerberus, Pong, main.cxs",
        "--cerberus, Bob's Tool, main.cxs",
        "--mojo2, Pong, main.monkey",
        "--module, My-Kit, examples/hello.monkey",
        "--module, mojo, examples/hello.monkey",
        "--module --cerberus, 2d, examples/hello.cxs"
    })
    void eachStarterIsFaultless(String options, String name, String program) {
        assertThat(Monkeyc.run((Object[])
                                ("new\n" + root.resolve(name) + "\n" + options.replace(' ', '\n')).split("\n"))
                        .status())
                .isZero();

        assertThat(root.resolve(name).resolve("monkey.toml")).content().startsWith("name = \"" + name + "\"\n");
        assertThat(new Workspace(root).monkeyc(name, "check", "--pedantic", program))
                .isEqualTo(SILENT);
        Run tested = Monkeyc.run("test", root.resolve(name));
        assertThat(tested.err()).isEmpty();
        assertThat(tested.out()).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void initFindsWhatOldCodeNeedsAndOverwritesNothing() throws IOException {
        Workspace work = new Workspace(root);
        work.write("old/src/main.monkey", """
                Import kit
                Import "absent.java"
                #If TARGET<>"glfw"
                #Error "unknown target"
                #End
                Function Main()
                #If LEVEL="1.10"
                    Print KIT
                #End
                End
                """);
        work.write("old/src/main.buildv87b/main.monkey", "Function Main()\nEnd\n");
        work.write("old/vendor/kit-1.0/kit.monkey", "Import kit.part\nImport shared\nConst KIT:=PART+SHARED");
        work.write("old/vendor/kit-1.0/part.monkey", "Const PART:=\"p\"");
        work.write("modules/shared/shared.monkey", "Const SHARED:=\"s\"");
        String expected = """
                name = "old"
                main = "src/main.monkey"
                like = "glfw"
                lenient = true

                [defines]
                LEVEL = "1.10"

                [modules]
                kit = { path = "vendor/kit-1.0/kit.monkey" }
                shared = { path = "../modules/shared" }
                """;

        assertThat(work.monkeyc("old", "init", "-DLEVEL=1.10").err()).isEmpty();

        assertThat(root.resolve("old/monkey.toml")).hasContent(expected);
        assertThat(work.monkeyc("old", "run").out()).isEqualTo("ps\n");
        assertThat(work.monkeyc("old", "init").err()).contains("here already");
        assertThat(root.resolve("old/monkey.toml")).hasContent(expected);
    }

    @Test
    void aDraftEscapesOnlyWhatItMust() {
        Draft draft = new Draft(root, "Bob's Gäme", root.resolve("a.monkey")).withDefine("A", "日\\\"$1\t");

        assertThat(draft.text()).contains("name = \"Bob's Gäme\"", "A = \"日\\\\\\\"$1\\t\"");
    }

    @Test
    void gitIgnoresWhatIsBuiltAndNothingElse() throws IOException {
        Display.require(Workspace.hasGit(), "git");
        Workspace work = new Workspace(root);
        Monkeyc.run("new", root.resolve("a"));
        for (String name : "a.jar a-linux-x64/b a-macos-arm64/b a-windows-x64.zip a-linux-notes/b".split(" ", -1)) {
            work.write("a/" + name, "");
        }

        work.commit("a");

        assertThat(work.git("a", "ls-files").lines())
                .containsExactly(".gitignore", "a-linux-notes/b", "main.monkey", "main_test.monkey", "monkey.toml");
    }

    @Test
    void initDoesNotGuessBetweenPrograms() throws IOException {
        Workspace work = new Workspace(root);
        work.write("a.monkey", "Function Main()\nEnd\n");
        work.write("main.monkey", "#Rem\nFunction Main()\nEnd\n#End\n");
        work.write("b.monkey", "Function Main()\nEnd\n");

        assertThat(work.monkeyc("", "init").err()).contains("a.monkey and b.monkey");
        assertThat(work.monkeyc("", "init", "c.monkey").status()).isEqualTo(2);
        assertThat(root.resolve("monkey.toml")).doesNotExist();
    }

    /** The jar holds the name of the game's folder of saves. */
    @Test
    void aProjectFileChangesNothingInAGame() throws IOException {
        Workspace work = new Workspace(root);
        work.write("pong/src/main.monkey", "Import mojo\nFunction Main()\nNew App\nEnd\n");
        assertThat(work.monkeyc("pong", "src/main.monkey", "--platforms=linux-x64"))
                .isEqualTo(SILENT);

        work.write("pong/monkey.toml", "name = 'other'\nmain = 'src/main.monkey'");
        assertThat(work.monkeyc("pong/src", "--platforms=linux-x64")).isEqualTo(SILENT);

        assertThat(root.resolve("pong/other.jar")).hasSameBinaryContentAs(root.resolve("pong/main.jar"));
    }
}
