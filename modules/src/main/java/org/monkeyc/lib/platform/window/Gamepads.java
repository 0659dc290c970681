package org.monkeyc.lib.platform.window;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** The gamepads that are plugged in. */
public final class Gamepads {
    /** The left stick's x and y, the right stick's, and then the left and right triggers. */
    public static final int AXES = 6;

    private static final int FIRST_TRIGGER = 4;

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

    private static final ByteBuffer NO_BUTTONS = ByteBuffer.allocate(0);
    private static final FloatBuffer NO_AXES = FloatBuffer.allocate(0);

    private static final int[] PRESSED = new int[GLFW.GLFW_JOYSTICK_LAST + 1];
    private static final float[] POSITIONS = new float[PRESSED.length * AXES];

    private Gamepads() {}

    /** Reads them all, and gives their number. */
    public static int poll() {
        int found = 0;
        for (int id = GLFW.GLFW_JOYSTICK_1; id <= GLFW.GLFW_JOYSTICK_LAST; id++) {
            if (GLFW.glfwJoystickPresent(id)) {
                read(id, found++);
            }
        }
        return found;
    }

    /** A bit for each of mojo's buttons, from JOY_A up. */
    public static int buttons(int unit) {
        return PRESSED[unit];
    }

    /** Right and up are positive, and a trigger runs from 0 to 1. */
    public static float axis(int unit, int axis) {
        return POSITIONS[unit * AXES + axis];
    }

    /** A joystick whose layout GLFW does not know is read as it comes. */
    private static void read(int id, int unit) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            if (GLFW.glfwGetGamepadState(id, state)) {
                store(unit, state.buttons(), state.axes());
                return;
            }
        }
        ByteBuffer buttons = GLFW.glfwGetJoystickButtons(id);
        FloatBuffer axes = GLFW.glfwGetJoystickAxes(id);
        store(unit, buttons == null ? NO_BUTTONS : buttons, axes == null ? NO_AXES : axes);
    }

    /** Takes buttons and axes in the order of GLFW's standard gamepad. Those that are missing are at rest. */
    static void store(int unit, ByteBuffer buttons, FloatBuffer axes) {
        PRESSED[unit] = 0;
        for (int i = 0; i < BUTTONS.length; i++) {
            if (BUTTONS[i] < buttons.limit() && buttons.get(BUTTONS[i]) == GLFW.GLFW_PRESS) {
                PRESSED[unit] |= 1 << i;
            }
        }
        for (int i = 0; i < AXES; i++) {
            POSITIONS[unit * AXES + i] = i < axes.limit() ? position(i, axes.get(i)) : 0;
        }
    }

    private static float position(int axis, float given) {
        if (axis >= FIRST_TRIGGER) {
            return (given + 1) / 2;
        }
        return axis % 2 == 0 ? given : 0 - given;
    }
}
