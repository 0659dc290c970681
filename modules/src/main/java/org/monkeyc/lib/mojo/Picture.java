package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.runtime.Stop;

/** The Java half of {@code Image}: equal frames in a surface, and a handle. */
public final class Picture {
    private static final int MID_HANDLE = 1;

    private final @Nullable Surface surface;
    private final Cells cells;
    private final int flags;
    private final boolean ownsSurface;
    private double handleX;
    private double handleY;

    /** Has no frames. Programs write {@code New Image} for an image that they will load later. */
    public Picture() {
        this(null, Cells.NONE, 0, false);
    }

    private Picture(@Nullable Surface surface, Cells cells, int flags, boolean ownsSurface) {
        this.surface = surface;
        this.cells = cells;
        this.flags = flags;
        this.ownsSurface = ownsSurface;
        if ((flags & MID_HANDLE) != 0) {
            setHandle(cells.width / 2.0, cells.height / 2.0);
        }
    }

    public static @Nullable Picture loadStrip(String path, int count, int flags) {
        Surface loaded = Graphics.device().loadSurface(path);
        return loaded == null ? null : strip(loaded, count, flags);
    }

    public static @Nullable Picture loadGrid(String path, int width, int height, int count, int flags) {
        Surface loaded = Graphics.device().loadSurface(path);
        return loaded == null ? null : grid(loaded, width, height, count, flags);
    }

    public static @Nullable Picture create(int width, int height, int count, int flags) {
        long stripWidth = (long) width * count;
        if (count <= 0 || stripWidth != (int) stripWidth) {
            throw GraphicsDevice.cannotCreate(stripWidth, height);
        }
        Surface created = Graphics.device().createSurface((int) stripWidth, height);
        return created == null ? null : strip(created, count, flags);
    }

    /** The run of the default font that starts at code 32 or 160. */
    public static Picture defaultFont(int firstCode) {
        Devices.require();
        return strip(Texture.of(DefaultFont.paddedStrip(firstCode)), DefaultFont.GLYPHS, Cells.X_PADDING);
    }

    /** The default font's codes from 160, as one frame. */
    public static Picture upperFontSheet() {
        return strip(Texture.of(DefaultFont.paddedStrip(DefaultFont.FIRST_UPPER)), 1, 0);
    }

    static Picture strip(Surface surface, int count, int flags) {
        if (count <= 0) {
            throw new Stop("an image cannot have " + count + " frames");
        }
        return grid(surface, surface.width() / count, surface.height(), count, flags);
    }

    private static Picture grid(Surface surface, int width, int height, int count, int flags) {
        Cells cells = Cells.whole(surface.width(), surface.height()).cut(0, 0, width, height, count, flags);
        return new Picture(surface, cells, flags, true);
    }

    /** Null unless this picture has exactly one frame. */
    public @Nullable Picture grab(int x, int y, int width, int height, int count, int newFlags) {
        return frames() != 1
                ? null
                : new Picture(surface, cells.cut(x, y, width, height, count, newFlags), newFlags, false);
    }

    public int width() {
        return cells.width;
    }

    public int height() {
        return cells.height;
    }

    public int frames() {
        return cells.count();
    }

    public int flags() {
        return flags;
    }

    public double handleX() {
        return handleX;
    }

    public double handleY() {
        return handleY;
    }

    public void setHandle(double x, double y) {
        handleX = x;
        handleY = y;
    }

    public void discard() {
        if (ownsSurface && surface != null) {
            surface.discard();
        }
    }

    public void writePixels(int[] pixels, int x, int y, int width, int height, int offset, int pitch, int frame) {
        if (frame < 0 || frame >= frames()) {
            throw new Stop("Invalid frame");
        }
        PixelRectangle given = new PixelRectangle(x, y, width, height, offset, pitch);
        given.check(width(), height(), pixels);
        Graphics.device()
                .writePixels(
                        surfaceOf(frame),
                        pixels,
                        cells.left(frame) + x,
                        cells.top(frame) + y,
                        width,
                        height,
                        offset,
                        pitch == 0 ? width : pitch);
    }

    public void draw(double x, double y, int frame) {
        Surface source = surfaceOf(frame);
        if (Graphics.isReplaced() && cells.width == source.width() && cells.height == source.height()) {
            Graphics.pen().drawSurface(source, x - handleX, y - handleY);
            Graphics.drawn();
        } else {
            drawPart(x, y, 0, 0, cells.width, cells.height, frame);
        }
    }

    public void drawPart(double x, double y, int left, int top, int width, int height, int frame) {
        if (Settings.DEBUG && (left < 0 || top < 0 || left + width > width() || top + height > height())) {
            throw new Stop("Invalid image rectangle");
        }
        Surface source = surfaceOf(frame);
        int u = cells.left(frame) + left;
        int v = cells.top(frame) + top;
        Graphics.pen().drawSurfacePart(source, x - handleX, y - handleY, u, v, width, height);
        Graphics.drawn();
    }

    /** Fills a rectangle of local space with a rectangle of a frame. The handle plays no part. */
    public void stretch(
            double x, double y, double w, double h, double left, double top, double width, double height, int frame) {
        Surface source = surfaceOf(frame);
        double u = cells.left(frame) + left;
        double v = cells.top(frame) + top;
        if (!Graphics.isReplaced()) {
            GraphicsDevice.stretch(source, x, y, w, h, u, v, width, height);
        } else if (width != 0 && height != 0) {
            Matrix.push();
            Matrix.transform(w / width, 0, 0, h / height, x, y);
            Matrix.tell(Graphics.device());
            Graphics.device().drawSurfacePart(source, 0, 0, (int) u, (int) v, (int) width, (int) height);
            Matrix.pop();
        }
    }

    public void drawPolygon(float[] vertices, int frame) {
        Graphics.pen().drawPolygon(vertices, surfaceOf(frame), cells.left(frame), cells.top(frame));
        Graphics.drawn();
    }

    public void drawPolygon(double[] vertices, int frame) {
        Graphics.pen().drawPolygon(vertices, surfaceOf(frame), cells.left(frame), cells.top(frame));
        Graphics.drawn();
    }

    /** Draws frame {@code c - firstChar} for each character c that has one. */
    public void drawText(String text, double x, double y, int firstChar) {
        Graphics.requireOpen();
        for (int i = 0; i < text.length(); i++) {
            int frame = text.charAt(i) - firstChar;
            if (frame >= 0 && frame < frames()) {
                draw(x + (double) i * cells.width, y, frame);
            }
        }
    }

    private Surface surfaceOf(int frame) {
        if (surface == null || frame < 0 || frame >= frames()) {
            throw new Stop("Invalid image frame");
        }
        return surface;
    }
}
