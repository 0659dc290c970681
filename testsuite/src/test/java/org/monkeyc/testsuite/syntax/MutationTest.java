package org.monkeyc.testsuite.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.testsuite.harness.Case;

/** A damaged program gives errors that have a place, or classes that the JVM verifies, and never an internal error. */
class MutationTest {
    private static final long SEED = Long.getLong("monkeyc.seed", 1);
    private static final int EFFORT = Integer.getInteger("monkeyc.effort", 1);

    /** Each row is a folder of cases, in any language, and how many mutants to make of them. */
    @ParameterizedTest
    @CsvSource({"language, 700", "errors, 200", "cerberus, 100", "shoo, 200", "bookmonkey, 200", "monkeyscript, 200"})
    void mutantsAreRefusedOrVerified(String folder, int mutants) throws IOException {
        List<Case> cases = Case.under(Path.of("cases", folder));
        Mutator mutator = new Mutator(SEED);
        Set<Status> seen = EnumSet.noneOf(Status.class);
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < mutants * EFFORT; i++) {
            Path main = cases.get(i % cases.size()).main();
            String mutant = mutator.mutate(Files.readString(main));
            Result result =
                    Compilation.of(main).source(main, mutant).verify(true).compile();
            seen.add(result.status());
            String fault = result.succeeded() ? verify(result.classes()) : judgeRefusal(result);
            if (!fault.isEmpty()) {
                failures.add("a mutant of " + main + ": " + fault + "\n" + mutant);
            }
        }
        assertThat(failures).isEmpty();
        assertThat(seen).containsExactlyInAnyOrder(Status.SUCCESS, Status.ERRORS);
    }

    private static String judgeRefusal(Result result) {
        boolean explains = result.problems().stream()
                .anyMatch(problem -> problem.kind() == Problem.Kind.ERROR && problem.line() > 0);
        return result.status() == Status.ERRORS && explains
                ? ""
                : result.status() + "\n" + result.diagnosticsText(false);
    }

    /** Mutants are not run, because they may never end. */
    private static String verify(Map<String, byte[]> classes) {
        ClassLoader loader = new ClassLoader(MutationTest.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
        try {
            for (String name : classes.keySet()) {
                // Reflection links a class, which verifies it, and does not initialise it.
                assertThat(Class.forName(name, false, loader).getDeclaredConstructors())
                        .isNotNull();
            }
            return "";
        } catch (ClassNotFoundException | LinkageError e) {
            return e.toString();
        }
    }
}
