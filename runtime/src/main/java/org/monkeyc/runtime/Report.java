package org.monkeyc.runtime;

import java.util.ArrayList;
import java.util.List;

/** Words what a failed program leaves on standard error: the cause, then the frames, innermost first. */
public final class Report {
    /** The JVM keeps no more frames than this, unless it is told to. */
    public static final int JVM_TRACE_DEPTH = 1024;

    /** The longest cycle of calls that is recognised as a recursion. */
    private static final int LONGEST_CYCLE = 16;

    private static final int FEWEST_FOLDED_ROUNDS = 4;

    /** A recursion that follows no cycle is cut down to this many lines at each end. */
    private static final int LINES_AT_EACH_END = 25;

    public static final String INDENT = "    ";

    private final Throwable failure;
    private final SourceNames names;

    Report(Throwable thrown, ClassLoader loader) {
        // A module's Java half may stop the program while its class is being initialised.
        failure =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() instanceof Stop stop ? stop : thrown;
        names = new SourceNames(loader);
    }

    String cause() {
        return Causes.describe(failure, names);
    }

    List<String> trace() {
        return lines(frames(), failure.getStackTrace().length >= JVM_TRACE_DEPTH);
    }

    String text() {
        StringBuilder text = new StringBuilder(Faults.HEADING).append(cause());
        for (String line : trace()) {
            text.append('\n').append(INDENT).append(line);
        }
        if (Causes.isForgivable(failure, names)) {
            text.append('\n').append(Faults.FORGIVABLE);
        }
        return text.toString();
    }

    private List<String> frames() {
        if (failure instanceof Thrown thrown && !thrown.throwSite().isEmpty()) {
            return List.of(thrown.throwSite());
        }
        List<String> frames = new ArrayList<>();
        for (StackTraceElement frame : names.framesOf(failure)) {
            names.describe(frame).ifPresent(frames::add);
        }
        return frames;
    }

    /** The lines of a trace, for its frames from the innermost on. */
    public static List<String> lines(List<String> frames, boolean isCutOff) {
        return shorten(fold(frames, isCutOff));
    }

    /** One line per frame, but a cycle of frames stands only once. */
    static List<String> fold(List<String> frames, boolean isCutOff) {
        List<String> lines = new ArrayList<>();
        int at = 0;
        while (at < frames.size()) {
            int length = cycleLength(frames, at);
            for (String frame : frames.subList(at, at + Math.max(length, 1))) {
                lines.add("at " + frame);
            }
            if (length == 0) {
                at++;
                continue;
            }
            int rounds = rounds(frames, at, length);
            at += rounds * length;
            String subject = length == 1 ? "... this call repeats " : "... these " + length + " calls repeat ";
            if (isCutOff && frames.size() - at < length) {
                lines.add(subject + "at least " + (rounds - 1) + " more times");
                return lines;
            }
            lines.add(subject + (rounds - 1) + " more times");
        }
        if (isCutOff) {
            lines.add("... and more");
        }
        return lines;
    }

    private static List<String> shorten(List<String> lines) {
        int hidden = lines.size() - 2 * LINES_AT_EACH_END;
        if (hidden <= 1) {
            return lines;
        }
        List<String> shown = new ArrayList<>(lines.subList(0, LINES_AT_EACH_END));
        shown.add("... " + hidden + " lines left out");
        shown.addAll(lines.subList(LINES_AT_EACH_END + hidden, lines.size()));
        return shown;
    }

    /** The length of the shortest cycle that starts here and is worth folding, or 0. */
    private static int cycleLength(List<String> frames, int start) {
        for (int length = 1; length <= LONGEST_CYCLE; length++) {
            if (rounds(frames, start, length) >= FEWEST_FOLDED_ROUNDS) {
                return length;
            }
        }
        return 0;
    }

    private static int rounds(List<String> frames, int start, int length) {
        int end = start + length;
        while (end < frames.size() && frames.get(end).equals(frames.get(end - length))) {
            end++;
        }
        return (end - start) / length;
    }
}
