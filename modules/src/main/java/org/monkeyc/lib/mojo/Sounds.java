package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.sound.SampleSource;
import org.monkeyc.lib.sound.SoundFiles;

/** Opens sound files. Games ship a format for each target, so a twin stands in for one that is absent or unplayable. */
final class Sounds {
    private Sounds() {}

    /** Null if neither the file nor a twin can be decoded. */
    static @Nullable SampleSource open(String path) {
        SampleSource source = openExactly(path);
        for (String twin : SoundFiles.twins(path)) {
            if (source == null && !twin.equals(path)) {
                source = openExactly(twin);
            }
        }
        return source;
    }

    private static @Nullable SampleSource openExactly(String path) {
        byte[] file = Storage.read(path);
        if (file == null) {
            return null;
        }
        return SoundFiles.isVorbis(file) ? VorbisStream.open(file) : SoundFiles.open(file);
    }
}
