package org.monkeyc.lib.mojo2;

import java.nio.ByteBuffer;
import org.lwjgl.opengl.GL11;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.opengl.Addresses;
import org.monkeyc.runtime.Stop;

/** Moves rectangles of R, G, B, A bytes, whose rows are {@code pitch} bytes apart, or packed if that is 0. */
public final class Pixels {
    private Pixels() {}

    /** Gives the current texture its size. It starts transparent, where OpenGL would leave it undefined. */
    public static void allocate(int width, int height) {
        int most = Math.min(GL11.glGetInteger(GL11.GL_MAX_TEXTURE_SIZE), 1 << 14);
        if (width < 0 || height < 0 || width > most || height > most) {
            throw new Stop("a texture cannot be " + width + "x" + height + ": each side must be from 0 to " + most);
        }
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, 4);
        ByteBuffer clear = ByteBuffer.allocateDirect(width * height * 4);
        GL11.glTexImage2D(
                GL11.GL_TEXTURE_2D, 0, GL11.GL_RGBA, width, height, 0, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, clear);
    }

    /** Into the current texture. */
    public static void write(int x, int y, int width, int height, Memory data, int offset, int pitch) {
        GL11.glPixelStorei(GL11.GL_UNPACK_ALIGNMENT, 4);
        int rows = rowsAtOnce(width, height, pitch);
        for (int row = 0; row < height && width > 0; row += rows) {
            long from = Addresses.of(data, offset + row * pitch, 4L * width * rows);
            GL11.nglTexSubImage2D(
                    GL11.GL_TEXTURE_2D, 0, x, y + row, width, rows, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, from);
        }
    }

    /** From the current framebuffer. */
    public static void read(int x, int y, int width, int height, Memory data, int offset, int pitch) {
        GL11.glPixelStorei(GL11.GL_PACK_ALIGNMENT, 4);
        int rows = rowsAtOnce(width, height, pitch);
        for (int row = 0; row < height && width > 0; row += rows) {
            long to = Addresses.of(data, offset + row * pitch, 4L * width * rows);
            GL11.nglReadPixels(x, y + row, width, rows, GL11.GL_RGBA, GL11.GL_UNSIGNED_BYTE, to);
        }
    }

    private static int rowsAtOnce(int width, int height, int pitch) {
        return pitch == 0 || pitch == width * 4 ? height : 1;
    }
}
