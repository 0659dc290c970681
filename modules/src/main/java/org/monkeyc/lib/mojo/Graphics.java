package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.runtime.Stop;

/** The drawing state, which starts afresh in every frame, and the device that is told of it and draws. */
public final class Graphics {
    private static final GraphicsDevice WINDOW = new GraphicsDevice();

    private static final double[] COLOR = {255, 255, 255};
    private static final double[] SCISSOR = new double[4];
    private static double alpha = 1;
    private static int blend;
    private static boolean open;
    private static GraphicsDevice device = WINDOW;

    private Graphics() {}

    public static GraphicsDevice device() {
        return device;
    }

    public static void setDevice(@Nullable GraphicsDevice newDevice) {
        device = newDevice == null ? WINDOW : newDevice;
    }

    public static void begin() {
        Devices.require();
        end();
        open = true;
        Matrix.reset();
        Brush.reset();
        setColor(255, 255, 255);
        setAlpha(1);
        setBlend(0);
        storeScissor(0, 0, Window.width(), Window.height());
        if (isReplaced()) {
            device.setScissor(0, 0, Window.width(), Window.height());
        }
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
        device.setColor(red, green, blue);
    }

    public static double color(int component) {
        return COLOR[component];
    }

    public static void setAlpha(double newAlpha) {
        requireOpen();
        alpha = newAlpha;
        device.setAlpha(newAlpha);
    }

    public static double alpha() {
        return alpha;
    }

    public static void setBlend(int newBlend) {
        requireOpen();
        blend = newBlend;
        device.setBlend(newBlend);
    }

    public static int blend() {
        return blend;
    }

    public static void setScissor(double x, double y, double width, double height) {
        requireOpen();
        storeScissor(x, y, width, height);
        device.setScissor((int) x, (int) y, (int) width, (int) height);
    }

    public static double scissor(int index) {
        return SCISSOR[index];
    }

    /** The device, ready to draw one thing. {@link #drawn} must follow. */
    public static GraphicsDevice pen() {
        if (isReplaced()) {
            // The device may hand another matrix on to its base, which the program must not see.
            Matrix.push();
            Matrix.tell(device);
        }
        return device;
    }

    public static void drawn() {
        if (isReplaced()) {
            Matrix.pop();
        }
    }

    static boolean isReplaced() {
        return device != WINDOW;
    }

    static boolean isOpen() {
        return open;
    }

    static void requireOpen() {
        if (!open) {
            throw new Stop("Rendering operations can only be performed inside OnRender");
        }
    }

    private static void storeScissor(double x, double y, double width, double height) {
        SCISSOR[0] = x;
        SCISSOR[1] = y;
        SCISSOR[2] = width;
        SCISSOR[3] = height;
    }
}
