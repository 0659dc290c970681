package org.monkeyc.lib.core;

/** Hash codes for map keys, which Monkey itself has no way to ask for. */
public final class Hashes {
    private Hashes() {}

    /** Costs nothing after the first time, because a string remembers its hash code. */
    public static int of(String text) {
        return text.hashCode();
    }
}
