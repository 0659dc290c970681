package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/** The Java half of {@code Image}: equal frames in a texture, and a handle. */
public final class Picture {
    private static final int MID_HANDLE = 1;

    /** The most pixels whose bytes one buffer can hold. */
    private static final long MOST_PIXELS = Integer.MAX_VALUE / 4;

    private final @Nullable Texture texture;
    private final Cells cells;
    private final int flags;
    private final boolean ownsTexture;
    private double handleX;
    private double handleY;

    /** Has no frames. Programs write {@code New Image} for an image that they will load later. */
    public Picture() {
        this(null, Cells.NONE, 0, false);
    }

    private Picture(@Nullable Texture texture, Cells cells, int flags, boolean ownsTexture) {
        this.texture = texture;
        this.cells = cells;
        this.flags = flags;
        this.ownsTexture = ownsTexture;
        if ((flags & MID_HANDLE) != 0) {
            setHandle(cells.width / 2.0, cells.height / 2.0);
        }
    }

    public static @Nullable Picture loadStrip(String path, int count, int flags) {
        Window.require();
        Bitmap bitmap = FailedImages.load(path);
        return bitmap == null ? null : strip(bitmap, count, flags);
    }

    public static @Nullable Picture loadGrid(String path, int width, int height, int count, int flags) {
        Window.require();
        Bitmap bitmap = FailedImages.load(path);
        return bitmap == null ? null : grid(bitmap, width, height, count, flags);
    }

    public static Picture create(int width, int height, int count, int flags) {
        Window.require();
        long stripWidth = (long) width * count;
        if (width <= 0
                || height <= 0
                || count <= 0
                || Math.max(stripWidth, height) > Texture.largestSide()
                || stripWidth * height > MOST_PIXELS) {
            throw new Stop("cannot create an image of " + stripWidth + "x" + height + " pixels");
        }
        return strip(new Bitmap(width * count, height), count, flags);
    }

    public static Picture defaultFont() {
        Window.require();
        return strip(DefaultFont.paddedStrip(), DefaultFont.GLYPHS, Cells.X_PADDING);
    }

    static Picture strip(Bitmap bitmap, int count, int flags) {
        if (count <= 0) {
            throw new Stop("an image cannot have " + count + " frames");
        }
        return grid(bitmap, bitmap.width() / count, bitmap.height(), count, flags);
    }

    private static Picture grid(Bitmap bitmap, int width, int height, int count, int flags) {
        Cells cells = Cells.whole(bitmap.width(), bitmap.height()).cut(0, 0, width, height, count, flags);
        bitmap.premultiply();
        return new Picture(new Texture(bitmap), cells, flags, true);
    }

    /** Null unless this picture has exactly one frame. */
    public @Nullable Picture grab(int x, int y, int width, int height, int count, int newFlags) {
        return frames() != 1
                ? null
                : new Picture(texture, cells.cut(x, y, width, height, count, newFlags), newFlags, false);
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
        if (ownsTexture && texture != null) {
            texture.discard();
        }
    }

    public void writePixels(int[] pixels, int x, int y, int width, int height, int offset, int pitch, int frame) {
        if (frame < 0 || frame >= frames()) {
            throw new Stop("Invalid frame");
        }
        PixelRectangle given = new PixelRectangle(x, y, width, height, offset, pitch);
        given.check(width(), height(), pixels);
        Texture target = textureOf(frame);
        PixelRectangle area = new PixelRectangle(
                        cells.left(frame) + x, cells.top(frame) + y, width, height, offset, pitch)
                .clippedTo(target.width(), target.height());
        if (area.isEmpty()) {
            return;
        }
        Bitmap patch = Bitmap.scratch(area.width(), area.height());
        for (int row = 0; row < area.height(); row++) {
            int start = area.index(area.x(), area.y() + row);
            for (int column = 0; column < area.width(); column++) {
                patch.setArgb(column, row, pixels[start + column]);
            }
        }
        patch.premultiply();
        target.write(area.x(), area.y(), patch);
    }

    public void draw(double x, double y, int frame) {
        stretch(x - handleX, y - handleY, cells.width, cells.height, 0, 0, cells.width, cells.height, frame);
    }

    public void drawPart(double x, double y, int left, int top, int width, int height, int frame) {
        if (Settings.DEBUG && (left < 0 || top < 0 || left + width > width() || top + height > height())) {
            throw new Stop("Invalid image rectangle");
        }
        stretch(x - handleX, y - handleY, width, height, left, top, width, height, frame);
    }

    /** Fills a rectangle of local space with a rectangle of a frame. The handle plays no part. */
    public void stretch(
            double x, double y, double w, double h, double left, double top, double width, double height, int frame) {
        Texture source = textureOf(frame);
        double u = cells.left(frame) + left;
        double v = cells.top(frame) + top;
        Batch.quad(
                source,
                x,
                y,
                w,
                h,
                source.across(u),
                source.down(v),
                source.across(u + width),
                source.down(v + height));
    }

    public void drawPolygon(float[] vertices, int frame) {
        drawPolygon(Shapes.widen(vertices), vertices.length / 4, frame);
    }

    public void drawPolygon(double[] vertices, int frame) {
        drawPolygon(vertices, vertices.length / 4, frame);
    }

    private void drawPolygon(double[] vertices, int count, int frame) {
        Graphics.requireOpen();
        Shapes.fan(vertices, count, textureOf(frame), cells.left(frame), cells.top(frame));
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

    private Texture textureOf(int frame) {
        if (texture == null || frame < 0 || frame >= frames()) {
            throw new Stop("Invalid image frame");
        }
        if (texture.isDiscarded()) {
            throw new Stop("the image has been discarded");
        }
        return texture;
    }
}
