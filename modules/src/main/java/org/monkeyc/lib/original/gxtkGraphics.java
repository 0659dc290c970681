package org.monkeyc.lib.original;

import org.monkeyc.lib.mojo.GraphicsDevice;

/** A graphics device that draws in the window. */
public class gxtkGraphics extends GraphicsDevice {
    /** Draws what is queued. The OpenGL state that the caller sets next holds for what mojo draws afterwards. */
    public void Flush() {
        shareContext();
    }
}
