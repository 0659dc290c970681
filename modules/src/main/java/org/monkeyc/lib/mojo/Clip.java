package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.sound.Samples;
import org.monkeyc.lib.sound.SoundFiles;

/** The Java half of {@code Sound}. Channels that are playing it play on to the end, whatever becomes of it. */
public final class Clip {
    /** The file that it was loaded from, or "". */
    String path = "";

    /** Null in a new one, and once it has been discarded. */
    @Nullable
    Samples samples;

    /** Null if neither the file nor a twin of it can be decoded. */
    static @Nullable Clip read(String path) {
        for (String file : SoundFiles.candidates(path)) {
            Samples samples = Samples.load(file);
            if (samples != null) {
                Clip clip = new Clip();
                clip.path = path;
                clip.samples = samples;
                return clip;
            }
        }
        return null;
    }

    public void discard() {
        samples = null;
    }
}
