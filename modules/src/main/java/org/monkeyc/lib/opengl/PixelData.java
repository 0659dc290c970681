package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.game.Bitmap;
import org.monkeyc.lib.mojo.ImageFiles;
import org.monkeyc.lib.mojo.Storage;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.Transfers;
import org.monkeyc.lib.platform.gl.Words;

/** The calls that move pixels between OpenGL, DataBuffers and image files. */
public final class PixelData {
    private PixelData() {}

    public static boolean decode(String path, Memory pixels, int[] info) {
        Bitmap bitmap = ImageFiles.load(Storage.fixDataPath(path));
        if (bitmap == null) {
            return false;
        }
        byte[] bytes = new byte[bitmap.abgr().length * Integer.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(bitmap.abgr());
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
        ByteBuffer pixels = Ranges.orNull(data, size(width, height, format, type, Gl.UNPACK_ALIGNMENT));
        Transfers.glTexImage2D(target, level, internalFormat, width, height, border, format, type, pixels);
    }

    /** The file decides the layout of the pixels, whatever the format and the type say. */
    public static void texImage(int target, int level, int internalFormat, int format, int type, String path) {
        Bitmap bitmap = load(path);
        if (bitmap != null) {
            Words.definePixels(target, level, internalFormat, bitmap.width(), bitmap.height(), bitmap.abgr());
        }
    }

    public static void texSubImage(
            int target, int level, int x, int y, int width, int height, int format, int type, Memory data, int offset) {
        ByteBuffer pixels = Ranges.of(data, offset, size(width, height, format, type, Gl.UNPACK_ALIGNMENT));
        Transfers.glTexSubImage2D(target, level, x, y, width, height, format, type, pixels);
    }

    public static void texSubImage(int target, int level, int x, int y, int format, int type, String path) {
        Bitmap bitmap = load(path);
        if (bitmap != null) {
            upload(target, level, x, y, bitmap);
        }
    }

    public static void compressedTexImage(
            int target, int level, int format, int width, int height, int border, int size, Memory data) {
        Transfers.glCompressedTexImage2D(target, level, format, width, height, border, Ranges.of(data, 0, size));
    }

    public static void compressedTexSubImage(
            int target, int level, int x, int y, int width, int height, int format, int size, Memory data) {
        Transfers.glCompressedTexSubImage2D(target, level, x, y, width, height, format, Ranges.of(data, 0, size));
    }

    public static void readPixels(int x, int y, int width, int height, int format, int type, Memory data, int offset) {
        ByteBuffer pixels = Ranges.of(data, offset, size(width, height, format, type, Gl.PACK_ALIGNMENT));
        Transfers.glReadPixels(x, y, width, height, format, type, pixels);
    }

    /** Writes a bitmap into the current texture. */
    public static void upload(int target, int level, int x, int y, Bitmap bitmap) {
        Words.writePixels(target, level, x, y, bitmap.width(), bitmap.height(), bitmap.abgr());
    }

    private static @Nullable Bitmap load(String path) {
        Devices.require();
        return ImageFiles.load(Storage.fixDataPath(path));
    }

    /** Every row but the last is padded to the alignment. */
    private static long size(int width, int height, int format, int type, int alignmentName) {
        Devices.require();
        if (width <= 0 || height <= 0) {
            return 0;
        }
        int alignment = CommonCalls.glGetInteger(alignmentName);
        long row = (long) width * pixelSize(format, type);
        return (row + alignment - 1) / alignment * alignment * (height - 1) + row;
    }

    private static int pixelSize(int format, int type) {
        int channels =
                switch (format) {
                    case Gl.RGBA, Gl.BGRA -> 4;
                    case Gl.RGB, Gl.BGR -> 3;
                    case Gl.LUMINANCE_ALPHA, Gl.RG -> 2;
                    default -> 1;
                };
        return switch (type) {
            case Gl.BYTE, Gl.UNSIGNED_BYTE -> channels;
            case Gl.SHORT, Gl.UNSIGNED_SHORT, Gl.HALF_FLOAT -> 2 * channels;
            case Gl.INT, Gl.UNSIGNED_INT, Gl.FLOAT -> 4 * channels;
            case Gl.UNSIGNED_SHORT_4_4_4_4, Gl.UNSIGNED_SHORT_5_5_5_1, Gl.UNSIGNED_SHORT_5_6_5 -> 2;
            default -> 4;
        };
    }
}
