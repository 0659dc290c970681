package org.monkeyc.lib.platform.window;

/** Hears what the player does. Keys have mojo's codes, and positions are in the game's units. */
public interface Listener {
    /** There are this many places for keys. */
    int PLACES = 512;

    /** Two keys may share a code, as the Shift keys do, but each has a place of its own. */
    void key(int place, int code, boolean down);

    /** A key that is held repeats. */
    void repeated(int code);

    /** A printable character. */
    void typed(int codePoint);

    /** Left is 0, right 1 and middle 2. */
    void button(int button, boolean down);

    /** Finger 0 is the mouse pointer too. */
    void moved(int finger, double x, double y);

    void touched(int finger, boolean down);

    void wheel(double turn);

    void dropped(String path);

    /** The window's close button. */
    void closed();
}
