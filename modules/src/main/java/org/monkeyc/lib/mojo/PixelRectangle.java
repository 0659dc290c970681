package org.monkeyc.lib.mojo;

import org.monkeyc.lib.game.Settings;
import org.monkeyc.runtime.Stop;

/** A rectangle of an image or of the window, and the place of its pixels in a program's array. */
record PixelRectangle(int x, int y, int width, int height, int offset, int pitch) {
    PixelRectangle {
        pitch = pitch == 0 ? width : pitch;
    }

    boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    int index(int pixelX, int pixelY) {
        return offset + (pixelY - y) * pitch + pixelX - x;
    }

    /** Reaching past the edges is harmless, and shipped games do it, so only a debug build objects to that. */
    void check(int outerWidth, int outerHeight, int[] pixels) {
        if (Settings.DEBUG && (x < 0 || y < 0 || isEmpty() || width > outerWidth - x || height > outerHeight - y)) {
            throw new Stop("Invalid pixel rectangle");
        }
        long lastRow = offset + (height - 1L) * pitch;
        if (!isEmpty() && (Math.min(offset, lastRow) < 0 || Math.max(offset, lastRow) + width > pixels.length)) {
            throw new Stop("Invalid array rectangle");
        }
    }

    PixelRectangle clippedTo(int outerWidth, int outerHeight) {
        int left = Math.max(x, 0);
        int top = Math.max(y, 0);
        int right = (int) Math.max(left, Math.min((long) x + width, outerWidth));
        int bottom = (int) Math.max(top, Math.min((long) y + height, outerHeight));
        return new PixelRectangle(left, top, right - left, bottom - top, index(left, top), pitch);
    }
}
