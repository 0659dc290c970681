package org.monkeyc.lib.mojo;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.ShaderCalls;
import org.monkeyc.lib.platform.gl.Words;
import org.monkeyc.runtime.Stop;

/** Premultiplied pixels on the graphics card. They are freed when discarded, or once nothing refers to them. */
final class Texture extends Surface {
    private static final int FILTER = Settings.flag("MOJO_IMAGE_FILTERING_ENABLED", true) ? Gl.LINEAR : Gl.NEAREST;

    /** The collector cannot see the card's memory, so it is asked to look for lost textures after this much more. */
    private static final long BYTES_BETWEEN_COLLECTIONS = 256L << 20;

    private static final ReferenceQueue<Texture> LOST = new ReferenceQueue<>();
    private static final Map<Reference<?>, Integer> NAMES = new HashMap<>();
    private static long bytesSinceCollection;

    /** The file that it was loaded from, or "". */
    final String path;

    private final int width;
    private final int height;
    private final double texelWidth;
    private final double texelHeight;
    private final Reference<Texture> tracker = new WeakReference<>(this, LOST);
    private int name = CommonCalls.glCreateTexture();

    /** A bitmap that is too large for the card keeps its size, and loses detail. */
    Texture(Bitmap premultiplied) {
        path = premultiplied.path();
        width = premultiplied.width();
        height = premultiplied.height();
        texelWidth = 1.0 / width;
        texelHeight = 1.0 / height;
        freeLost(4L * width * height);
        NAMES.put(tracker, name);
        int limit = largestSide();
        Bitmap stored = width > limit || height > limit
                ? premultiplied.resized(Math.min(width, limit), Math.min(height, limit))
                : premultiplied;
        bind();
        CommonCalls.glTexParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_MIN_FILTER, FILTER);
        CommonCalls.glTexParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_MAG_FILTER, FILTER);
        CommonCalls.glTexParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_S, Gl.CLAMP_TO_EDGE);
        CommonCalls.glTexParameteri(Gl.TEXTURE_2D, Gl.TEXTURE_WRAP_T, Gl.CLAMP_TO_EDGE);
        Words.definePixels(Gl.TEXTURE_2D, 0, Gl.RGBA, stored.width(), stored.height(), stored.abgr());
    }

    /** Premultiplies the bitmap in place. */
    static Texture of(Bitmap bitmap) {
        bitmap.premultiply();
        return new Texture(bitmap);
    }

    static int largestSide() {
        return CommonCalls.glGetInteger(Gl.MAX_TEXTURE_SIZE);
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    float across(double texels) {
        return (float) (texels * texelWidth);
    }

    float down(double texels) {
        return (float) (texels * texelHeight);
    }

    boolean isDiscarded() {
        return name == 0;
    }

    void bind() {
        CommonCalls.glBindTexture(Gl.TEXTURE_2D, name);
    }

    void write(int x, int y, Bitmap premultiplied) {
        if (Math.max(width, height) > largestSide()) {
            throw new Stop("the image is too large for this graphics card to write pixels into");
        }
        Batch.flushUsing(this);
        bind();
        Words.writePixels(Gl.TEXTURE_2D, 0, x, y, premultiplied.width(), premultiplied.height(), premultiplied.abgr());
    }

    @Override
    public void discard() {
        Batch.flushUsing(this);
        free(tracker);
        name = 0;
    }

    private static void freeLost(long bytesWanted) {
        bytesSinceCollection += bytesWanted;
        if (bytesSinceCollection > BYTES_BETWEEN_COLLECTIONS) {
            bytesSinceCollection = 0;
            System.gc();
        }
        for (Reference<?> lost = LOST.poll(); lost != null; lost = LOST.poll()) {
            free(lost);
        }
    }

    private static void free(Reference<?> texture) {
        Integer known = NAMES.remove(texture);
        if (known != null) {
            ShaderCalls.glDeleteTexture(known);
        }
    }
}
