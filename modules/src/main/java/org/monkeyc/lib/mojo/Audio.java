package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.sound.SampleSource;
import org.monkeyc.runtime.Stop;

/** The Java half of mojo.audio. The sound card is not opened until a game loads something to play. */
public final class Audio {
    private static final int CHANNELS = 32;

    /** Music has the channel after the last. */
    private static final int MUSIC = CHANNELS;

    private static final Mixer MIXER = new Mixer(CHANNELS + 1);
    private static boolean started;
    private static boolean musicLoops;
    static String musicPath = "";

    private Audio() {}

    public static @Nullable Clip load(String path) {
        start();
        return Clip.read(path);
    }

    public static void play(Clip clip, int channel, boolean loop) {
        if (!clip.isEmpty()) {
            start();
            voice(channel).play(clip.open(), loop);
        }
    }

    /** Ogg Vorbis and MP3 are decoded as they play. Gives 0, or -1 if the file cannot be loaded. */
    public static int playMusic(String path, boolean loop) {
        start();
        voice(MUSIC).stop();
        SampleSource source = Sounds.open(path);
        if (source == null) {
            return -1;
        }
        voice(MUSIC).play(source, loop);
        musicPath = path;
        musicLoops = loop;
        return 0;
    }

    /** Reads the music's file again, and plays it from the start, unless the music is paused or over. */
    static void replayMusic() {
        if (state(MUSIC) == Voice.PLAYING) {
            playMusic(musicPath, musicLoops);
        }
    }

    public static void seekMusic(double seconds) {
        voice(MUSIC).seek(seconds);
    }

    public static void stop(int channel) {
        voice(channel).stop();
    }

    public static void setPaused(int channel, boolean paused) {
        voice(channel).setPaused(paused);
    }

    public static int state(int channel) {
        return voice(channel).state();
    }

    public static void setVolume(int channel, double volume) {
        voice(channel).setVolume(volume);
    }

    public static void setPan(int channel, double pan) {
        voice(channel).setPan(pan);
    }

    public static void setRate(int channel, double rate) {
        voice(channel).setSpeed(rate);
    }

    public static void setSuspended(boolean suspended) {
        MIXER.setSuspended(suspended);
    }

    /** A rehearsal plays silently and by its own clock, so that sounds end in the same frame on every run. */
    static void advance(long nanos) {
        if (started) {
            MIXER.mix(new float[2 * (int) Math.round(nanos * 1e-9 * Mixer.RATE)]);
        }
    }

    private static void start() {
        Window.require();
        if (!started && !Rehearsal.ACTIVE) {
            Speaker.start(MIXER);
        }
        started = true;
    }

    private static Voice voice(int channel) {
        if (channel < 0 || channel > MUSIC) {
            throw new Stop("there is no sound channel " + channel + "; they run from 0 to " + (CHANNELS - 1));
        }
        return MIXER.voice(channel);
    }
}
