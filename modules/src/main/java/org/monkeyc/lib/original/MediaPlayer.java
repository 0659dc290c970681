package org.monkeyc.lib.original;

import org.monkeyc.lib.mojo.Audio;

/** Android's player, as far as native code uses it on mojo's music. */
public final class MediaPlayer {
    MediaPlayer() {}

    public void seekTo(int milliseconds) {
        Audio.seekMusic(milliseconds / 1000.0);
    }
}
