package org.monkeyc.lib.sound;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Text;

/** Tells the format of a sound file by its content, and which files may stand in for it by their names. */
public final class SoundFiles {
    /** What games ship for one target or another. Twins are tried in this order. */
    private static final String[] EXTENSIONS = {
        "ogg", "wav", "mp3", "m4a", "aac", "wma", "caf", "aif", "aiff", "flac", "opus"
    };

    /** Where an Ogg page says how many bytes of lengths come before its content. */
    private static final int OGG_SEGMENTS = 26;

    private SoundFiles() {}

    /**
     * The name, and then its twins if it is that of a sound file. Games ship a format for each target, so a twin stands
     * in for a file that is absent or unplayable.
     */
    public static String[] candidates(String name) {
        int stem = name.lastIndexOf('.') + 1;
        String[] names = new String[1 + EXTENSIONS.length];
        names[0] = name;
        boolean isSound = false;
        for (int i = 0; i < EXTENSIONS.length; i++) {
            names[1 + i] = name.substring(0, stem) + EXTENSIONS[i];
            isSound |= stem > 0 && EXTENSIONS[i].equals(Text.toLower(name.substring(stem)));
        }
        return isSound ? names : new String[] {name};
    }

    /** Judges by the headers alone. */
    public static boolean isPlayable(byte[] file) {
        if (Wav.recognises(file)) {
            return Wav.of(file) != null;
        }
        return isVorbis(file) || Mp3Header.find(file, 0) != null;
    }

    public static boolean isWav(byte[] file) {
        return Wav.recognises(file);
    }

    public static boolean isVorbis(byte[] file) {
        return Bytes.spell(file, 0, "OggS")
                && file.length > OGG_SEGMENTS
                && Bytes.spell(file, OGG_SEGMENTS + 1 + (file[OGG_SEGMENTS] & 0xff), "\1vorbis");
    }

    /** Null unless it is a WAV or MP3 file that can be decoded. */
    public static @Nullable SampleSource open(byte[] file) {
        if (!Wav.recognises(file)) {
            return Mp3Stream.open(file);
        }
        Wav wav = Wav.of(file);
        return wav == null ? null : wav.open();
    }
}
