package org.monkeyc.lib.mojo;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

/** Polls the first four gamepads that are plugged in. */
public final class Pads {
    private static final Pad[] PADS = {
        new Pad(Input.KEYS, 0), new Pad(Input.KEYS, 1), new Pad(Input.KEYS, 2), new Pad(Input.KEYS, 3)
    };
    private static final ByteBuffer NO_BUTTONS = ByteBuffer.allocate(0);
    private static final FloatBuffer NO_AXES = FloatBuffer.allocate(0);

    private static int present;

    private Pads() {}

    public static int count(boolean refresh) {
        Window.require();
        if (refresh) {
            poll();
        }
        return present;
    }

    public static double axis(int axis, int side, int unit) {
        Window.require();
        return unit >= 0 && unit < PADS.length ? PADS[unit].read(axis, side) : 0;
    }

    static void poll() {
        if (Rehearsal.ACTIVE) {
            return;
        }
        int found = 0;
        for (int id = GLFW.GLFW_JOYSTICK_1; id <= GLFW.GLFW_JOYSTICK_LAST && found < PADS.length; id++) {
            if (GLFW.glfwJoystickPresent(id)) {
                read(id, PADS[found++]);
            }
        }
        for (int unplugged = found; unplugged < present; unplugged++) {
            PADS[unplugged].update(NO_BUTTONS, NO_AXES);
        }
        present = found;
    }

    /** A joystick whose layout GLFW does not know is read as it comes. */
    private static void read(int id, Pad pad) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            if (GLFW.glfwGetGamepadState(id, state)) {
                pad.update(state.buttons(), state.axes());
                return;
            }
        }
        ByteBuffer buttons = GLFW.glfwGetJoystickButtons(id);
        FloatBuffer axes = GLFW.glfwGetJoystickAxes(id);
        pad.update(buttons == null ? NO_BUTTONS : buttons, axes == null ? NO_AXES : axes);
    }
}
