package org.monkeyc.lib.platform.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.monkeyc.lib.sound.HeldSamples;
import org.monkeyc.lib.sound.SampleSource;

class MixerTest {
    private static final short QUARTER = 8192;
    private static final short HALF = 16384;

    private final Mixer mixer = new Mixer(2);
    private final Voice voice = mixer.voice(0);

    @Test
    void stereoPassesThroughAndThenStops() {
        voice.play(stereo(Mixer.RATE, HALF, QUARTER, QUARTER, HALF), false);
        assertThat(mix(3)).containsExactly(.5f, .25f, .25f, .5f, 0, 0);
        assertThat(voice.state()).isEqualTo(Voice.STOPPED);
    }

    @Test
    void channelsAddUpAtTheirVolumes() {
        voice.play(stereo(Mixer.RATE, HALF, HALF), false);
        mixer.voice(1).setVolume(.5);
        mixer.voice(1).play(stereo(Mixer.RATE, QUARTER, HALF), false);
        assertThat(mix(1)).containsExactly(.625f, .75f);
    }

    @Test
    void monoKeepsItsPowerAsItPans() {
        voice.play(new HeldSamples(1, Mixer.RATE, new short[] {HALF}), true);
        assertThat(mix(1)).containsExactly(new float[] {.35355f, .35355f}, within(1e-4f));
        voice.setPan(-1);
        assertThat(mix(1)).containsExactly(.5f, 0);
        voice.setPan(9);
        assertThat(mix(1)).containsExactly(0, .5f);
    }

    @Test
    void aSlowSourceIsInterpolatedAndLoopsWithoutAGap() {
        voice.play(stereo(Mixer.RATE / 2, (short) 0, HALF, HALF, HALF), true);
        assertThat(mix(5)).containsExactly(0, .5f, .25f, .5f, .5f, .5f, .25f, .5f, 0, .5f);
    }

    @Test
    void theRateSkipsFramesAndOutlastsTheSound() {
        voice.setSpeed(2);
        voice.play(stereo(Mixer.RATE, HALF, HALF), false);
        voice.play(stereo(Mixer.RATE, HALF, HALF, (short) 1, (short) 1, QUARTER, QUARTER), false);
        assertThat(mix(3)).containsExactly(.5f, .5f, .25f, .25f, 0, 0);
    }

    @Test
    void pausingAndSuspendingHoldThePlace() {
        voice.play(stereo(Mixer.RATE, HALF, QUARTER), false);
        voice.setPaused(true);
        assertThat(mix(4)).containsOnly(0);
        voice.setPaused(false);
        mixer.setSuspended(true);
        assertThat(mix(4)).containsOnly(0);
        mixer.setSuspended(false);
        assertThat(mix(1)).containsExactly(.5f, .25f);
    }

    @Test
    void anEmptySourceDoesNotLoopForEver() {
        voice.play(stereo(Mixer.RATE), true);
        assertThat(voice.state()).isEqualTo(Voice.STOPPED);
    }

    @Test
    void senselessSettingsGiveFiniteSamples() {
        voice.setSpeed(Double.POSITIVE_INFINITY);
        voice.setPan(Double.NaN);
        voice.setVolume(50);
        voice.play(stereo(Mixer.RATE, HALF, HALF), true);
        assertThat(mix(2)).containsOnly(.5f);
    }

    private static SampleSource stereo(int rate, short... samples) {
        return new HeldSamples(2, rate, samples);
    }

    private float[] mix(int frames) {
        float[] out = new float[2 * frames];
        mixer.mix(out);
        return out;
    }
}
