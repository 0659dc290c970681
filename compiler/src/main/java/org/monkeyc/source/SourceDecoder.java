package org.monkeyc.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, however an editor saved them, into text whose lines end in a bare line feed. */
public final class SourceDecoder {
    /** How much of a file is examined to tell UTF-16 and binary data from 8-bit text. */
    private static final int SAMPLE = 4096;

    private static final String WESTERN = "windows-1252";

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char REPLACEMENT = '\uFFFD';

    /** Editors of the DOS era end a file with this. */
    private static final char END_OF_FILE_MARK = 0x1A;

    private SourceDecoder() {}

    /** Reads UTF-16 of either order, UTF-8, or else Windows-1252. */
    public static String decode(byte[] bytes) throws BinaryFileException {
        return normalise(decodeAsSaved(bytes));
    }

    /** The same, but with the marks and line ends that the file has. */
    public static String decodeAsSaved(byte[] bytes) throws BinaryFileException {
        Charset wide = wideCharset(bytes);
        String text = wide != null ? new String(bytes, wide) : decodeNarrow(bytes);
        if (looksBinary(text)) {
            throw new BinaryFileException();
        }
        return text;
    }

    /** The reverse of {@link #decodeAsSaved}, in the encoding of {@code model}. */
    public static byte[] encodeLike(byte[] model, String text) {
        Charset wide = wideCharset(model);
        if (wide != null || isUtf8(model)) {
            return text.getBytes(wide != null ? wide : StandardCharsets.UTF_8);
        }
        // Even this encoding is found after the mark of UTF-8.
        String marked = text.replace(String.valueOf(BYTE_ORDER_MARK), "\u00EF\u00BB\u00BF");
        byte[] western = marked.getBytes(Charset.forName(WESTERN));
        for (int i = 0; i < western.length; i++) {
            if (marked.charAt(i) <= 0xFF) {
                western[i] = (byte) marked.charAt(i);
            }
        }
        return western;
    }

    /** Removes the marks that editors put at either end of a file, and makes every line end a line feed. */
    public static String normalise(String text) {
        int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
        int end = text.length();
        while (end > start && (text.charAt(end - 1) == END_OF_FILE_MARK || text.charAt(end - 1) == 0)) {
            end--;
        }
        String body = text.substring(start, end);
        return body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        // Without a mark, UTF-16 shows by the zero half of each ASCII character.
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int littleEndian = 0;
        int bigEndian = 0;
        for (int i = 0; i < pairs; i++) {
            boolean firstIsZero = bytes[2 * i] == 0;
            boolean secondIsZero = bytes[2 * i + 1] == 0;
            littleEndian += secondIsZero && !firstIsZero ? 1 : 0;
            bigEndian += firstIsZero && !secondIsZero ? 1 : 0;
        }
        if (Math.max(littleEndian, bigEndian) * 4 <= pairs || bytes.length % 2 != 0) {
            return null;
        }
        return littleEndian > bigEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private static String decodeNarrow(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(REPLACEMENT) < 0 || isUtf8(bytes)) {
            return text;
        }
        int start = text.charAt(0) == BYTE_ORDER_MARK ? 3 : 0;
        char[] western = new String(bytes, start, bytes.length - start, Charset.forName(WESTERN)).toCharArray();
        for (int i = 0; i < western.length; i++) {
            // Windows reads the five unassigned bytes as the control characters of the same number.
            if (western[i] == REPLACEMENT) {
                western[i] = (char) (bytes[start + i] & 0xFF);
            }
        }
        return start == 0 ? new String(western) : BYTE_ORDER_MARK + new String(western);
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** Random bytes are one tenth control characters, while a stray one or two in a comment must not condemn a file. */
    private static boolean looksBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        int controls = 0;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c < ' ' && (c < '\t' || c > '\r')) {
                controls++;
            }
        }
        return controls > 2 && controls * 25 > length;
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }
}
