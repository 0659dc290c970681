package org.monkeyc.tools.web.page.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.PackagedFiles;
import org.monkeyc.lib.platform.sound.Samples;
import org.monkeyc.tools.web.page.Replaces;

/** A sound among the data, which the script holds. */
@Replaces(Samples.class)
final class PageSamples {
    private final String name;

    private PageSamples(String name) {
        this.name = name;
    }

    static @Nullable PageSamples load(String path) {
        String name = PackagedFiles.nameOf(path);
        return name != null && DecodedSounds.load(name) ? new PageSamples(name) : null;
    }

    static boolean streamOn(int channel, String path, boolean loop) {
        String name = PackagedFiles.nameOf(path);
        return name != null && DecodedSounds.play(name, channel, loop);
    }

    void playOn(int channel, boolean loop) {
        DecodedSounds.play(name, channel, loop);
    }
}
