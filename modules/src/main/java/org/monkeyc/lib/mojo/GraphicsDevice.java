package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.runtime.Stop;

/** Draws in the window. mojo.graphics draws through one of these, which a program may replace with a subclass. */
public class GraphicsDevice {
    /** The most pixels whose bytes one buffer can hold. */
    private static final long MOST_PIXELS = Integer.MAX_VALUE / 4;

    public int width() {
        return Window.width();
    }

    public int height() {
        return Window.height();
    }

    public @Nullable Surface loadSurface(String path) {
        Devices.require();
        Bitmap bitmap = ImageFiles.loadOrNote(path);
        return bitmap == null ? null : Texture.of(bitmap);
    }

    public @Nullable Surface createSurface(int width, int height) {
        Devices.require();
        if (Math.min(width, height) <= 0
                || Math.max(width, height) > Texture.largestSide()
                || (long) width * height > MOST_PIXELS) {
            throw cannotCreate(width, height);
        }
        return new Texture(new Bitmap(width, height));
    }

    public void writePixels(Surface surface, int[] pixels, int x, int y, int width, int height, int offset, int pitch) {
        Texture target = textureOf(surface);
        PixelRectangle area =
                new PixelRectangle(x, y, width, height, offset, pitch).clippedTo(target.width(), target.height());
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

    /** Has OpenGL's state set afresh before the next drawing, for a program that has changed it. */
    public int beginRender() {
        Batch.finish();
        return 1;
    }

    public void endRender() {
        Batch.flush();
    }

    public void clear(double red, double green, double blue) {
        Graphics.requireOpen();
        Batch.flush();
        CommonCalls.glClearColor((float) red / 255, (float) green / 255, (float) blue / 255, 1);
        CommonCalls.glClear(Gl.COLOR_BUFFER_BIT);
    }

    public void setColor(double red, double green, double blue) {
        Brush.setColor(red, green, blue);
    }

    public void setAlpha(double alpha) {
        Brush.setAlpha(alpha);
    }

    public void setBlend(int blend) {
        Brush.setBlend(blend);
    }

    public void setMatrix(double ix, double iy, double jx, double jy, double tx, double ty) {
        Matrix.set(ix, iy, jx, jy, tx, ty);
    }

    public void setScissor(int x, int y, int width, int height) {
        Graphics.requireOpen();
        Batch.clip(x, y, width, height);
    }

    public void drawPoint(double x, double y) {
        Shapes.point(x, y);
    }

    public void drawLine(double x1, double y1, double x2, double y2) {
        Shapes.line(x1, y1, x2, y2);
    }

    public void drawRect(double x, double y, double width, double height) {
        Batch.quad(null, x, y, width, height, 0, 0, 0, 0);
    }

    public void drawOval(double x, double y, double width, double height) {
        Shapes.ellipse(x + width / 2, y + height / 2, width / 2, height / 2);
    }

    public void drawPolygon(float[] vertices) {
        Shapes.polygon(Shapes.widen(vertices), vertices.length / 2);
    }

    public void drawPolygon(double[] vertices) {
        Shapes.polygon(vertices, vertices.length / 2);
    }

    public void drawPolygon(float[] vertices, Surface surface, int left, int top) {
        Shapes.fan(Shapes.widen(vertices), vertices.length / 4, textureOf(surface), left, top);
    }

    public void drawPolygon(double[] vertices, Surface surface, int left, int top) {
        Shapes.fan(vertices, vertices.length / 4, textureOf(surface), left, top);
    }

    public void drawSurface(Surface surface, double x, double y) {
        stretch(surface, x, y, surface.width(), surface.height(), 0, 0, surface.width(), surface.height());
    }

    public void drawSurfacePart(Surface surface, double x, double y, int left, int top, int width, int height) {
        stretch(surface, x, y, width, height, left, top, width, height);
    }

    public void readPixels(int[] pixels, int x, int y, int width, int height, int offset, int pitch) {
        Screen.readPixels(pixels, x, y, width, height, offset, pitch);
    }

    /** For a program that is about to change OpenGL's state in the middle of mojo's drawing. */
    protected static void shareContext() {
        if (Graphics.isOpen()) {
            Batch.settle();
            Brush.share();
        }
    }

    static Stop cannotCreate(long width, int height) {
        return new Stop("cannot create an image of " + width + "x" + height + " pixels");
    }

    /** Fills a rectangle of local space with a rectangle of a surface. */
    static void stretch(
            Surface surface, double x, double y, double w, double h, double u, double v, double width, double height) {
        Texture source = textureOf(surface);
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

    private static Texture textureOf(Surface surface) {
        if (!(surface instanceof Texture texture)) {
            throw new Stop("the image belongs to another graphics device");
        }
        if (texture.isDiscarded()) {
            throw new Stop("the image has been discarded");
        }
        return texture;
    }
}
