package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
        Map<String, Long> nanosBySteps) {}
