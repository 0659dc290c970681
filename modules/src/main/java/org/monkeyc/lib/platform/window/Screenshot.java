package org.monkeyc.lib.platform.window;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL30;
import org.lwjgl.stb.STBIWriteCallback;
import org.lwjgl.stb.STBImageWrite;
import org.monkeyc.lib.platform.Rehearsal;
import org.monkeyc.lib.platform.desktop.AtomicFiles;
import org.monkeyc.runtime.Stop;

/** The picture of a rehearsal's last frame, if one was asked for. */
final class Screenshot {
    private static final String FILE = System.getProperty(Rehearsal.SCREENSHOT, "");

    private static volatile boolean reached;

    private Screenshot() {}

    static void expect() {
        if (!FILE.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(new Thread(Screenshot::warnIfCutShort));
        }
    }

    static void take() {
        reached = true;
        if (!FILE.isEmpty()) {
            try {
                AtomicFiles.write(Path.of(FILE), png());
            } catch (IOException | InvalidPathException e) {
                throw new Stop("cannot write the screenshot " + FILE);
            }
        }
    }

    private static void warnIfCutShort() {
        if (!reached) {
            System.err.println("warning: no screenshot was taken, because the game ended before its last frame");
        }
    }

    /** The window's picture as a PNG file. It changes OpenGL's state, so it is for a game's last frame. */
    private static byte[] png() throws IOException {
        int width = NativeWindow.width();
        int height = NativeWindow.height();
        if (width == 0 || height == 0) {
            throw new Stop("cannot take a screenshot, because the game has opened no window");
        }
        if (GL.getCapabilities().glBindFramebuffer != 0) {
            GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, 0);
        }
        ByteBuffer rgb = ByteBuffer.allocateDirect(width * height * 3);
        GL11.glPixelStorei(GL11.GL_PACK_ALIGNMENT, 1);
        GL11.glReadPixels(0, 0, width, height, GL11.GL_RGB, GL11.GL_UNSIGNED_BYTE, rgb);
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
