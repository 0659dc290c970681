package org.monkeyc.lib.platform.storage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.monkeyc.lib.platform.desktop.GameFolder;
import org.monkeyc.lib.platform.dialog.Alerts;

/** The one string that a game keeps between runs. */
public final class SavedState {
    private SavedState() {}

    public static String load() {
        Path file = file();
        try {
            return decode(new SaveFile(file).read());
        } catch (IOException e) {
            Alerts.warn("cannot read the saved state in " + file);
            return "";
        }
    }

    /** A failure leaves the previous state in place and the game running. */
    public static void save(String state) {
        Path file = file();
        try {
            new SaveFile(file).write(encode(state));
        } catch (IOException e) {
            Alerts.warn("cannot save the game's state in " + file);
        }
    }

    /** UTF-8, unless the game packed binary data into codes that UTF-8 cannot hold: then marked big-endian UTF-16. */
    static byte[] encode(String state) {
        if (StandardCharsets.UTF_8.newEncoder().canEncode(state)) {
            return state.getBytes(StandardCharsets.UTF_8);
        }
        ByteBuffer bytes = ByteBuffer.allocate(2 + 2 * state.length());
        bytes.asCharBuffer().put('\ufeff').put(state);
        return bytes.array();
    }

    static String decode(byte[] bytes) {
        if (bytes.length >= 2 && bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) {
            return ByteBuffer.wrap(bytes).position(2).asCharBuffer().toString();
        }
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static Path file() {
        return GameFolder.find().resolve("state.txt");
    }
}
