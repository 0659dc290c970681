package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Report;

/**
 * How a compilation ended.
 *
 * @param failed there was an error of any kind
 * @param misdirected the error was in the request, and not in the program
 * @param crash the exception behind a bug in the compiler
 * @param nanosBySteps the time of each step, in order
 */
public record Outcome(
        boolean failed,
        boolean misdirected,
        @Nullable Throwable crash,
        Report report,
        Product product,
        List<Path> filesRead,
        List<Path> foldersSearched,
        Map<String, Long> nanosBySteps) {}
