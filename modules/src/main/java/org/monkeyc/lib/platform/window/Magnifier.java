package org.monkeyc.lib.platform.window;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;

/**
 * Stretches a finished frame over a window that has more pixels than the game has units. The game draws one pixel to
 * the unit in the window's lower left corner, so that its own OpenGL calls and what it reads back need no correcting.
 */
final class Magnifier {
    private static final int[] MATRICES = {GL11.GL_TEXTURE, GL11.GL_PROJECTION, GL11.GL_MODELVIEW};
    private static final int[] SWITCHED_OFF = {
        GL11.GL_ALPHA_TEST, GL11.GL_BLEND, GL11.GL_COLOR_LOGIC_OP, GL11.GL_CULL_FACE, GL11.GL_DEPTH_TEST,
        GL11.GL_FOG, GL11.GL_LIGHTING, GL11.GL_SCISSOR_TEST, GL11.GL_STENCIL_TEST, GL13.GL_MULTISAMPLE
    };

    private static int texture;
    private static int textureWidth;
    private static int textureHeight;

    private Magnifier() {}

    /** Leaves OpenGL's state as it was. */
    static void present(int width, int height, int pixelWidth, int pixelHeight, Runnable swap) {
        int program = GL11.glGetInteger(GL20.GL_CURRENT_PROGRAM);
        int framebuffer =
                GL.getCapabilities().glBindFramebuffer == 0 ? 0 : GL11.glGetInteger(GL30.GL_FRAMEBUFFER_BINDING);
        GL20.glUseProgram(0);
        if (framebuffer != 0) {
            GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, 0);
        }
        pushPlainState();
        capture(width, height);
        draw(pixelWidth, pixelHeight, pixelWidth % width == 0 && pixelHeight % height == 0);
        swap.run();
        // A game that does not clear draws over its last frame.
        draw(width, height, true);
        popState();
        if (framebuffer != 0) {
            GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, framebuffer);
        }
        GL20.glUseProgram(program);
    }

    private static void pushPlainState() {
        GL11.glPushAttrib(GL11.GL_ALL_ATTRIB_BITS);
        for (int capability : SWITCHED_OFF) {
            GL11.glDisable(capability);
        }
        for (int plane = GL11.GL_CLIP_PLANE0; plane <= GL11.GL_CLIP_PLANE5; plane++) {
            GL11.glDisable(plane);
        }
        for (int unit = GL11.glGetInteger(GL13.GL_MAX_TEXTURE_UNITS) - 1; unit >= 0; unit--) {
            GL13.glActiveTexture(GL13.GL_TEXTURE0 + unit);
            GL11.glDisable(GL11.GL_TEXTURE_2D);
        }
        GL11.glEnable(GL11.GL_TEXTURE_2D);
        GL11.glTexEnvi(GL11.GL_TEXTURE_ENV, GL11.GL_TEXTURE_ENV_MODE, GL11.GL_REPLACE);
        GL11.glColorMask(true, true, true, true);
        for (int matrix : MATRICES) {
            GL11.glMatrixMode(matrix);
            GL11.glPushMatrix();
            GL11.glLoadIdentity();
        }
    }

    private static void popState() {
        for (int matrix : MATRICES) {
            GL11.glMatrixMode(matrix);
            GL11.glPopMatrix();
        }
        GL11.glPopAttrib();
    }

    private static void capture(int width, int height) {
        if (texture == 0) {
            texture = GL11.glGenTextures();
        }
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, texture);
        if (width == textureWidth && height == textureHeight) {
            GL11.glCopyTexSubImage2D(GL11.GL_TEXTURE_2D, 0, 0, 0, 0, 0, width, height);
            return;
        }
        GL11.glCopyTexImage2D(GL11.GL_TEXTURE_2D, 0, GL11.GL_RGB8, 0, 0, width, height, 0);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_S, GL12.GL_CLAMP_TO_EDGE);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_T, GL12.GL_CLAMP_TO_EDGE);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, GL11.GL_NEAREST);
        textureWidth = width;
        textureHeight = height;
    }

    private static void draw(int width, int height, boolean sharp) {
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MAG_FILTER, sharp ? GL11.GL_NEAREST : GL11.GL_LINEAR);
        GL11.glViewport(0, 0, width, height);
        GL11.glBegin(GL11.GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            int x = corner % 2;
            int y = corner / 2;
            GL11.glTexCoord2i(x, y);
            GL11.glVertex2i(2 * x - 1, 2 * y - 1);
        }
        GL11.glEnd();
    }
}
