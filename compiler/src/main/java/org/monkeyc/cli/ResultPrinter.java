package org.monkeyc.cli;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.project.ProjectException;

/** Shows a result in the way that the command line asked for. */
public record ResultPrinter(Invocation invocation, Console console) implements Consumer<String> {
    private static final int NAME_WIDTH = 10;
    private static final int TIME_WIDTH = 9;

    /** Gives the exit status. */
    public int report(Result result) {
        console.report(json() ? result.diagnosticsJson() : result.diagnosticsText(colour()));
        if (invocation.has(Option.TIMINGS)) {
            console.report(timings(result.timings()));
        }
        if (result.crash().isPresent() && System.getenv("MONKEYC_TRACE") != null) {
            result.crash().get().printStackTrace(console.err());
            console.err().flush();
        }
        return result.status().exitCode();
    }

    int report(ProjectException failure) {
        console.report(json() ? failure.diagnosticsJson() : failure.diagnosticsText(colour()));
        return Status.ERRORS.exitCode();
    }

    /** Shows a line of progress, unless a program is reading. */
    @Override
    public void accept(String progress) {
        if (!json()) {
            console.status(progress);
        }
    }

    private boolean json() {
        return "json".equals(invocation.last(Option.DIAGNOSTICS));
    }

    private boolean colour() {
        String choice = invocation.last(Option.COLOR);
        if (choice != null && !choice.equals("auto")) {
            return choice.equals("always");
        }
        return console.terminal()
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
    }

    private static String timings(Map<String, Duration> steps) {
        StringBuilder table = new StringBuilder();
        Duration total = Duration.ZERO;
        for (Map.Entry<String, Duration> step : steps.entrySet()) {
            table.append(row(step.getKey(), step.getValue()));
            total = total.plus(step.getValue());
        }
        return table.append(row("total", total)).toString();
    }

    private static String row(String name, Duration time) {
        long tenths = time.toNanos() / 100_000;
        String figure = tenths / 10 + "." + tenths % 10;
        int gap = Math.max(1, NAME_WIDTH + TIME_WIDTH - name.length() - figure.length());
        return name + " ".repeat(gap) + figure + " ms\n";
    }

    /** Whoever asks for JSON reads standard error as that alone. */
    void showProgress(String step) {
        if (!"json".equals(invocation.last(Option.DIAGNOSTICS))) {
            console.status(step);
        }
    }
}
