package org.monkeyc.lib.platform.window;

/** How many of a window's pixels one of the game's units takes, each way. It is never less than 1. */
record Zoom(double factor) {
    static final Zoom NONE = new Zoom(1);

    /** The desktop's scale, or as much of it as lets a window of this size fit the room that there is. */
    static Zoom fitting(double scale, int width, int height, int roomWidth, int roomHeight) {
        double most = Math.min((double) roomWidth / width, (double) roomHeight / height);
        return new Zoom(Math.max(1, Math.min(scale, most)));
    }

    /** A negative size means "any", and stays as it is. */
    int pixels(int units) {
        return units < 0 ? units : (int) Math.round(units * factor);
    }

    int units(int pixels) {
        return Math.max(1, (int) Math.round(pixels / factor));
    }

    /** The unit that a pointer is over. */
    double unitAt(double pixel) {
        return factor == 1 ? pixel : Math.floor(pixel / factor);
    }

    double pixelAt(double unit) {
        return factor == 1 ? unit : Math.ceil(unit * factor);
    }
}
