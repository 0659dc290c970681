package org.monkeyc.runtime;

import org.jspecify.annotations.Nullable;

/** The person at a game, who may have no console to read. */
public interface Player {
    /** Returns once the player has been told. {@code written} is whether standard error took the report. */
    void tellOfCrash(String report, boolean written);

    /**
     * Null unless the program is a game: only a game's jar has this class. It is looked up, and not registered, because
     * a game may fail before it has made its App.
     */
    static @Nullable Player find() {
        try {
            return Class.forName("org.monkeyc.lib.mojo.Game$CrashNotice")
                    .asSubclass(Player.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException noGame) {
            return null;
        }
    }
}
