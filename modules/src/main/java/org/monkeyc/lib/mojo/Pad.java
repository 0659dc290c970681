package org.monkeyc.lib.mojo;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.glfw.GLFW;

/** One gamepad as mojo presents it. */
final class Pad {
    private static final int FIRST_KEY = 256;
    private static final int KEYS_PER_PAD = 32;

    /** GLFW's button for each of mojo's, from JOY_A to JOY_MENU. */
    private static final int[] BUTTONS = {
        GLFW.GLFW_GAMEPAD_BUTTON_A,
        GLFW.GLFW_GAMEPAD_BUTTON_B,
        GLFW.GLFW_GAMEPAD_BUTTON_X,
        GLFW.GLFW_GAMEPAD_BUTTON_Y,
        GLFW.GLFW_GAMEPAD_BUTTON_LEFT_BUMPER,
        GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER,
        GLFW.GLFW_GAMEPAD_BUTTON_BACK,
        GLFW.GLFW_GAMEPAD_BUTTON_START,
        GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT,
        GLFW.GLFW_GAMEPAD_BUTTON_DPAD_UP,
        GLFW.GLFW_GAMEPAD_BUTTON_DPAD_RIGHT,
        GLFW.GLFW_GAMEPAD_BUTTON_DPAD_DOWN,
        GLFW.GLFW_GAMEPAD_BUTTON_LEFT_THUMB,
        GLFW.GLFW_GAMEPAD_BUTTON_RIGHT_THUMB,
        GLFW.GLFW_GAMEPAD_BUTTON_GUIDE
    };

    private final Keys keys;
    private final int firstKey;
    private final float[] x = new float[2];
    private final float[] y = new float[2];
    private final float[] z = new float[2];

    Pad(Keys keys, int unit) {
        this.keys = keys;
        this.firstKey = FIRST_KEY + KEYS_PER_PAD * unit;
    }

    /** Takes buttons and axes in the order of GLFW's standard gamepad. Those that are missing are at rest. */
    void update(ByteBuffer buttons, FloatBuffer axes) {
        for (int i = 0; i < BUTTONS.length; i++) {
            keys.set(firstKey + i, BUTTONS[i] < buttons.limit() && buttons.get(BUTTONS[i]) == GLFW.GLFW_PRESS);
        }
        for (int side = 0; side < 2; side++) {
            x[side] = axis(axes, GLFW.GLFW_GAMEPAD_AXIS_LEFT_X + 2 * side, 0);
            y[side] = 0 - axis(axes, GLFW.GLFW_GAMEPAD_AXIS_LEFT_Y + 2 * side, 0);
            z[side] = (axis(axes, GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER + side, -1) + 1) / 2;
        }
    }

    /** The axis is 0 for X, 1 for Y and 2 for the trigger; the side is 0 for left and 1 for right. */
    float read(int axis, int side) {
        if (side < 0 || side > 1) {
            return 0;
        }
        return switch (axis) {
            case 0 -> x[side];
            case 1 -> y[side];
            default -> z[side];
        };
    }

    private static float axis(FloatBuffer axes, int index, float rest) {
        return index < axes.limit() ? axes.get(index) : rest;
    }
}
