package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.sound.Channels;
import org.monkeyc.lib.platform.sound.Samples;
import org.monkeyc.lib.sound.SoundFiles;
import org.monkeyc.runtime.Stop;

/** The Java half of mojo.audio. The sound card is not opened until a game loads something to play. */
public final class Audio {
    /** Music has the channel after a game's own. */
    private static final int MUSIC = Channels.COUNT - 1;

    private static boolean musicLoops;
    static String musicPath = "";

    private Audio() {}

    public static @Nullable Clip load(String path) {
        start();
        return Clip.read(path);
    }

    public static void play(Clip clip, int channel, boolean loop) {
        Samples samples = clip.samples;
        if (samples != null) {
            start();
            samples.playOn(checked(channel), loop);
        }
    }

    /** Gives 0, or -1 if neither the file nor a twin of it can be loaded. */
    public static int playMusic(String path, boolean loop) {
        start();
        Channels.stop(MUSIC);
        for (String file : SoundFiles.candidates(path)) {
            if (Samples.streamOn(MUSIC, file, loop)) {
                musicPath = path;
                musicLoops = loop;
                return 0;
            }
        }
        return -1;
    }

    /** Reads the music's file again, and plays it from the start, unless the music is paused or over. */
    static void replayMusic() {
        if (Channels.state(MUSIC) == Channels.PLAYING) {
            playMusic(musicPath, musicLoops);
        }
    }

    public static void seekMusic(double seconds) {
        Channels.seek(MUSIC, seconds);
    }

    public static void stop(int channel) {
        Channels.stop(checked(channel));
    }

    public static void setPaused(int channel, boolean paused) {
        Channels.setPaused(checked(channel), paused);
    }

    public static int state(int channel) {
        return Channels.state(checked(channel));
    }

    public static void setVolume(int channel, double volume) {
        Channels.setVolume(checked(channel), volume);
    }

    public static void setPan(int channel, double pan) {
        Channels.setPan(checked(channel), pan);
    }

    public static void setRate(int channel, double rate) {
        Channels.setRate(checked(channel), rate);
    }

    private static void start() {
        Devices.require();
        Channels.start();
    }

    private static int checked(int channel) {
        if (channel < 0 || channel > MUSIC) {
            throw new Stop("there is no sound channel " + channel + "; they run from 0 to " + (MUSIC - 1));
        }
        return channel;
    }
}
