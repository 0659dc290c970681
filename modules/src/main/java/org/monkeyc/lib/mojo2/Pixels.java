package org.monkeyc.lib.mojo2;

import java.nio.ByteBuffer;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.opengl.Ranges;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.Transfers;
import org.monkeyc.lib.platform.gl.Words;
import org.monkeyc.runtime.Stop;

/** Moves rectangles of R, G, B, A bytes, whose rows are {@code pitch} bytes apart, or packed if that is 0. */
public final class Pixels {
    private Pixels() {}

    /** Gives the current texture its size. It starts transparent, where OpenGL would leave it undefined. */
    public static void allocate(int width, int height) {
        int most = Math.min(CommonCalls.glGetInteger(Gl.MAX_TEXTURE_SIZE), 1 << 14);
        if (width < 0 || height < 0 || width > most || height > most) {
            throw new Stop("a texture cannot be " + width + "x" + height + ": each side must be from 0 to " + most);
        }
        Words.definePixels(Gl.TEXTURE_2D, 0, Gl.RGBA, width, height, new int[width * height]);
    }

    /** Into the current texture. */
    public static void write(int x, int y, int width, int height, Memory data, int offset, int pitch) {
        CommonCalls.glPixelStorei(Gl.UNPACK_ALIGNMENT, 4);
        int rows = rowsAtOnce(width, height, pitch);
        for (int row = 0; row < height && width > 0; row += rows) {
            ByteBuffer from = Ranges.of(data, offset + row * pitch, 4L * width * rows);
            Transfers.glTexSubImage2D(Gl.TEXTURE_2D, 0, x, y + row, width, rows, Gl.RGBA, Gl.UNSIGNED_BYTE, from);
        }
    }

    /** From the current framebuffer. */
    public static void read(int x, int y, int width, int height, Memory data, int offset, int pitch) {
        CommonCalls.glPixelStorei(Gl.PACK_ALIGNMENT, 4);
        int rows = rowsAtOnce(width, height, pitch);
        for (int row = 0; row < height && width > 0; row += rows) {
            ByteBuffer to = Ranges.of(data, offset + row * pitch, 4L * width * rows);
            Transfers.glReadPixels(x, y + row, width, rows, Gl.RGBA, Gl.UNSIGNED_BYTE, to);
        }
    }

    private static int rowsAtOnce(int width, int height, int pitch) {
        return pitch == 0 || pitch == width * 4 ? height : 1;
    }
}
