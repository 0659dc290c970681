package org.monkeyc.lib.opengl.es11;

import java.nio.FloatBuffer;
import org.lwjgl.opengl.GL11;

/** Clip planes, which OpenGL ES has in floats and the desktop in doubles. */
public final class ClipPlanes {
    private static final double[] EQUATION = new double[4];

    static {
        FixedPipeline.install();
    }

    private ClipPlanes() {}

    public static void set(int plane, FloatBuffer equation) {
        for (int i = 0; i < EQUATION.length; i++) {
            EQUATION[i] = equation.get(i);
        }
        GL11.glClipPlane(plane, EQUATION);
    }

    public static void get(int plane, FloatBuffer equation) {
        GL11.glGetClipPlane(plane, EQUATION);
        for (int i = 0; i < EQUATION.length; i++) {
            equation.put(i, (float) EQUATION[i]);
        }
    }
}
