package org.monkeyc.lib.mojo;

/** The pixels of an image, as a {@link GraphicsDevice} keeps them. This base has none. */
public class Surface {
    public int width() {
        return 0;
    }

    public int height() {
        return 0;
    }

    public int loaded() {
        return 1;
    }

    public void discard() {}
}
