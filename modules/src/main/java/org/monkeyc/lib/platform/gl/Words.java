package org.monkeyc.lib.platform.gl;

import java.nio.IntBuffer;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.system.MemoryUtil;

/** Moves vertices and pixels between Java's arrays and OpenGL. A pixel is a word whose bytes are R, G, B and A. */
public final class Words {
    /** LWJGL can pass only the whole of an array. */
    private static IntBuffer staging = MemoryUtil.memAllocInt(1);

    private Words() {}

    /** Gives the current buffer object new contents, for drawing once. */
    public static void stream(int target, int[] words, int count) {
        if (staging.capacity() < count) {
            staging = MemoryUtil.memRealloc(staging, words.length);
        }
        GL15.glBufferData(target, staging.limit(count).put(0, words, 0, count), GL15.GL_STREAM_DRAW);
    }

    /** Gives a level of the current texture its size and its pixels. */
    public static void definePixels(int target, int level, int format, int width, int height, int[] pixels) {
        int alignment = alignToWords(GL11.GL_UNPACK_ALIGNMENT);
        GL11.glTexImage2D(target, level, format, width, height, 0, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, pixels);
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, alignment);
    }

    /** Into the current texture. */
    public static void writePixels(int target, int level, int x, int y, int width, int height, int[] pixels) {
        int alignment = alignToWords(GL11.GL_UNPACK_ALIGNMENT);
        GL11.glTexSubImage2D(target, level, x, y, width, height, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, pixels);
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, alignment);
    }

    /** From the current framebuffer, bottom row first. */
    public static void readPixels(int x, int y, int width, int height, int[] pixels) {
        int alignment = alignToWords(GL11.GL_PACK_ALIGNMENT);
        GL11.glReadPixels(x, y, width, height, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, pixels);
        GL11.glPixelStorei(GL11.GL_PACK_ALIGNMENT, alignment);
    }

    /** Gives the alignment that the program had chosen for its own rows. */
    private static int alignToWords(int name) {
        int before = GL11.glGetInteger(name);
        GL11.glPixelStorei(name, Integer.BYTES);
        return before;
    }
}
