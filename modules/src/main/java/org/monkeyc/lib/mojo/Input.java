package org.monkeyc.lib.mojo;

import java.util.Arrays;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.lib.platform.window.Listener;
import org.monkeyc.lib.platform.window.Shell;

/** The keyboard, the mouse and the fingers. Mouse buttons, touches and pad buttons are keys too. */
public final class Input implements Listener {
    private static final int LEFT_MOUSE_BUTTON = 1;
    private static final int MOUSE_BUTTONS = 3;
    private static final int ALT = 18;
    private static final int FIRST_TOUCH = 384;
    private static final int FINGERS = 32;
    private static final int CLOSE = 432;

    /** The character of a key that moves the caret is this plus its code. */
    private static final int CARET_CHARACTERS = 0x10000;

    static final Keys KEYS = new Keys();

    /** The code of each key that is held, by its place. A code is down while any of its keys is. */
    private static final int[] HELD = new int[PLACES];

    private static final double[] X = new double[FINGERS];
    private static final double[] Y = new double[FINGERS];
    private static double wheel;

    private final Callbacks app;

    Input(Callbacks app) {
        this.app = app;
    }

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
        Arrays.fill(HELD, 0);
    }

    /** Finger 0 is the mouse. */
    public static double touchX(int finger) {
        Devices.require();
        return finger >= 0 && finger < FINGERS ? X[finger] : 0;
    }

    public static double touchY(int finger) {
        Devices.require();
        return finger >= 0 && finger < FINGERS ? Y[finger] : 0;
    }

    /** 1 or -1 if the wheel has turned since the last update, else 0. */
    public static double mouseZ() {
        Devices.require();
        return Math.signum(wheel);
    }

    public static void moveMouse(double x, double y) {
        Devices.require();
        Shell.movePointer(x, y);
        X[0] = x;
        Y[0] = y;
    }

    public static String clipboard() {
        Devices.require();
        return Shell.clipboard();
    }

    public static void setClipboard(String text) {
        Devices.require();
        Shell.setClipboard(text);
    }

    @Override
    public void key(int place, int code, boolean down) {
        if (code == ALT && !Settings.CERBERUS) {
            return;
        }
        HELD[place] = down ? code : 0;
        KEYS.set(code, isHeld(code));
        if (down) {
            repeated(code);
        }
    }

    @Override
    public void repeated(int code) {
        int character = editingCharacter(code);
        if (character != 0) {
            KEYS.type(character);
        }
    }

    /** Strings are UTF-16, and the codes just above that range mean editing keys. */
    @Override
    public void typed(int codePoint) {
        for (char unit : Character.toChars(codePoint)) {
            KEYS.type(unit);
        }
    }

    @Override
    public void button(int button, boolean down) {
        if (button == 0) {
            touched(0, down);
        } else if (button < MOUSE_BUTTONS) {
            KEYS.set(LEFT_MOUSE_BUTTON + button, down);
        }
    }

    @Override
    public void moved(int finger, double x, double y) {
        X[finger] = x;
        Y[finger] = y;
    }

    @Override
    public void touched(int finger, boolean down) {
        KEYS.set(FIRST_TOUCH + finger, down);
        if (finger == 0) {
            KEYS.set(LEFT_MOUSE_BUTTON, down);
        }
    }

    @Override
    public void wheel(double turn) {
        wheel += turn;
    }

    @Override
    public void dropped(String path) {
        app.drop(path);
    }

    @Override
    public void closed() {
        KEYS.set(CLOSE, true);
        KEYS.set(CLOSE, false);
        app.close();
    }

    static void endUpdate() {
        KEYS.endUpdate();
        wheel = 0;
    }

    private static boolean isHeld(int code) {
        for (int held : HELD) {
            if (held == code) {
                return true;
            }
        }
        return false;
    }

    /** What an editing key types, or 0. The window system reports only printable characters. */
    private static int editingCharacter(int code) {
        return switch (code) {
            case 8, 9, 13, 27 -> code;
            case 33, 34, 35, 36, 37, 38, 39, 40, 45 -> CARET_CHARACTERS + code;
            case 46 -> 127;
            default -> 0;
        };
    }

    private static Keys keys() {
        Devices.require();
        return KEYS;
    }
}
