package org.monkeyc.lib.opengl;

import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GL41;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.mojo.Bitmap;
import org.monkeyc.lib.mojo.Storage;
import org.monkeyc.lib.mojo.Window;

/** The calls that move pixels between OpenGL, DataBuffers and image files. */
public final class PixelData {
    private PixelData() {}

    public static boolean decode(String path, Memory pixels, int[] info) {
        Bitmap bitmap = Bitmap.load(Storage.fixDataPath(path));
        if (bitmap == null) {
            return false;
        }
        byte[] bytes = new byte[bitmap.rgba().capacity()];
        bitmap.rgba().get(0, bytes);
        pixels.adopt(bytes);
        System.arraycopy(new int[] {bitmap.width(), bitmap.height()}, 0, info, 0, Math.min(info.length, 2));
        return true;
    }

    public static void texImage(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable Memory data) {
        long address = Addresses.orNull(data, size(width, height, format, type, GL11.GL_UNPACK_ALIGNMENT));
        GL11.nglTexImage2D(target, level, internalFormat, width, height, border, format, type, address);
    }

    /** The file decides the layout of the pixels, whatever the format and the type say. */
    public static void texImage(int target, int level, int internalFormat, int format, int type, String path) {
        Bitmap bitmap = load(path);
        if (bitmap == null) {
            return;
        }
        int width = bitmap.width();
        int height = bitmap.height();
        GL11.glTexImage2D(target, level, internalFormat, width, height, 0, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, 0L);
        upload(target, level, 0, 0, bitmap);
    }

    public static void texSubImage(
            int target, int level, int x, int y, int width, int height, int format, int type, Memory data, int offset) {
        long address = Addresses.of(data, offset, size(width, height, format, type, GL11.GL_UNPACK_ALIGNMENT));
        GL11.nglTexSubImage2D(target, level, x, y, width, height, format, type, address);
    }

    public static void texSubImage(int target, int level, int x, int y, int format, int type, String path) {
        Bitmap bitmap = load(path);
        if (bitmap != null) {
            upload(target, level, x, y, bitmap);
        }
    }

    public static void compressedTexImage(
            int target, int level, int format, int width, int height, int border, int size, Memory data) {
        GL13.nglCompressedTexImage2D(target, level, format, width, height, border, size, Addresses.of(data, 0, size));
    }

    public static void compressedTexSubImage(
            int target, int level, int x, int y, int width, int height, int format, int size, Memory data) {
        GL13.nglCompressedTexSubImage2D(target, level, x, y, width, height, format, size, Addresses.of(data, 0, size));
    }

    public static void readPixels(int x, int y, int width, int height, int format, int type, Memory data, int offset) {
        long address = Addresses.of(data, offset, size(width, height, format, type, GL11.GL_PACK_ALIGNMENT));
        GL11.nglReadPixels(x, y, width, height, format, type, address);
    }

    public static void renderbufferStorage(int target, int format, int width, int height) {
        Window.require();
        // Drivers before OpenGL 4.1 lack RGB565, and any may give more bits than it was asked for.
        GL30.glRenderbufferStorage(target, format == GL41.GL_RGB565 ? GL11.GL_RGB8 : format, width, height);
    }

    /** Writes a bitmap into the current texture, whatever alignment the program has chosen for its own rows. */
    public static void upload(int target, int level, int x, int y, Bitmap bitmap) {
        int alignment = GL11.glGetInteger(GL11.GL_UNPACK_ALIGNMENT);
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, 4);
        GL11.glTexSubImage2D(
                target,
                level,
                x,
                y,
                bitmap.width(),
                bitmap.height(),
                GL11.GL_RGBA,
                GL11.GL_UNSIGNED_BYTE,
                bitmap.rgba());
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, alignment);
    }

    private static @Nullable Bitmap load(String path) {
        Window.require();
        return Bitmap.load(Storage.fixDataPath(path));
    }

    /** Every row but the last is padded to the alignment. */
    private static long size(int width, int height, int format, int type, int alignmentName) {
        Window.require();
        if (width <= 0 || height <= 0) {
            return 0;
        }
        int alignment = GL11.glGetInteger(alignmentName);
        long row = (long) width * pixelSize(format, type);
        return (row + alignment - 1) / alignment * alignment * (height - 1) + row;
    }

    private static int pixelSize(int format, int type) {
        int channels =
                switch (format) {
                    case GL11.GL_RGBA, GL12.GL_BGRA -> 4;
                    case GL11.GL_RGB, GL12.GL_BGR -> 3;
                    case GL11.GL_LUMINANCE_ALPHA, GL30.GL_RG -> 2;
                    default -> 1;
                };
        return switch (type) {
            case GL11.GL_BYTE, GL11.GL_UNSIGNED_BYTE -> channels;
            case GL11.GL_SHORT, GL11.GL_UNSIGNED_SHORT, GL30.GL_HALF_FLOAT -> 2 * channels;
            case GL11.GL_INT, GL11.GL_UNSIGNED_INT, GL11.GL_FLOAT -> 4 * channels;
            case GL12.GL_UNSIGNED_SHORT_4_4_4_4, GL12.GL_UNSIGNED_SHORT_5_5_5_1, GL12.GL_UNSIGNED_SHORT_5_6_5 -> 2;
            default -> 4;
        };
    }
}
