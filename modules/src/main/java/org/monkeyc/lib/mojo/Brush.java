package org.monkeyc.lib.mojo;

import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;

/** The colour, alpha and blend with which the window is drawn in, packed as a vertex holds them. */
final class Brush {
    private static final int ADDITIVE = 1;

    private static double red = 255;
    private static double green = 255;
    private static double blue = 255;
    private static double alpha = 1;
    private static boolean additive;
    private static boolean shared;
    private static int vertexColor = -1;

    private Brush() {}

    static void reset() {
        alpha = 1;
        additive = false;
        shared = false;
        setColor(255, 255, 255);
    }

    static void setColor(double newRed, double newGreen, double newBlue) {
        red = newRed;
        green = newGreen;
        blue = newBlue;
        pack();
    }

    static void setAlpha(double newAlpha) {
        alpha = newAlpha;
        pack();
    }

    static void setBlend(int blend) {
        if (additive != (blend == ADDITIVE)) {
            additive = !additive;
            if (shared) {
                applyBlend();
            }
            pack();
        }
    }

    /** The program's own blend functions and alpha tests need the true alpha, so the blend becomes OpenGL's state. */
    static void share() {
        if (!shared) {
            shared = true;
            if (additive) {
                applyBlend();
            }
            pack();
        }
    }

    static int vertexColor() {
        return vertexColor;
    }

    private static void applyBlend() {
        Batch.settle();
        CommonCalls.glBlendFunc(Gl.ONE, additive ? Gl.ONE : Gl.ONE_MINUS_SRC_ALPHA);
    }

    /** A premultiplied colour with no alpha adds to what is beneath, so a change of blend need not end a batch. */
    private static void pack() {
        double opacity = alpha < 0 ? 0 : Math.min(alpha, 1);
        int cover = additive && !shared ? 0 : (int) (opacity * 255);
        vertexColor =
                (cover << 24) | (channel(blue, opacity) << 16) | (channel(green, opacity) << 8) | channel(red, opacity);
    }

    private static int channel(double value, double opacity) {
        return value < 0 ? 0 : (int) ((value > 255 ? 255 : value) * opacity);
    }
}
