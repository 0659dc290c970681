package org.monkeyc.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.diag.TextRenderer;
import org.monkeyc.pack.PackOptions;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

class SupervisorTest {
    private static final Path MAIN = Path.of("main.monkey");

    @Test
    void aBugIsReportedAtTheInnermostPlace() {
        Span place = new Span(new SourceFile("ship.monkey", "one\ntwo"), 5, 6);
        Exception bug = CompilerBug.at("outer.monkey:1", CompilerBug.at(place, new IllegalStateException("oops")));

        assertThat(explanationOf(bug))
                .startsWith("monkeyc: error: internal compiler error at ship.monkey:2:2")
                .contains("oops", "SupervisorTest.aBugIsReportedAtTheInnermostPlace", "not in your program")
                .hasLineCount(3);
    }

    @Test
    void anExceptionInAStepEndsAsACrash() {
        // A jar with no destination is a job that the API never makes.
        Outcome outcome = Supervisor.compile(job(Goal.JAR));

        assertThat(outcome.failed()).isTrue();
        assertThat(outcome.crash()).isInstanceOf(NullPointerException.class);
        assertThat(TextRenderer.render(outcome.report(), false)).contains("at main.monkey, in the step 'write'");
    }

    @Test
    void runningOutOfRoomIsAnOrdinaryError() {
        assertThat(explanationOf(new OutOfMemoryError())).contains("ran out of memory", "MONKEYC_OPTS=-Xmx");
        assertThat(explanationOf(new StackOverflowError())).contains("nests too deeply");
    }

    @Test
    void theVersionIsTheBuilds() throws Exception {
        assertThat(Files.readString(Path.of("pom.xml"))).contains("<version>" + Version.CURRENT + "</version>");
    }

    private static String explanationOf(Throwable failure) {
        return TextRenderer.render(new Supervisor(job(Goal.DIAGNOSTICS)).explain(failure), false);
    }

    private static Job job(Goal goal) {
        Map<Path, String> text = Map.of(MAIN, "Function Main()\nEnd\n");
        Job.Sources sources = new Job.Sources(
                MAIN, null, text, List.of(), List.of(), List.of(), Map.of(), null, false, false, false, false);
        return new Job(
                goal,
                sources,
                new Job.Generation(Set.of(), false, false, 1000, null, null),
                PackOptions.DEFAULT,
                null,
                null,
                null);
    }
}
