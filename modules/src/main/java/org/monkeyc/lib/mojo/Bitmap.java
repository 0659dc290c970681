package org.monkeyc.lib.mojo;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Pixels in main memory: bytes in the order R, G, B, A, top row first. Any thread may make one. */
public final class Bitmap {
    private static ByteBuffer scratch = ByteBuffer.allocate(0);

    private final int width;
    private final int height;
    private final ByteBuffer rgba;

    /** The file that it was loaded from, or "". */
    String path = "";

    /** Starts transparent. */
    Bitmap(int width, int height) {
        this(width, height, ByteBuffer.allocateDirect(width * height * 4));
    }

    private Bitmap(int width, int height, ByteBuffer rgba) {
        this.width = width;
        this.height = height;
        this.rgba = rgba.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** For the game's thread, and good until the next call: games that move pixels every frame reuse its memory. */
    static Bitmap scratch(int width, int height) {
        int bytes = width * height * 4;
        if (scratch.capacity() < bytes) {
            scratch = ByteBuffer.allocateDirect(bytes);
        }
        return new Bitmap(width, height, scratch.slice(0, bytes));
    }

    /** Decodes a PNG, JPEG, GIF or BMP file, whatever its name. Null if it is missing or corrupt. */
    public static @Nullable Bitmap load(String path) {
        byte[] file = Storage.read(path);
        if (file == null) {
            return path.endsWith("://data/mojo_font.png") ? DefaultFont.paddedStrip(DefaultFont.FIRST_ASCII) : null;
        }
        Bitmap bitmap = decode(file);
        if (bitmap != null) {
            bitmap.path = path;
        }
        return bitmap;
    }

    static @Nullable Bitmap decode(byte[] file) {
        NativeLibraries.prepare();
        int[] width = {0};
        int[] height = {0};
        ByteBuffer encoded = MemoryUtil.memAlloc(file.length).put(file).flip();
        ByteBuffer decoded = STBImage.stbi_load_from_memory(encoded, width, height, new int[1], 4);
        MemoryUtil.memFree(encoded);
        if (decoded == null) {
            return null;
        }
        try {
            if (width[0] <= 0 || height[0] <= 0) {
                return null;
            }
            Bitmap bitmap = new Bitmap(width[0], height[0]);
            bitmap.rgba.put(0, decoded, 0, decoded.remaining());
            return bitmap;
        } finally {
            STBImage.stbi_image_free(decoded);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The pixels themselves, in a direct buffer that the garbage collector frees. */
    public ByteBuffer rgba() {
        return rgba;
    }

    /** Multiplies each colour by its alpha, in place. */
    public void premultiply() {
        for (int at = 0; at < rgba.limit(); at += 4) {
            int pixel = rgba.getInt(at);
            int alpha = pixel >>> 24;
            if (alpha != 255) {
                int first = ((pixel & 255) * alpha + 127) / 255;
                int second = (((pixel >> 8) & 255) * alpha + 127) / 255;
                int third = (((pixel >> 16) & 255) * alpha + 127) / 255;
                rgba.putInt(at, (alpha << 24) | (third << 16) | (second << 8) | first);
            }
        }
    }

    int argb(int x, int y) {
        return swapRedAndBlue(rgba.getInt((y * width + x) * 4));
    }

    void setArgb(int x, int y, int argb) {
        rgba.putInt((y * width + x) * 4, swapRedAndBlue(argb));
    }

    /** A copy of another size, by nearest pixel. */
    Bitmap resized(int newWidth, int newHeight) {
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
