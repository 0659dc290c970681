package org.monkeyc.lib.original;

/** The Globals of mojo.graphics. */
public final class bb_graphics {
    public static final gxtkGraphics g_device = new gxtkGraphics();
    public static final gxtkGraphics g_renderDevice = g_device;

    private bb_graphics() {}
}
