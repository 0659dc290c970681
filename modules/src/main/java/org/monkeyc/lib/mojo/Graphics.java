package org.monkeyc.lib.mojo;

import org.lwjgl.opengl.GL11;
import org.monkeyc.runtime.Stop;

/** The drawing state: colour, alpha, blend and scissor. It starts afresh in every frame. */
public final class Graphics {
    private static final int ADDITIVE = 1;

    private static final double[] COLOR = {255, 255, 255};
    private static final double[] SCISSOR = new double[4];
    private static double alpha = 1;
    private static int blend;
    private static int vertexColor = -1;
    private static boolean open;

    private Graphics() {}

    public static void begin() {
        Window.require();
        end();
        open = true;
        alpha = 1;
        blend = 0;
        setColor(255, 255, 255);
        storeScissor(0, 0, Window.width(), Window.height());
        Matrix.reset();
    }

    public static void end() {
        Batch.finish();
        open = false;
    }

    public static void setColor(double red, double green, double blue) {
        requireOpen();
        COLOR[0] = red;
        COLOR[1] = green;
        COLOR[2] = blue;
        packColor();
    }

    public static double color(int component) {
        return COLOR[component];
    }

    public static void setAlpha(double newAlpha) {
        requireOpen();
        alpha = newAlpha;
        packColor();
    }

    public static double alpha() {
        return alpha;
    }

    public static void setBlend(int newBlend) {
        requireOpen();
        blend = newBlend;
        packColor();
    }

    public static int blend() {
        return blend;
    }

    public static void setScissor(double x, double y, double width, double height) {
        requireOpen();
        storeScissor(x, y, width, height);
        Batch.clip((int) x, (int) y, (int) width, (int) height);
    }

    public static double scissor(int index) {
        return SCISSOR[index];
    }

    public static void clear(double red, double green, double blue) {
        requireOpen();
        Batch.flush();
        GL11.glClearColor((float) red / 255, (float) green / 255, (float) blue / 255, 1);
        GL11.glClear(GL11.GL_COLOR_BUFFER_BIT);
    }

    static boolean isOpen() {
        return open;
    }

    static void requireOpen() {
        if (!open) {
            throw new Stop("Rendering operations can only be performed inside OnRender");
        }
    }

    static int vertexColor() {
        return vertexColor;
    }

    static void beforeResize() {
        Batch.finish();
    }

    private static void storeScissor(double x, double y, double width, double height) {
        SCISSOR[0] = x;
        SCISSOR[1] = y;
        SCISSOR[2] = width;
        SCISSOR[3] = height;
    }

    /** A premultiplied colour with no alpha adds to what is beneath, so a change of blend never ends a batch. */
    private static void packColor() {
        double opacity = alpha < 0 ? 0 : Math.min(alpha, 1);
        int cover = blend == ADDITIVE ? 0 : (int) (opacity * 255);
        vertexColor = (cover << 24)
                | (channel(COLOR[2], opacity) << 16)
                | (channel(COLOR[1], opacity) << 8)
                | channel(COLOR[0], opacity);
    }

    private static int channel(double value, double opacity) {
        return value < 0 ? 0 : (int) ((value > 255 ? 255 : value) * opacity);
    }
}
