package org.monkeyc.lib.mojo;

import static org.lwjgl.opengl.GL11.GL_RGBA;
import static org.lwjgl.opengl.GL11.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL11.glReadPixels;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.monkeyc.runtime.Stop;

/** Reads back what has been drawn. */
public final class Screen {
    private static final int OPAQUE = 0xff000000;

    private Screen() {}

    /** What lies outside the window reads as black. */
    static void readPixels(int[] pixels, int x, int y, int width, int height, int offset, int pitch) {
        Graphics.requireOpen();
        PixelRectangle area = new PixelRectangle(x, y, width, height, offset, pitch);
        area.check(Window.width(), Window.height(), pixels);
        for (int row = 0; row < height && width > 0; row++) {
            int start = area.index(x, y + row);
            Arrays.fill(pixels, start, start + width, OPAQUE);
        }
        PixelRectangle seen = area.clippedTo(Window.width(), Window.height());
        if (seen.isEmpty()) {
            return;
        }
        Batch.flush();
        Bitmap read = Bitmap.scratch(seen.width(), seen.height());
        int bottom = seen.y() + seen.height();
        glReadPixels(
                seen.x(),
                Window.height() - bottom,
                seen.width(),
                seen.height(),
                GL_RGBA,
                GL_UNSIGNED_BYTE,
                read.rgba());
        for (int row = 0; row < seen.height(); row++) {
            int start = seen.index(seen.x(), bottom - 1 - row);
            for (int column = 0; column < seen.width(); column++) {
                pixels[start + column] = OPAQUE | read.argb(column, row);
            }
        }
    }

    /** The window's picture as a PNG file. It changes OpenGL's state, so it is for a game's last frame. */
    static byte[] png() throws IOException {
        int width = Window.width();
        int height = Window.height();
        if (width == 0 || height == 0) {
            throw new Stop("cannot take a screenshot, because the game has opened no window");
        }
        if (GL.getCapabilities().glBindFramebuffer != 0) {
            GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, 0);
        }
        ByteBuffer rgb = ByteBuffer.allocateDirect(width * height * 3);
        GL11.glPixelStorei(GL11.GL_PACK_ALIGNMENT, 1);
        glReadPixels(0, 0, width, height, GL11.GL_RGB, GL_UNSIGNED_BYTE, rgb);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        STBImageWrite.stbi_flip_vertically_on_write(true);
        try (STBIWriteCallback collect = STBIWriteCallback.create((context, data, size) -> {
            byte[] piece = new byte[size];
            STBIWriteCallback.getData(data, size).get(piece);
            file.writeBytes(piece);
        })) {
            if (!STBImageWrite.stbi_write_png_to_func(collect, 0, width, height, 3, rgb, width * 3)) {
                throw new IOException("cannot encode a PNG file");
            }
        }
        return file.toByteArray();
    }
}
