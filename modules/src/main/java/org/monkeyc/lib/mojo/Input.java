package org.monkeyc.lib.mojo;

import java.nio.ByteBuffer;
import java.util.BitSet;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryUtil;

/** The keyboard and the mouse. Mouse buttons, touches and pad buttons are keys too. */
public final class Input {
    private static final int LEFT_MOUSE_BUTTON = 1;
    private static final int MOUSE_BUTTONS = 3;
    private static final int FIRST_TOUCH = 384;
    private static final int CLOSE = 432;

    static final Keys KEYS = new Keys();

    /** The keys themselves, since two of them may share a code, which is down while either is. */
    private static final BitSet HELD = new BitSet();

    private static double mouseX;
    private static double mouseY;
    private static double wheel;

    private Input() {}

    public static int keyDown(int code) {
        return keys().isDown(code) ? 1 : 0;
    }

    public static int keyHit(int code) {
        return keys().hits(code);
    }

    public static int takeChar() {
        return keys().take();
    }

    public static int peekChar(int index) {
        return keys().peek(index);
    }

    public static void reset() {
        keys().reset();
        HELD.clear();
    }

    public static double mouseX() {
        Window.require();
        return mouseX;
    }

    public static double mouseY() {
        Window.require();
        return mouseY;
    }

    /** 1 or -1 if the wheel has turned since the last update, else 0. */
    public static double mouseZ() {
        Window.require();
        return Math.signum(wheel);
    }

    public static void moveMouse(double x, double y) {
        GLFW.glfwSetCursorPos(
                Window.handle(), Window.zoom().pixelAt(x), Window.zoom().pixelAt(y));
        pointer(x, y);
    }

    public static String clipboard() {
        String text = GLFW.glfwGetClipboardString(Window.handle());
        return text == null ? "" : text;
    }

    public static void setClipboard(String text) {
        // On the heap, because LWJGL's own conversion is limited to its small stack.
        ByteBuffer encoded = MemoryUtil.memUTF8(text.replace('\0', ' '));
        try {
            GLFW.glfwSetClipboardString(Window.handle(), encoded);
        } finally {
            MemoryUtil.memFree(encoded);
        }
    }

    static void key(int glfwKey, int action) {
        int code = KeyMap.code(glfwKey);
        if (code == 0) {
            return;
        }
        if (action != GLFW.GLFW_REPEAT) {
            HELD.set(glfwKey, action == GLFW.GLFW_PRESS);
            KEYS.set(code, isHeld(code));
        }
        int character = KeyMap.editingCharacter(code);
        if (action != GLFW.GLFW_RELEASE && character != 0) {
            KEYS.type(character);
        }
    }

    /** Strings are UTF-16, and the codes just above that range mean editing keys. */
    static void typed(int codePoint) {
        for (char unit : Character.toChars(codePoint)) {
            KEYS.type(unit);
        }
    }

    static void button(int button, boolean down) {
        if (button < MOUSE_BUTTONS) {
            KEYS.set(LEFT_MOUSE_BUTTON + button, down);
        }
        if (button == GLFW.GLFW_MOUSE_BUTTON_LEFT) {
            KEYS.set(FIRST_TOUCH, down);
        }
    }

    static void pointer(double x, double y) {
        mouseX = x;
        mouseY = y;
    }

    static void wheel(double turn) {
        wheel += turn;
    }

    static void closeButton() {
        KEYS.set(CLOSE, true);
        KEYS.set(CLOSE, false);
    }

    static void endUpdate() {
        KEYS.endUpdate();
        wheel = 0;
    }

    private static boolean isHeld(int code) {
        for (int key = HELD.nextSetBit(0); key >= 0; key = HELD.nextSetBit(key + 1)) {
            if (KeyMap.code(key) == code) {
                return true;
            }
        }
        return false;
    }

    private static Keys keys() {
        Window.require();
        return KEYS;
    }
}
