package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.diag.catalogue.DriverMessage;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.parallel.Batch;
import org.monkeyc.source.SourceFiles;

/** Gives the driver a thread with room to recurse, and turns whatever it throws into a diagnostic. */
public final class Supervisor implements Runnable {
    /** Every stage recurses as deeply as the program nests. Only the part in use takes memory. */
    private static final long STACK_BYTES = 1L << 30;

    private final Job job;
    private final SourceFiles files;
    private final Diagnostics diagnostics = new Diagnostics();
    private final StepTimer steps = new StepTimer();

    private InMemoryOutput product = InMemoryOutput.NONE;
    private TargetChains chains = TargetChains.plain();
    private boolean badRequest;
    private @Nullable Throwable crash;

    Supervisor(Job job) {
        this.job = job;
        this.files = new SourceFiles(job.sources().inMemory());
        for (Path input : job.sources().otherInputs()) {
            files.dependOn(input);
        }
    }

    /** Waits for the compilation to end, even if interrupted, so that nothing is written after the return. */
    public static Outcome compile(Job job) {
        Supervisor supervisor = new Supervisor(job);
        Thread thread = new Thread(null, supervisor, "monkeyc", STACK_BYTES);
        thread.start();
        Batch.await(thread);
        return supervisor.outcome();
    }

    @Override
    public void run() {
        try {
            Attempt chosen = new TargetChoice(job, files, diagnostics, steps).compile();
            product = Objects.requireNonNullElse(chosen.product(), InMemoryOutput.NONE);
            chains = chosen.chains();
        } catch (BadRequestException e) {
            badRequest = true;
        } catch (Throwable failure) {
            diagnostics.report(explain(failure));
        }
    }

    Diagnostic explain(Throwable failure) {
        String place = failure instanceof CompilerBug bug
                ? bug.place()
                : job.sources().mainFile().toString();
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = Objects.requireNonNull(cause.getCause());
        }
        if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return Diagnostic.error(null, DriverMessage.OUT_OF_MEMORY, place, megabytes)
                    .withHint(DriverMessage.ENLARGE_HEAP, 2 * megabytes);
        }
        // Under test, an overflow is more likely a recursion of ours that never ends.
        if (cause instanceof StackOverflowError && !job.generation().verify()) {
            return Diagnostic.error(null, DriverMessage.OUT_OF_STACK, place);
        }
        crash = failure;
        return bugReport(place, steps.current(), cause);
    }

    private static Diagnostic bugReport(String place, String step, Throwable cause) {
        Diagnostic report = Diagnostic.error(null, DriverMessage.INTERNAL_ERROR, place, step, cause);
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getClassName().startsWith("org.monkeyc.")) {
                String thrower = frame.getClassName() + "." + frame.getMethodName() + ", line " + frame.getLineNumber();
                report = report.withNote(null, DriverMessage.THROWN_AT, thrower);
                break;
            }
        }
        return report.withNote(null, DriverMessage.PLEASE_REPORT, Version.CURRENT);
    }

    private Outcome outcome() {
        boolean failed = diagnostics.hasErrors();
        return new Outcome(
                failed,
                badRequest,
                crash,
                ShownDiagnostics.of(diagnostics),
                failed ? InMemoryOutput.NONE : product,
                chains,
                files.filesRead(),
                files.foldersSearched(),
                steps.end());
    }
}
