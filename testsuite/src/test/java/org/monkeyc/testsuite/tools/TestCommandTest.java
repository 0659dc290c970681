package org.monkeyc.testsuite.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.TestReport;
import org.monkeyc.api.TestResult;
import org.monkeyc.api.TestResult.Verdict;
import org.monkeyc.api.Tests;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;
import org.w3c.dom.Element;

/** {@code monkeyc test}, the module {@code testing}, and their Java API. */
class TestCommandTest {
    private final Path root;
    private final Workspace work;

    TestCommandTest(@TempDir Path root) {
        this.root = root;
        this.work = new Workspace(root);
    }

    @Test
    void noTestDisturbsAnother() throws Exception {
        work.write("a_test.monkey", """
                Import testing
                Import os
                Global count:=1
                Function TestFails() ; count+=1 ; AssertEquals 3,count,"the count" ; End
                Function TestTraps() ; count=[1][count] ; End
                Function TestErrs() ; Error "no" ; End
                Function TestThrows() ; Throw New Throwable ; End
                Function TestExits() ; ExitApp 0 ; End
                Function TestPasses() ; AssertEquals 1,count ; End
                Function TestWith( value ) ; End
                Private
                Function TestHidden() ; End
                """);
        work.write("b_test.monkey", "Function TestBroken()\n\tPrint missing\nEnd");
        work.write("c_test.monkey", "Global first:=Error( \"early\" )\nFunction TestGlobal()\n\tPrint first\nEnd");

        TestReport report = tests().run();

        assertThat(report.results())
                .extracting(TestResult::name, TestResult::verdict, TestResult::line, TestResult::message)
                .containsExactly(
                        tuple("TestFails", Verdict.FAILED, 4, "the count: expected 3, but got 2"),
                        tuple("TestTraps", Verdict.ERROR, 5, "index 1 is out of range for an array of length 1"),
                        tuple("TestErrs", Verdict.ERROR, 6, "no"),
                        tuple("TestThrows", Verdict.ERROR, 7, "uncaught Throwable"),
                        tuple("TestExits", Verdict.ERROR, 8, "the program exited with status 0 before the test ended"),
                        tuple("TestPasses", Verdict.PASSED, 9, ""),
                        tuple("TestWith", Verdict.SKIPPED, 10, "it takes arguments"),
                        tuple("TestHidden", Verdict.SKIPPED, 12, "it is private"),
                        tuple("(build)", Verdict.ERROR, 1, "the file does not compile"),
                        tuple("TestGlobal", Verdict.ERROR, 1, "early"));
        assertThat(report.succeeded()).isFalse();
        assertThat(report.summary()).isEqualTo("1 passed, 7 failed, 2 skipped");
        assertThat(report.build().diagnosticsText(false)).contains("b_test.monkey:2:8: error:");
    }

    @Test
    void eachKindOfAssertionCanFail() throws Exception {
        work.write("a_test.monkey", """
                Import testing
                Function Test1() ; Assert 0 ; End
                Function Test2() ; AssertFalse True ; End
                Function Test3() ; AssertEquals 1,1.5 ; End
                Function Test4() ; AssertEquals( ["a~n"],["a~n","~q"] ) ; End
                Function Test5() ; AssertEquals( [1,2],[1,3] ) ; End
                Function Test6() ; AssertNear 1,2,0.5 ; End
                Function Test7() ; AssertNotEquals "a","a" ; End
                Function Test8() ; AssertNotNull Null ; End
                Function Test9() ; AssertEquals Null,New IntStack ; End
                """);

        assertThat(tests().run().results())
                .extracting(it -> it.expected() + " / " + it.actual().replaceFirst("@.*", ""))
                .containsExactly(
                        "True / False",
                        "False / True",
                        "1 / 1.5",
                        "[\"a~n\"] / [\"a~n\",\"~q\"]",
                        "[1,2] / [1,3]",
                        "1.0 within 0.5 / 2.0",
                        "anything but \"a\" / \"a\"",
                        "an object / Null",
                        "Null / IntStack");
    }

