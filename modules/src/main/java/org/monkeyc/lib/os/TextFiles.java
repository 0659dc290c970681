package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;

/** Whole files as text. */
public final class TextFiles {
    private static final char REPLACEMENT = 0xfffd;

    private TextFiles() {}

    public static String load(String path) {
        byte[] bytes = Locations.read(path);
        return bytes == null ? "" : decode(bytes);
    }

    public static boolean save(String text, String path) {
        try {
            Files.write(Locations.resolve(path), text.getBytes(StandardCharsets.UTF_8));
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** UTF-16 if there is such a byte-order mark; else UTF-8 if it is valid; else Latin-1. The mark is dropped. */
    public static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        int start = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
        String text = new String(bytes, start, bytes.length - start, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0) {
            byte[] again = text.getBytes(StandardCharsets.UTF_8);
            if (!Arrays.equals(again, 0, again.length, bytes, start, bytes.length)) {
                return new String(bytes, start, bytes.length - start, StandardCharsets.ISO_8859_1);
            }
        }
        return text;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || (bytes[i] & 0xff) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
