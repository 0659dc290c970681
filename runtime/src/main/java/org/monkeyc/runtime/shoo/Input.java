package org.monkeyc.runtime.shoo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.monkeyc.runtime.Out;
import org.monkeyc.runtime.Stop;

/** The built-ins that read standard input. At its end they give the empty string. */
public final class Input {
    private static final Reader READER = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    private Input() {}

    /** Reads fewer characters than the limit, as C's {@code fgets} does, stopping after a newline and dropping it. */
    public static String scanLine(int limit) {
        StringBuilder line = new StringBuilder();
        try {
            if (!READER.ready()) {
                Out.flush(); // The user must see a prompt before we wait for the answer.
            }
            for (int count = 1; count < limit; count++) {
                int code = READER.read();
                if (code < 0 || code == '\n') {
                    break;
                }
                line.append((char) code);
                if (Character.isHighSurrogate((char) code)) {
                    line.append((char) READER.read());
                }
            }
        } catch (IOException failure) {
            throw new Stop("cannot read the input: " + failure.getMessage());
        }
        return line.toString();
    }

    public static String scanChar() {
        return scanLine(2);
    }
}
