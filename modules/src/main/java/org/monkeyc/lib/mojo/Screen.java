package org.monkeyc.lib.mojo;

import java.util.Arrays;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.platform.gl.Words;

/** Reads back what has been drawn. */
final class Screen {
    private static final int OPAQUE = 0xff000000;

    private Screen() {}

    /** What lies outside the window reads as black. */
    static void readPixels(int[] pixels, int x, int y, int width, int height, int offset, int pitch) {
        Graphics.requireOpen();
        PixelRectangle area = new PixelRectangle(x, y, width, height, offset, pitch);
        area.check(Window.width(), Window.height(), pixels);
        for (int row = 0; row < height && width > 0; row++) {
            int start = area.index(x, y + row);
            Arrays.fill(pixels, start, start + width, OPAQUE);
        }
        PixelRectangle seen = area.clippedTo(Window.width(), Window.height());
        if (seen.isEmpty()) {
            return;
        }
        Batch.flush();
        Bitmap read = Bitmap.scratch(seen.width(), seen.height());
        int bottom = seen.y() + seen.height();
        Words.readPixels(seen.x(), Window.height() - bottom, seen.width(), seen.height(), read.abgr());
        for (int row = 0; row < seen.height(); row++) {
            int start = seen.index(seen.x(), bottom - 1 - row);
            for (int column = 0; column < seen.width(); column++) {
                pixels[start + column] = OPAQUE | read.argb(column, row);
            }
        }
    }
}
