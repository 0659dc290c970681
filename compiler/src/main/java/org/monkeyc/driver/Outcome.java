package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.monkey.preprocess.TargetChains;

/**
 * How a compilation ended.
 *
 * @param failed there was an error of any kind
 * @param badRequest the error was in the request, and not in the program
 * @param crash the exception behind a bug in the compiler
 * @param chains how the chains that test TARGET were decided in the end
 * @param nanosBySteps the time of each step, in order
 */
public record Outcome(
        boolean failed,
        boolean badRequest,
        @Nullable Throwable crash,
        ShownDiagnostics report,
        InMemoryOutput product,
        TargetChains chains,
        List<Path> filesRead,
        List<Path> foldersSearched,
        Map<String, Long> nanosBySteps) {

    /** Several compilations as one, which has no product, and says once what several of them said. */
    public static Outcome merge(List<Outcome> parts) {
        Diagnostics said = new Diagnostics();
        Map<String, Long> nanos = new LinkedHashMap<>();
        Throwable crash = null;
        for (Outcome part : parts) {
            part.report.shown().forEach(said::report);
            part.nanosBySteps.forEach((step, time) -> nanos.merge(step, time, Long::sum));
            crash = crash == null ? part.crash : crash;
        }
        return new Outcome(
                parts.stream().anyMatch(Outcome::failed),
                parts.stream().anyMatch(Outcome::badRequest),
                crash,
                ShownDiagnostics.of(said),
                InMemoryOutput.NONE,
                TargetChains.plain(),
                parts.stream()
                        .flatMap(part -> part.filesRead.stream())
                        .distinct()
                        .toList(),
                parts.stream()
                        .flatMap(part -> part.foldersSearched.stream())
                        .distinct()
                        .toList(),
                nanos);
    }
}
