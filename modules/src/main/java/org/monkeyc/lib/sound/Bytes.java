package org.monkeyc.lib.sound;

/** Reads the fields of a file's headers. */
final class Bytes {
    private Bytes() {}

    /** Whether the bytes at a place spell some ASCII text. */
    static boolean spell(byte[] file, int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at + i >= file.length || file[at + i] != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** A number without sign, with its low byte first. */
    static long littleEndian(byte[] file, int at, int size) {
        long value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = (value << 8) | (file[at + i] & 0xff);
        }
        return value;
    }

    /** A 16-bit number with sign, with its low byte first. */
    static short signed16(byte[] file, int at) {
        return (short) ((file[at] & 0xff) | (file[at + 1] << 8));
    }
}
