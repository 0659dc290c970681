package org.monkeyc.lib.mojo;

import org.monkeyc.lib.game.Bitmap;

/** Pixels on the graphics card that came from a file, for {@code run --reload}. */
public interface LiveImage {
    String path();

    int width();

    int height();

    /** The bitmap has the same size. */
    void overwrite(Bitmap premultiplied);
}
