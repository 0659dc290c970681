package org.monkeyc.lib.opengl.es11;

import org.lwjgl.opengl.GL11;
import org.monkeyc.lib.mojo.Batch;
import org.monkeyc.lib.mojo.Pipeline;
import org.monkeyc.lib.platform.Devices;

/**
 * Draws for mojo in a program that uses OpenGL ES 1.1. Such a program expects its matrices, fog and the like to apply
 * to mojo's drawing, and mojo's projection to its own, and shaders would do neither.
 */
final class FixedPipeline implements Pipeline {
    private static final FixedPipeline INSTANCE = new FixedPipeline();

    private FixedPipeline() {}

    static void install() {
        Devices.require();
        Batch.drawWith(INSTANCE);
    }

    @Override
    public void begin(int width, int height, int margin) {
        GL11.glMatrixMode(GL11.GL_PROJECTION);
        GL11.glLoadIdentity();
        GL11.glOrtho(-margin, width + margin, height + margin, -margin, -1, 1);
        GL11.glMatrixMode(GL11.GL_MODELVIEW);
        GL11.glLoadIdentity();
        GL11.glShadeModel(GL11.GL_FLAT);
        GL11.glDisable(GL11.GL_LIGHTING);
        GL11.glEnableClientState(GL11.GL_VERTEX_ARRAY);
        GL11.glEnableClientState(GL11.GL_TEXTURE_COORD_ARRAY);
        GL11.glEnableClientState(GL11.GL_COLOR_ARRAY);
        GL11.glDisableClientState(GL11.GL_NORMAL_ARRAY);
    }

    @Override
    public void attach() {
        GL11.glVertexPointer(2, GL11.GL_FLOAT, STRIDE, 0);
        GL11.glTexCoordPointer(2, GL11.GL_FLOAT, STRIDE, TEXTURE_OFFSET);
        GL11.glColorPointer(4, GL11.GL_UNSIGNED_BYTE, STRIDE, COLOR_OFFSET);
    }

    @Override
    public void select(boolean textured) {
        if (textured) {
            GL11.glEnable(GL11.GL_TEXTURE_2D);
        } else {
            GL11.glDisable(GL11.GL_TEXTURE_2D);
        }
    }

    @Override
    public void detach() {}

    @Override
    public void end() {
        GL11.glShadeModel(GL11.GL_SMOOTH);
    }
}
