package org.monkeyc.lib.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each file is 0.12 seconds of a sweep and a square wave. Its .pcm is what mpg123 or SoX decodes it to. */
class CompressedSoundTest {
    @ParameterizedTest
    @CsvSource({
        "variable.mp3, 44100, 2",
        "mpeg2.mp3, 22050, 2",
        "mpeg25.mp3, 8000, 1",
        "ima-adpcm.wav, 8000, 2",
        "ms-adpcm.wav, 8000, 2"
    })
    void samplesAreThoseOfAnotherDecoder(String name, int rate, int channels) throws IOException {
        byte[] expected = read(name + ".pcm");
        SampleSource source = open(read(name));
        assertThat(source.rate()).isEqualTo(rate);
        assertThat(source.channels()).isEqualTo(channels);
        short[] samples = HeldSamples.drain(source);
        assertThat(samples).hasSize(expected.length / 2);
        for (int i = 0; i < samples.length; i++) {
            assertThat(samples[i]).isCloseTo(Bytes.signed16(expected, 2 * i), within((short) 1));
        }
        source.rewind();
        assertThat(HeldSamples.drain(source)).isEqualTo(samples);
    }

    @Test
    void framesInsideATagAreNotPlayed() throws IOException {
        byte[] sound = read("variable.mp3");
        byte[] tagged = ByteBuffer.allocate(10 + 16384 + sound.length)
                .put(new byte[] {'I', 'D', '3', 3, 0, 0, 0, 1, 0, 0})
                .put(read("mpeg2.mp3"))
                .put(10 + 16384, sound)
                .array();
        assertThat(HeldSamples.drain(open(tagged))).isEqualTo(HeldSamples.drain(open(sound)));
    }

    @Test
    void noiseIsNoSound() {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        assertThat(SoundFiles.isPlayable(noise)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"variable.mp3", "mpeg2.mp3", "mpeg25.mp3", "ima-adpcm.wav", "ms-adpcm.wav"})
    void aDamagedFileGivesWholeFramesOrIsRefused(String name) throws IOException {
        byte[] whole = read(name);
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] damaged = Arrays.copyOf(whole, whole.length - random.nextInt(2) * random.nextInt(whole.length));
            for (int i = 0; i < 30; i++) {
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            }
            SampleSource source = SoundFiles.open(damaged);
            assertThat(SoundFiles.isPlayable(damaged)).isEqualTo(source != null);
            if (source != null) {
                assertThat(HeldSamples.drain(source).length % source.channels()).isZero();
            }
        }
    }

    private static SampleSource open(byte[] file) {
        return Objects.requireNonNull(SoundFiles.open(file));
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(CompressedSoundTest.class.getResourceAsStream(name))) {
            return in.readAllBytes();
        }
    }
}
