package org.monkeyc.lib.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class WavTest {
    @Test
    void everySampleSizeBecomesSixteenBits() {
        assertThat(samples(wav(1, 1, 8, 0, 128, 192))).containsExactly(-32768, 0, 16384);
        assertThat(samples(wav(1, 2, 16, 1, 2, 255, 255))).containsExactly(0x0201, -1);
        assertThat(samples(wav(1, 1, 24, 9, 1, 2))).containsExactly(0x0201);
        assertThat(samples(wav(3, 1, 32, 0, 0, 0x80, 0xbf))).containsExactly(-32767);
        assertThat(samples(wav(3, 1, 64, 0, 0, 0, 0, 0, 0, 0xe0, 0x3f))).containsExactly(16384);
    }

    @Test
    void bothLawsExpand() {
        assertThat(samples(wav(6, 1, 8, 0xd5, 0x55, 0xaa, 0x2a))).containsExactly(8, -8, 32256, -32256);
        assertThat(samples(wav(7, 1, 8, 0xff, 0xfe, 0x80, 0))).containsExactly(0, 8, 32124, -32124);
    }

    @Test
    void dataWithNoLengthRunsToTheEnd() {
        for (int size : new int[] {0, -1, 0x7ffff000, 0x80000000}) {
            byte[] file = wav(1, 1, 8, 0, 192);
            ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(4, 0).putInt(50, size);
            assertThat(samples(file)).containsExactly(-32768, 16384);
        }
    }

    @Test
    void unknownAndShortenedFilesAreRefused() {
        assertThat(SoundFiles.open(wav(0x31, 1, 4, 0, 0))).isNull();
        assertThat(SoundFiles.open(Arrays.copyOf(wav(1, 1, 8, new int[500]), 200)))
                .isNull();
    }

    @Test
    void noDamageMakesItThrow() {
        byte[] whole = wav(1, 2, 16, 1, 2, 3, 4);
        for (int at = 0; at < whole.length; at++) {
            for (int value : new int[] {0, 1, 0x7f, 0xff}) {
                byte[] damaged = whole.clone();
                damaged[at] = (byte) value;
                assertThatCode(() -> SoundFiles.open(damaged)).doesNotThrowAnyException();
            }
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatCode(() -> SoundFiles.open(cut)).doesNotThrowAnyException();
        }
    }

    private static short[] samples(byte[] file) {
        short[] samples = new short[16];
        try (SampleSource source = Objects.requireNonNull(SoundFiles.open(file))) {
            return Arrays.copyOf(samples, source.read(samples));
        }
    }

    /** It starts with a chunk of odd length that a decoder has to skip. */
    private static byte[] wav(int encoding, int channels, int bits, int... data) {
        ByteBuffer file = ByteBuffer.allocate(54 + data.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(46 + data.length).put(ascii("WAVE"));
        file.put(ascii("note")).putInt(1).putShort((short) 0);
        file.put(ascii("fmt ")).putInt(16).putShort((short) encoding).putShort((short) channels);
        file.putInt(8000).putInt(0).putShort((short) 0).putShort((short) bits);
        file.put(ascii("data")).putInt(data.length);
        for (int value : data) {
            file.put((byte) value);
        }
        return file.array();
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
