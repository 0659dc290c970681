package org.monkeyc.lib.sound;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A mono or stereo WAV file: integers, floats, A-law, mu-law, ADPCM or MP3. */
final class Wav {
    private static final int INTEGERS = 1;
    private static final int MICROSOFT_ADPCM = 2;
    private static final int FLOATS = 3;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int IMA_ADPCM = 0x11;
    private static final int MP3 = 0x55;
    private static final int EXTENSIBLE = 0xfffe;

    /** Some recorders count the header into the data's size, so a file may seem this much too short. */
    private static final int HEADER_BYTES = 44;

    /** A recorder that cannot go back to fill in the size writes 0, or something near 2 or 4 GB. */
    private static final long UNKNOWN_SIZE = 0x7f000000L;

    private final byte[] file;
    private final Chunk data;
    private final int encoding;
    private final int channels;
    private final int rate;
    private final int blockSize;
    private final int bits;

    private record Chunk(int start, int size) {}

    private Wav(byte[] file, Chunk format, Chunk data) {
        this.file = file;
        this.data = data;
        int tag = field(format, 0, 2);
        encoding = tag == EXTENSIBLE && format.size >= 26 ? field(format, 24, 2) : tag;
        channels = field(format, 2, 2);
        rate = field(format, 4, 4);
        blockSize = field(format, 12, 2);
        bits = field(format, 14, 2);
    }

    /** RF64 is the same but for its sizes, which count as unknown here. */
    static boolean recognises(byte[] file) {
        return (Bytes.spell(file, 0, "RIFF") || Bytes.spell(file, 0, "RF64")) && Bytes.spell(file, 8, "WAVE");
    }

    /** Null if the file has another encoding, or is cut short. */
    static @Nullable Wav of(byte[] file) {
        Chunk format = chunk(file, "fmt ");
        Chunk data = chunk(file, "data");
        if (format == null || data == null || format.size < 16) {
            return null;
        }
        Wav wav = new Wav(file, format, data);
        return wav.channels >= 1 && wav.channels <= 2 && wav.rate > 0 && wav.hasKnownEncoding() ? wav : null;
    }

    @Nullable
    SampleSource open() {
        return switch (encoding) {
            case MP3 -> Mp3Stream.open(copyOfData());
            case IMA_ADPCM -> withoutPadding(Adpcm.ima(copyOfData(), channels, blockSize));
            case MICROSOFT_ADPCM -> withoutPadding(Adpcm.microsoft(copyOfData(), channels, blockSize));
            default -> new HeldSamples(channels, rate, separateSamples());
        };
    }

    private boolean hasKnownEncoding() {
        return switch (encoding) {
            case INTEGERS -> bits > 0 && bits <= 64;
            case FLOATS -> bits == 32 || bits == 64;
            case A_LAW, MU_LAW -> bits == 8;
            case IMA_ADPCM, MICROSOFT_ADPCM -> bits == 4 && blockSize > 0;
            default -> encoding == MP3;
        };
    }

    private byte[] copyOfData() {
        return Arrays.copyOfRange(file, data.start, data.start + data.size);
    }

    /** The last block is filled up, and the fact chunk has the true length. One that is further out is wrong. */
    private SampleSource withoutPadding(short[] samples) {
        Chunk fact = chunk(file, "fact");
        long length = fact == null || fact.size < 4 ? 0 : (long) field(fact, 0, 4) * channels;
        boolean padded = length > 0 && length < samples.length && samples.length - length < 2L * blockSize;
        return new HeldSamples(channels, rate, padded ? Arrays.copyOf(samples, (int) length) : samples);
    }

    private short[] separateSamples() {
        int size = (bits + 7) / 8;
        short[] samples = new short[data.size / (size * channels) * channels];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) sample(data.start + i * size, size);
        }
        return samples;
    }

    private int sample(int at, int size) {
        return switch (encoding) {
            case FLOATS -> fromFloat(Bytes.littleEndian(file, at, size));
            case A_LAW -> fromALaw(file[at] ^ 0x55);
            case MU_LAW -> fromMuLaw(~file[at]);
            default -> size == 1 ? (file[at] ^ 0x80) << 8 : Bytes.signed16(file, at + size - 2);
        };
    }

    private int fromFloat(long pattern) {
        double value = bits == 32 ? Float.intBitsToFloat((int) pattern) : Double.longBitsToDouble(pattern);
        return (int) Math.round(Math.max(-1, Math.min(1, value)) * Short.MAX_VALUE);
    }

    /** Both laws of G.711 have a sign, three bits of exponent and four of mantissa. */
    private static int fromALaw(int code) {
        int exponent = (code >> 4) & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + 0x100) << (exponent - 1);
        return (code & 0x80) != 0 ? magnitude : -magnitude;
    }

    private static int fromMuLaw(int code) {
        int magnitude = ((((code & 15) << 3) + 0x84) << ((code >> 4) & 7)) - 0x84;
        return (code & 0x80) != 0 ? -magnitude : magnitude;
    }

    private int field(Chunk chunk, int offset, int size) {
        return (int) Bytes.littleEndian(file, chunk.start + offset, size);
    }

    private static @Nullable Chunk chunk(byte[] file, String wanted) {
        long at = 12;
        while (at + 8 <= file.length) {
            int start = (int) at + 8;
            long size = Bytes.littleEndian(file, start - 4, 4);
            if (Bytes.spell(file, start - 8, wanted)) {
                int left = file.length - start;
                if (size >= UNKNOWN_SIZE || (size == 0 && !Bytes.spell(file, start, "LIST"))) {
                    return new Chunk(start, left);
                }
                return size > (long) left + HEADER_BYTES ? null : new Chunk(start, (int) Math.min(size, left));
            }
            at = start + size + (size & 1);
        }
        return null;
    }
}
