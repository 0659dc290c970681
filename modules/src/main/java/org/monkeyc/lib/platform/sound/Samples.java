package org.monkeyc.lib.platform.sound;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.lib.sound.HeldSamples;
import org.monkeyc.lib.sound.SampleSource;
import org.monkeyc.lib.sound.SoundFiles;

/** All of a sound, decoded. Any thread may load one. */
public final class Samples {
    private final int channels;
    private final int rate;
    private final short[] samples;

    private Samples(int channels, int rate, short[] samples) {
        this.channels = channels;
        this.rate = rate;
        this.samples = samples;
    }

    /** Null if the file is missing, or cannot be decoded. */
    public static @Nullable Samples load(String path) {
        try (SampleSource source = stream(path)) {
            return source == null ? null : new Samples(source.channels(), source.rate(), HeldSamples.drain(source));
        }
    }

    /** A sound of no length leaves the channel as it is. */
    public void playOn(int channel, boolean loop) {
        if (samples.length > 0) {
            Channels.voice(channel).play(new HeldSamples(channels, rate, samples), loop);
        }
    }

    /** Plays a file that is too long to hold, and tells whether it could. */
    public static boolean streamOn(int channel, String path, boolean loop) {
        SampleSource source = stream(path);
        if (source != null) {
            Channels.voice(channel).play(source, loop);
        }
        return source != null;
    }

    private static @Nullable SampleSource stream(String path) {
        byte[] file = Locations.read(path);
        if (file == null) {
            return null;
        }
        return SoundFiles.isVorbis(file) ? VorbisStream.open(file) : SoundFiles.open(file);
    }
}
