package org.monkeyc.lib.game;

/** Pixels in main memory, top row first. Any thread may make one. */
public final class Bitmap {
    private static int[] scratch = {};

    private final int width;
    private final int height;
    private final int[] abgr;
    private final String path;

    /** Starts transparent. */
    public Bitmap(int width, int height) {
        this(width, height, new int[width * height], "");
    }

    public Bitmap(int width, int height, int[] abgr, String path) {
        this.width = width;
        this.height = height;
        this.abgr = abgr;
        this.path = path;
    }

    /** For the game's thread, and good until the next call: games that move pixels every frame reuse its memory. */
    public static Bitmap scratch(int width, int height) {
        if (scratch.length < width * height) {
            scratch = new int[width * height];
        }
        return new Bitmap(width, height, scratch, "");
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The file that it was loaded from, or "". */
    public String path() {
        return path;
    }

    /** The pixels themselves, and perhaps room beyond them. In memory their bytes are in OpenGL's order R, G, B, A. */
    public int[] abgr() {
        return abgr;
    }

    /** Multiplies each colour by its alpha, in place. */
    public void premultiply() {
        for (int at = 0; at < width * height; at++) {
            int pixel = abgr[at];
            int alpha = pixel >>> 24;
            if (alpha != 255) {
                int first = ((pixel & 255) * alpha + 127) / 255;
                int second = (((pixel >> 8) & 255) * alpha + 127) / 255;
                int third = (((pixel >> 16) & 255) * alpha + 127) / 255;
                abgr[at] = (alpha << 24) | (third << 16) | (second << 8) | first;
            }
        }
    }

    public int argb(int x, int y) {
        return swapRedAndBlue(abgr[y * width + x]);
    }

    public void setArgb(int x, int y, int argb) {
        abgr[y * width + x] = swapRedAndBlue(argb);
    }

    /** A copy of another size, by nearest pixel. */
    public Bitmap resized(int newWidth, int newHeight) {
        Bitmap copy = new Bitmap(newWidth, newHeight);
        for (int y = 0; y < newHeight; y++) {
            for (int x = 0; x < newWidth; x++) {
                copy.setArgb(x, y, argb((int) ((long) x * width / newWidth), (int) ((long) y * height / newHeight)));
            }
        }
        return copy;
    }

    private static int swapRedAndBlue(int pixel) {
        return (pixel & 0xff00ff00) | ((pixel >> 16) & 255) | ((pixel & 255) << 16);
    }
}
