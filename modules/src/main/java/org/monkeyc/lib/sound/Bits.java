package org.monkeyc.lib.sound;

/** Reads bits, the highest of each byte first. Zeros follow the end, so that a damaged file cannot lead outside. */
final class Bits {
    private final byte[] bytes;
    private final int start;
    private int position;

    Bits(byte[] bytes, int start) {
        this.bytes = bytes;
        this.start = start;
    }

    int position() {
        return position;
    }

    void seek(int newPosition) {
        position = newPosition;
    }

    int bit() {
        int at = start + (position >> 3);
        int shift = 7 - (position & 7);
        position++;
        return at < bytes.length ? (bytes[at] >> shift) & 1 : 0;
    }

    boolean flag() {
        return bit() == 1;
    }

    int read(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 1) | bit();
        }
        return value;
    }
}
