package org.monkeyc.testsuite.messages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.testsuite.harness.Case;
import org.monkeyc.testsuite.harness.Monkeyc;

/** No message of the catalogue reaches a user before it has reached a test. */
class MessagesTest {
    private static final String ADVICE = """
            Nothing produces these messages:
            %s
            For each, add a case of a few lines under testsuite/cases/errors/, with an .err file that holds the text.
            If no source file can cause it, add a scenario to Scenarios. If nothing can, delete the message.""";

    @TempDir
    Path folder;

    @Test
    void eachMessageIsProducedByACaseOrAScenario() throws IOException, ClassNotFoundException {
        Catalogue catalogue = new Catalogue();
        Scenarios scenarios = new Scenarios(folder);
        Stream<String> reports = Stream.concat(
                Case.under(Path.of("cases")).parallelStream().flatMap(this::reportOf), scenarios.reports().stream());
        Set<Message> produced =
                reports.flatMap(report -> catalogue.messagesIn(report).stream()).collect(Collectors.toSet());

        List<String> missing = catalogue.messages().stream()
                .filter(message ->
                        !produced.contains(message) && !scenarios.leftOut().contains(message))
                .map(it -> "  " + it.getClass().getSimpleName() + "." + it.name() + ": " + it.template())
                .toList();
        scenarios.leftOut().forEach(it -> System.out.println("LEFT OUT: this machine cannot cause " + it.name()));
        assertThat(produced).isNotEmpty();
        assertThat(missing).withFailMessage(ADVICE, String.join("\n", missing)).isEmpty();
    }

    /** Only a case that expects the compiler to say something is built, and none is run. */
    private Stream<String> reportOf(Case subject) {
        try {
            if (subject.companion(".err").isEmpty()
                    && subject.fault().filter(Case.Fault::atCompileTime).isEmpty()) {
                return Stream.empty();
            }
            List<Object> arguments = new ArrayList<>(subject.compilerFlags());
            if (!subject.onlyChecks()) {
                arguments.addAll(List.of("-d", Files.createTempDirectory(folder, "case")));
            }
            arguments.addAll(List.of("--diagnostics", "json", subject.main()));
            return Stream.of(Monkeyc.run(arguments.toArray()).err());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
