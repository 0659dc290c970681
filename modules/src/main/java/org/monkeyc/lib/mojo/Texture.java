package org.monkeyc.lib.mojo;

import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glTexParameteri;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.monkeyc.runtime.Stop;

/** Premultiplied pixels on the graphics card. They are freed when discarded, or once nothing refers to them. */
final class Texture extends Surface {
    private static final int FILTER =
            Settings.flag("MOJO_IMAGE_FILTERING_ENABLED", true) ? GL11.GL_LINEAR : GL11.GL_NEAREST;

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
    private final Reference<Texture> tracker = new PhantomReference<>(this, LOST);
    private int name = GL11.glGenTextures();

    /** A bitmap that is too large for the card keeps its size, and loses detail. */
    Texture(Bitmap premultiplied) {
        path = premultiplied.path;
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
        glTexParameteri(GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, FILTER);
        glTexParameteri(GL_TEXTURE_2D, GL11.GL_TEXTURE_MAG_FILTER, FILTER);
        glTexParameteri(GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_S, GL12.GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_T, GL12.GL_CLAMP_TO_EDGE);
        try {
            GL11.glTexImage2D(
                    GL_TEXTURE_2D,
                    0,
                    GL_RGBA,
                    stored.width(),
                    stored.height(),
                    0,
                    GL_RGBA,
                    GL_UNSIGNED_BYTE,
                    stored.rgba());
        } finally {
            Reference.reachabilityFence(stored);
        }
    }

    /** Premultiplies the bitmap in place. */
    static Texture of(Bitmap bitmap) {
        bitmap.premultiply();
        return new Texture(bitmap);
    }

    static int largestSide() {
        return GL11.glGetInteger(GL11.GL_MAX_TEXTURE_SIZE);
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
        GL11.glBindTexture(GL_TEXTURE_2D, name);
    }

    void write(int x, int y, Bitmap premultiplied) {
        if (Math.max(width, height) > largestSide()) {
            throw new Stop("the image is too large for this graphics card to write pixels into");
        }
        Batch.flushUsing(this);
        bind();
        try {
            GL11.glTexSubImage2D(
                    GL_TEXTURE_2D,
                    0,
                    x,
                    y,
                    premultiplied.width(),
                    premultiplied.height(),
                    GL_RGBA,
                    GL_UNSIGNED_BYTE,
                    premultiplied.rgba());
        } finally {
            Reference.reachabilityFence(premultiplied);
        }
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
            GL11.glDeleteTextures(known);
        }
    }
}
