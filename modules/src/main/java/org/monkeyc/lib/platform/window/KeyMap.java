package org.monkeyc.lib.platform.window;

import org.lwjgl.glfw.GLFW;

/** Turns GLFW's keys into the codes of mojo.keycodes. */
final class KeyMap {
    private static final int SHIFT = 16;
    private static final int CONTROL = 17;
    private static final int ALT = 18;

    private KeyMap() {}

    /** 0 for a key that mojo has no code for. */
    static int code(int key) {
        if ((key >= GLFW.GLFW_KEY_0 && key <= GLFW.GLFW_KEY_9) || (key >= GLFW.GLFW_KEY_A && key <= GLFW.GLFW_KEY_Z)) {
            return key;
        }
        if (key >= GLFW.GLFW_KEY_KP_0 && key <= GLFW.GLFW_KEY_KP_9) {
            return 96 + key - GLFW.GLFW_KEY_KP_0;
        }
        if (key >= GLFW.GLFW_KEY_F1 && key <= GLFW.GLFW_KEY_F12) {
            return 112 + key - GLFW.GLFW_KEY_F1;
        }
        return switch (key) {
            case GLFW.GLFW_KEY_BACKSPACE -> 8;
            case GLFW.GLFW_KEY_TAB -> 9;
            case GLFW.GLFW_KEY_ENTER, GLFW.GLFW_KEY_KP_ENTER -> 13;
            case GLFW.GLFW_KEY_LEFT_SHIFT, GLFW.GLFW_KEY_RIGHT_SHIFT -> SHIFT;
            case GLFW.GLFW_KEY_LEFT_CONTROL, GLFW.GLFW_KEY_RIGHT_CONTROL -> CONTROL;
            case GLFW.GLFW_KEY_LEFT_ALT, GLFW.GLFW_KEY_RIGHT_ALT -> ALT;
            case GLFW.GLFW_KEY_ESCAPE -> 27;
            case GLFW.GLFW_KEY_SPACE -> 32;
            case GLFW.GLFW_KEY_PAGE_UP -> 33;
            case GLFW.GLFW_KEY_PAGE_DOWN -> 34;
            case GLFW.GLFW_KEY_END -> 35;
            case GLFW.GLFW_KEY_HOME -> 36;
            case GLFW.GLFW_KEY_LEFT -> 37;
            case GLFW.GLFW_KEY_UP -> 38;
            case GLFW.GLFW_KEY_RIGHT -> 39;
            case GLFW.GLFW_KEY_DOWN -> 40;
            case GLFW.GLFW_KEY_INSERT -> 45;
            case GLFW.GLFW_KEY_DELETE -> 46;
            case GLFW.GLFW_KEY_KP_MULTIPLY -> 106;
            case GLFW.GLFW_KEY_KP_ADD -> 107;
            case GLFW.GLFW_KEY_KP_SUBTRACT -> 109;
            case GLFW.GLFW_KEY_KP_DECIMAL -> 110;
            case GLFW.GLFW_KEY_KP_DIVIDE -> 111;
            case GLFW.GLFW_KEY_SEMICOLON -> 186;
            case GLFW.GLFW_KEY_EQUAL -> 187;
            case GLFW.GLFW_KEY_COMMA -> 188;
            case GLFW.GLFW_KEY_MINUS -> 189;
            case GLFW.GLFW_KEY_PERIOD -> 190;
            case GLFW.GLFW_KEY_SLASH -> 191;
            case GLFW.GLFW_KEY_GRAVE_ACCENT -> 192;
            case GLFW.GLFW_KEY_LEFT_BRACKET -> 219;
            case GLFW.GLFW_KEY_BACKSLASH -> 220;
            case GLFW.GLFW_KEY_RIGHT_BRACKET -> 221;
            case GLFW.GLFW_KEY_APOSTROPHE -> 222;
            default -> 0;
        };
    }
}
