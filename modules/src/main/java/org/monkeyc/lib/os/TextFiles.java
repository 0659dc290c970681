package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole files as text. */
public final class TextFiles {
    private static final char REPLACEMENT = 0xfffd;
    private static final int END_OF_FILE_MARK = 0x1a;

    /** What Windows-1252 has for the bytes from 0x80, where it differs from Latin-1. Five have no meaning. */
    private static final String WINDOWS_1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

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

    /** A whole file: UTF-16 if it has that byte-order mark, else as {@link #decodeUnmarked}. A mark is dropped. */
    public static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        return decodeUnmarked(startsWith(bytes, 0xef, 0xbb, 0xbf) ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes);
    }

    /** UTF-8 if it is valid; else Windows-1252 if it looks like text; else one character for each byte, of its code. */
    public static String decodeUnmarked(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
            return text;
        }
        if (!looksLikeText(bytes)) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
        boolean keepsUtf8 = isMostlyUtf8(text);
        StringBuilder result = new StringBuilder();
        int at = 0;
        while (at < bytes.length) {
            String character = keepsUtf8 && bytes[at] < 0 ? sequenceAt(bytes, at) : null;
            result.append(character == null ? String.valueOf(western(bytes[at])) : character);
            at += character == null ? 1 : lengthOfSequence(bytes[at]);
        }
        return result.toString();
    }

    /** Null unless a valid sequence of UTF-8 starts there. */
    private static @Nullable String sequenceAt(byte[] bytes, int at) {
        byte[] sequence = Arrays.copyOfRange(bytes, at, at + lengthOfSequence(bytes[at]));
        String character = new String(sequence, StandardCharsets.UTF_8);
        return Arrays.equals(character.getBytes(StandardCharsets.UTF_8), sequence) ? character : null;
    }

    /** The first byte has as many leading ones as its sequence has bytes. */
    private static int lengthOfSequence(byte first) {
        return Integer.numberOfLeadingZeros(~first << (Integer.SIZE - Byte.SIZE));
    }

    /** The text with a line feed for each line end, whichever system wrote it, and no byte-order mark. */
    public static String normalise(String text) {
        return text.substring(text.startsWith("\ufeff") ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static boolean looksLikeText(byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            char code = western(bytes[i]);
            boolean isLayout = (code >= '\t' && code <= '\r') || (code == END_OF_FILE_MARK && i == bytes.length - 1);
            if ((code < ' ' && !isLayout) || (code == '?' && bytes[i] != '?')) {
                return false;
            }
        }
        return true;
    }

    /** A few bytes pasted into UTF-8 must not garble the rest. Windows-1252 forms valid sequences only by chance. */
    private static boolean isMostlyUtf8(String decoded) {
        int balance = 0;
        for (int i = 0; i < decoded.length(); i++) {
            if (decoded.charAt(i) >= 0x80) {
                balance += decoded.charAt(i) == REPLACEMENT ? -2 : 1;
            }
        }
        return balance > 0;
    }

    private static char western(byte value) {
        int code = value & 0xff;
        return code >= 0x80 && code < 0xa0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code;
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
