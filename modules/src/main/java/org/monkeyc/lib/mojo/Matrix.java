package org.monkeyc.lib.mojo;

import java.util.Arrays;
import org.monkeyc.lib.core.Degrees;
import org.monkeyc.runtime.Stop;

/** The current transformation, from local space to window pixels, and its stack. */
public final class Matrix {
    private static final int SIZE = 6;

    private static double ix = 1;
    private static double iy;
    private static double jx;
    private static double jy = 1;
    private static double tx;
    private static double ty;

    private static double[] stack = new double[SIZE * 32];
    private static int used;

    private Matrix() {}

    public static void set(double newIx, double newIy, double newJx, double newJy, double newTx, double newTy) {
        ix = newIx;
        iy = newIy;
        jx = newJx;
        jy = newJy;
        tx = newTx;
        ty = newTy;
    }

    /** One of ix, iy, jx, jy, tx and ty, by its place in that order. */
    public static double element(int index) {
        return switch (index) {
            case 0 -> ix;
            case 1 -> iy;
            case 2 -> jx;
            case 3 -> jy;
            case 4 -> tx;
            default -> ty;
        };
    }

    public static void transform(double a, double b, double c, double d, double x, double y) {
        set(a * ix + b * jx, a * iy + b * jy, c * ix + d * jx, c * iy + d * jy, windowX(x, y), windowY(x, y));
    }

    /** Translates, rotates anticlockwise by so many degrees, and scales. */
    public static void place(double x, double y, double degrees, double scaleX, double scaleY) {
        double sin = Degrees.sin(degrees);
        double cos = Degrees.cos(degrees);
        transform(cos * scaleX, -sin * scaleX, sin * scaleY, cos * scaleY, x, y);
    }

    public static void push() {
        if (used == stack.length) {
            stack = Arrays.copyOf(stack, used * 2);
        }
        double[] saved = stack;
        int at = used;
        saved[at] = ix;
        saved[at + 1] = iy;
        saved[at + 2] = jx;
        saved[at + 3] = jy;
        saved[at + 4] = tx;
        saved[at + 5] = ty;
        used = at + SIZE;
    }

    public static void pop() {
        if (used == 0) {
            throw new Stop("PopMatrix has no PushMatrix to undo");
        }
        double[] saved = stack;
        used -= SIZE;
        int at = used;
        set(saved[at], saved[at + 1], saved[at + 2], saved[at + 3], saved[at + 4], saved[at + 5]);
    }

    public static double localX(double x, double y) {
        return ((x - tx) * jy - (y - ty) * jx) / (ix * jy - iy * jx);
    }

    public static double localY(double x, double y) {
        return ((y - ty) * ix - (x - tx) * iy) / (ix * jy - iy * jx);
    }

    static double windowX(double x, double y) {
        return x * ix + y * jx + tx;
    }

    static double windowY(double x, double y) {
        return x * iy + y * jy + ty;
    }

    /** How long, in pixels, the longer of two local axes of these lengths is. */
    static double longerAxis(double across, double down) {
        return Math.sqrt(Math.max(across * across * (ix * ix + iy * iy), down * down * (jx * jx + jy * jy)));
    }

    static void tell(GraphicsDevice device) {
        device.setMatrix(ix, iy, jx, jy, tx, ty);
    }

    static void reset() {
        set(1, 0, 0, 1, 0, 0);
        used = 0;
    }
}
