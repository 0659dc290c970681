package org.monkeyc.lib.mojo;

import org.monkeyc.runtime.Stop;

/** Where the frames of an image lie in its texture, with their padding taken off. */
final class Cells {
    static final Cells NONE = new Cells(0, 0, new int[0]);

    static final int X_PADDING = 2;
    private static final int Y_PADDING = 4;

    final int width;
    final int height;

    /** The x and y of each frame's corner. */
    private final int[] corners;

    private Cells(int width, int height, int[] corners) {
        this.width = width;
        this.height = height;
        this.corners = corners;
    }

    static Cells whole(int width, int height) {
        return new Cells(width, height, new int[2]);
    }

    int count() {
        return corners.length / 2;
    }

    int left(int frame) {
        return corners[frame * 2];
    }

    int top(int frame) {
        return corners[frame * 2 + 1];
    }

    /** Cuts cells from the first frame, starting at x, y. Each further row starts at that frame's left edge. */
    Cells cut(int x, int y, int cellWidth, int cellHeight, int count, int flags) {
        if (count < 0 || cellWidth < 0 || cellHeight < 0) {
            throw outside();
        }
        int padX = (flags & X_PADDING) != 0 ? 1 : 0;
        int padY = (flags & Y_PADDING) != 0 ? 1 : 0;
        int[] cut = new int[count * 2];
        int nextX = x;
        int nextY = y;
        for (int i = 0; i < count; i++) {
            if (cellWidth > width - nextX) {
                nextX = 0;
                nextY += cellHeight;
            }
            if (cellWidth > width - nextX || cellHeight > height - nextY) {
                throw outside();
            }
            cut[i * 2] = left(0) + nextX + padX;
            cut[i * 2 + 1] = top(0) + nextY + padY;
            nextX += cellWidth;
        }
        return new Cells(cellWidth - 2 * padX, cellHeight - 2 * padY, cut);
    }

    private static Stop outside() {
        return new Stop("Image frame outside surface");
    }
}
