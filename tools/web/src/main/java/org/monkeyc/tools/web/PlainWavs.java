package org.monkeyc.tools.web;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.monkeyc.lib.sound.HeldSamples;
import org.monkeyc.lib.sound.SampleSource;
import org.monkeyc.lib.sound.SoundFiles;

/** Browsers decode few of the kinds of WAV file that a jar plays, so a site holds the others as plain 16-bit ones. */
final class PlainWavs {
    private static final int HEADER_BYTES = 44;
    private static final int FORMAT_BYTES = 16;
    private static final short INTEGERS = 1;

    private PlainWavs() {}

    /** Any other file is given back as it is. */
    static byte[] adapt(byte[] file) {
        if (!SoundFiles.isWav(file) || isPlain(file)) {
            return file;
        }
        try (SampleSource source = SoundFiles.open(file)) {
            return source == null ? file : write(source.channels(), source.rate(), HeldSamples.drain(source));
        }
    }

    /** Whether it has the usual header, and the length that the header gives. */
    private static boolean isPlain(byte[] file) {
        ByteBuffer header = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        return file.length > HEADER_BYTES
                && file[1] == 'I'
                && header.getInt(16) == FORMAT_BYTES
                && header.getShort(20) == INTEGERS
                && (header.getShort(34) == Byte.SIZE || header.getShort(34) == Short.SIZE)
                && header.getInt(40) == file.length - HEADER_BYTES;
    }

    private static byte[] write(int channels, int rate, short[] samples) {
        int bytes = samples.length * Short.BYTES;
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(HEADER_BYTES - 8 + bytes).put(ascii("WAVEfmt "));
        file.putInt(FORMAT_BYTES).putShort(INTEGERS).putShort((short) channels).putInt(rate);
        file.putInt(rate * channels * Short.BYTES).putShort((short) (channels * Short.BYTES));
        file.putShort((short) Short.SIZE).put(ascii("data")).putInt(bytes);
        file.asShortBuffer().put(samples);
        return file.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