    @Test
    void anEndlessTestIsStopped() throws Exception {
        work.write("a_test.monkey", "Function TestSpins()\nRepeat\nForever\nEnd");

        assertThat(tests().timeout(Duration.ofMillis(500)).run().results())
                .extracting(TestResult::message)
                .containsExactly("it did not end within 0.5 seconds");
    }

    @Test
    void aGamesTestsSeeItsModulesOptionsDataAndResources() throws Exception {
        work.write("src/pong.monkey", "Import mojo\nClass Game Extends App\nEnd\nFunction Main()\nNew Game\nEnd");
        work.write("src/pong.data/level.txt", "level");
        work.write("src/ball.monkey", "#PATH=MODPATH\n#If PATH=\"ball\" And SIZE=3\nConst Size:=3\n#End");
        work.write("src/ball_test.monkey", "Import ball\nFunction TestSize()\nPrint Size\nEnd");
        work.write("classes/texts/more.txt", "more");
        work.write("my tests/game-play_test.monkey", """
                Import pong
                Import os
                Function TestSaves()
                    New Game
                    SaveState "kept"
                    Print app.LoadString( "level.txt" )+app.LoadString( "Texts/more.txt" )
                    Print os.LoadString( "texts/more.txt" )
                End
                Function TestLoads()
                    Print "["+LoadState()+"]"
                End
                """);
        Compilation game = Compilation.of(root.resolve("src/pong.monkey"))
                .define("SIZE", "3")
                .resources(root.resolve("classes"));

        TestReport report = Tests.of(game).in(root).workingFolder(root).run();

        assertThat(report.build().diagnosticsText(false)).isEmpty();
        assertThat(report.results()).extracting(TestResult::output).containsExactly("levelmore\nmore\n", "[]\n", "3\n");
        assertThat(report.succeeded()).isTrue();
    }

    @Test
    void theCommandFiltersAndReports() throws Exception {
        work.write("monkey.toml", "main = 'src/main.monkey'");
        work.write("src/main.monkey", "Const Text:=\"<&]]>\"\nFunction Main()\nEnd");
        work.write("other/monkey.toml", "");
        work.write("other/text_test.monkey", "nonsense");
        work.write("tests/main_test.monkey", """
                Import main
                Import testing
                Function TestText()
                    Print Text+String.FromChar( 1 )
                    AssertEquals "é",Text
                End
                Function TestOther()
                End
                """);

        assertThat(work.monkeyc("", "test", "--filter", "text", "--junit", "reports/all.xml"))
                .isEqualTo(new Run(1, """
                        FAILED   tests.main_test.TestText

                        %s:5: TestText: expected "é", but got "<&]]>"
                            at TestText (main_test.monkey:5)
                            | <&]]>\1

                        0 passed, 1 failed
                        """.formatted(Path.of("tests", "main_test.monkey")), ""));

        Element xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(root.resolve("reports/all.xml").toFile())
                .getDocumentElement();
        assertThat(xml.getAttribute("failures")).isEqualTo("1");
        assertThat(((Element) xml.getElementsByTagName("failure").item(0)).getAttribute("message"))
                .isEqualTo("expected \"é\", but got \"<&]]>\"");
        assertThat(xml.getElementsByTagName("system-out").item(0).getTextContent())
                .isEqualTo("<&]]>~u0001\n");
    }

    @Test
    void findingNoTestIsNoSuccess() throws IOException {
        assertThat(Monkeyc.run("test", root).status()).isEqualTo(1);

        work.write("a_test.monkey", "Function TestA()\nEnd");
        Run filtered = Monkeyc.run("test", root, "--filter", "TestB");
        assertThat(filtered.out()).startsWith("no tests were found\n");
        assertThat(filtered.status()).isEqualTo(1);
        assertThat(Monkeyc.run("test", root, "--modpath", "test").status()).isZero();
    }

    private Tests tests() {
        return Tests.of(Compilation.of(root.resolve("main.monkey"))).workingFolder(root);
    }
}
