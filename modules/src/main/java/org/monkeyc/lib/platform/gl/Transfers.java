package org.monkeyc.lib.platform.gl;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.platform.Devices;

/** The calls that take memory. Each buffer is direct, and the caller has seen to it that it is large enough. */
public final class Transfers {
    /** The buffer of the last call, which the collector must not free while the driver is using it. */
    private static @Nullable ByteBuffer inUse;

    static {
        Devices.require();
    }

    private Transfers() {}

    public static void glBufferData(int target, int size, @Nullable ByteBuffer data, int usage) {
        GL15.nglBufferData(target, size, address(data), usage);
    }

    public static void glBufferSubData(int target, int offset, int size, ByteBuffer data) {
        GL15.nglBufferSubData(target, offset, size, address(data));
    }

    public static void glDrawElementsFrom(int mode, int count, int type, ByteBuffer indices) {
        GL11.nglDrawElements(mode, count, type, address(indices));
    }

    /** The caller keeps the buffer, because it is read at each later draw. */
    public static void glVertexAttribPointerTo(
            int index, int size, int type, boolean normalized, int stride, ByteBuffer data) {
        GL20.nglVertexAttribPointer(index, size, type, normalized, stride, address(data));
    }

    public static void glTexImage2D(
            int target,
            int level,
            int internalFormat,
            int width,
            int height,
            int border,
            int format,
            int type,
            @Nullable ByteBuffer data) {
        GL11.nglTexImage2D(target, level, internalFormat, width, height, border, format, type, address(data));
    }

    public static void glTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, int type, ByteBuffer data) {
        GL11.nglTexSubImage2D(target, level, x, y, width, height, format, type, address(data));
    }

    public static void glCompressedTexImage2D(
            int target, int level, int format, int width, int height, int border, ByteBuffer data) {
        GL13.nglCompressedTexImage2D(target, level, format, width, height, border, data.remaining(), address(data));
    }

    public static void glCompressedTexSubImage2D(
            int target, int level, int x, int y, int width, int height, int format, ByteBuffer data) {
        GL13.nglCompressedTexSubImage2D(target, level, x, y, width, height, format, data.remaining(), address(data));
    }

    public static void glReadPixels(int x, int y, int width, int height, int format, int type, ByteBuffer data) {
        GL11.nglReadPixels(x, y, width, height, format, type, address(data));
    }

    private static long address(@Nullable ByteBuffer data) {
        inUse = data;
        return MemoryUtil.memAddressSafe(inUse);
    }
}
