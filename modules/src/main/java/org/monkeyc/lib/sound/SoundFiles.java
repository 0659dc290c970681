package org.monkeyc.lib.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells the format of a sound file by its content, and which files may stand in for it by their names. */
public final class SoundFiles {
    /** What games ship for one target or another. Twins are tried in this order. */
    private static final List<String> EXTENSIONS =
            List.of("ogg", "wav", "mp3", "m4a", "aac", "wma", "caf", "aif", "aiff", "flac", "opus");

    /** Where an Ogg page says how many bytes of lengths come before its content. */
    private static final int OGG_SEGMENTS = 26;

    private SoundFiles() {}

    /** The name with each extension of sound files; none if it is not the name of a sound file. */
    public static List<String> twins(String name) {
        int stem = name.lastIndexOf('.') + 1;
        List<String> twins = new ArrayList<>();
        if (stem > 0 && EXTENSIONS.contains(name.substring(stem).toLowerCase(Locale.ROOT))) {
            for (String extension : EXTENSIONS) {
                twins.add(name.substring(0, stem) + extension);
            }
        }
        return twins;
    }

    /** Judges by the headers alone. */
    public static boolean isPlayable(byte[] file) {
        if (Wav.recognises(file)) {
            return Wav.of(file) != null;
        }
        return isVorbis(file) || Mp3Header.find(file, 0) != null;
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
