package org.monkeyc.lib.console;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.monkeyc.runtime.Out;
import org.monkeyc.runtime.Stop;
import org.monkeyc.runtime.WindowsConsole;

/** Reads standard input a line at a time. Any thread may read. */
public final class StandardInput {
    private static final String BYTE_ORDER_MARK = "\ufeff";
    private static final byte[] BUFFER = new byte[64 * 1024];

    private static int position;
    private static int limit;
    private static boolean isFirstLine = true;

    /** A terminal would wait for more after its end has been typed, so the end is remembered. */
    private static boolean isExhausted;

    /** A line that has been decoded but not yet given, with its line end. */
    private static String ahead = "";

    private StandardInput() {}

    public static synchronized boolean hasEnded() {
        if (ahead.isEmpty()) {
            ahead = WindowsConsole.decodeInput(nextBytes());
            if (isFirstLine && ahead.startsWith(BYTE_ORDER_MARK)) {
                ahead = ahead.substring(1);
            }
            isFirstLine = false;
        }
        return ahead.isEmpty();
    }

    public static synchronized String readLine() {
        String line = take();
        return line.substring(0, line.length() - (line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0));
    }

    public static synchronized String readAll() {
        StringBuilder all = new StringBuilder();
        while (!hasEnded()) {
            all.append(take());
        }
        return all.toString();
    }

    private static String take() {
        String line = hasEnded() ? "" : ahead;
        ahead = "";
        return line;
    }

    /** Up to and including a line feed, which is part of no other character in any code page. */
    private static byte[] nextBytes() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean isWhole = false;
        while (!isWhole && (position < limit || refill())) {
            int start = position;
            while (!isWhole && position < limit) {
                isWhole = BUFFER[position++] == '\n';
            }
            line.write(BUFFER, start, position - start);
        }
        return line.toByteArray();
    }

    private static boolean refill() {
        Out.flush(); // The user must see a prompt before we wait for the answer.
        try {
            position = 0;
            limit = isExhausted ? -1 : System.in.read(BUFFER);
        } catch (IOException e) {
            throw new Stop("cannot read the input: " + e.getMessage());
        }
        isExhausted = limit < 0;
        return !isExhausted;
    }
}
