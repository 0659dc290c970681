package org.monkeyc.testsuite.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.source.BinaryFileException;
import org.monkeyc.source.SourceDecoder;

/** How many errors the mutants of correct programs give: those with one mistake, and those with two far apart. */
final class ErrorCounts {
    private static final int DISTANT_LINES = 10;

    /** How often something came out right. */
    static final class Rate {
        int right;
        int all;

        void add(boolean isRight) {
            right += isRight ? 1 : 0;
            all++;
        }

        double percent() {
            return 100.0 * right / all;
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%d of %d (%.1f%%)", right, all, percent());
        }
    }

    /** The lines from {@code start} up to {@code end} have become others. */
    private record Edit(int start, int end, List<String> lines) {
        static Edit between(List<String> before, List<String> after) {
            int start = Math.max(0, Arrays.mismatch(before.toArray(), after.toArray()));
            int end = before.size();
            int newEnd = after.size();
            while (end > start && newEnd > start && before.get(end - 1).equals(after.get(newEnd - 1))) {
                end--;
                newEnd--;
            }
            return new Edit(start, end, after.subList(start, newEnd));
        }

        List<String> apply(List<String> program) {
            List<String> edited = new ArrayList<>(program);
            edited.subList(start, end).clear();
            edited.addAll(start, lines);
            return edited;
        }
    }

    /** Of the refused mutants that differ in one place, those with exactly one error. */
    final Rate oneGivesOne = new Rate();

    /** Of the distant pairs of edits that each give one error alone, those that together give at least two. */
    final Rate twoGiveTwo = new Rate();

    private final Mutator mutator;

    /** Makes that many mutants of each Monkey program in a folder that builds. */
    ErrorCounts(Path folder, long seed, int mutantsOfEach) throws IOException, BinaryFileException {
        mutator = new Mutator(seed);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(it -> it.toString().endsWith(".monkey"))
                    .sorted()
                    .toList()) {
                List<String> program =
                        SourceDecoder.decode(Files.readAllBytes(file)).lines().toList();
                if (errors(file, program) == 0) {
                    measure(file, program, mutantsOfEach);
                }
            }
        }
    }

    private void measure(Path file, List<String> program, int mutants) {
        List<Edit> unpaired = new ArrayList<>();
        for (int i = 0; i < mutants; i++) {
            List<String> mutant =
                    mutator.changeOnce(String.join("\n", program)).lines().toList();
            Edit edit = Edit.between(program, mutant);
            // Lines that have changed places are two mistakes.
            long errors = edit.end() - edit.start() > 1 ? 0 : errors(file, mutant);
            if (errors > 0) {
                oneGivesOne.add(errors == 1);
            }
            if (errors == 1 && !pair(file, program, edit, unpaired)) {
                unpaired.add(edit);
            }
        }
    }

    private boolean pair(Path file, List<String> program, Edit edit, List<Edit> unpaired) {
        for (Edit other : unpaired) {
            if (Math.abs(other.start() - edit.start()) >= DISTANT_LINES) {
                Edit upper = other.start() < edit.start() ? other : edit;
                Edit lower = upper == other ? edit : other;
                twoGiveTwo.add(errors(file, upper.apply(lower.apply(program))) >= 2);
                return unpaired.remove(other);
            }
        }
        return false;
    }

    private static long errors(Path file, List<String> lines) {
        return Compilation.of(file).source(file, String.join("\n", lines)).check().problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.ERROR)
                .count();
    }
}
