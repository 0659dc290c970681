package org.monkeyc.lib.mojo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Decodes uncompressed WAV files, mono or stereo: integers of 8 to 32 bits, and 32-bit floats. */
final class Wav {
    private static final int RIFF = 0x46464952;
    private static final int WAVE = 0x45564157;
    private static final int FORMAT_CHUNK = 0x20746d66;
    private static final int DATA_CHUNK = 0x61746164;

    private static final int INTEGERS = 1;
    private static final int FLOATS = 3;
    private static final int EXTENSIBLE = 0xfffe;

    /** Some recorders count the header into the data's size, so a file may seem this much too short. */
    private static final int HEADER_BYTES = 44;

    /** The size written by a recorder that could not go back to fill it in. */
    private static final long UNKNOWN_SIZE = 0xffffffffL;

    private Wav() {}

    /** Null if the file is not such a WAV file, or is cut short. */
    static @Nullable Clip decode(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes.length < 12 || file.getInt(0) != RIFF || file.getInt(8) != WAVE) {
            return null;
        }
        ByteBuffer format = chunk(file, FORMAT_CHUNK);
        ByteBuffer data = chunk(file, DATA_CHUNK);
        if (format == null || data == null || format.limit() < 16) {
            return null;
        }
        int encoding = format.getChar(0) == EXTENSIBLE && format.limit() >= 26 ? format.getChar(24) : format.getChar(0);
        int channels = format.getChar(2);
        int rate = format.getInt(4);
        int bits = format.getChar(14);
        boolean known =
                encoding == FLOATS ? bits == 32 : encoding == INTEGERS && bits % 8 == 0 && bits > 0 && bits <= 32;
        if (!known || channels < 1 || channels > 2 || rate <= 0) {
            return null;
        }
        int size = bits / 8;
        short[] samples = new short[data.limit() / (size * channels) * channels];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = sample(data, i * size, size, encoding == FLOATS);
        }
        return new Clip(channels, rate, samples);
    }

    private static short sample(ByteBuffer data, int at, int size, boolean isFloat) {
        if (isFloat) {
            return (short) Math.round(Math.max(-1, Math.min(1, data.getFloat(at))) * Short.MAX_VALUE);
        }
        return size == 1 ? (short) ((data.get(at) ^ 0x80) << 8) : data.getShort(at + size - 2);
    }

    private static @Nullable ByteBuffer chunk(ByteBuffer file, int wanted) {
        long at = 12;
        while (at + 8 <= file.limit()) {
            int start = (int) at + 8;
            long size = Integer.toUnsignedLong(file.getInt(start - 4));
            if (file.getInt(start - 8) == wanted) {
                int left = file.limit() - start;
                return size > (long) left + HEADER_BYTES && size != UNKNOWN_SIZE
                        ? null
                        : file.slice(start, (int) Math.min(size, left)).order(ByteOrder.LITTLE_ENDIAN);
            }
            at = start + size + (size & 1);
        }
        return null;
    }
}
