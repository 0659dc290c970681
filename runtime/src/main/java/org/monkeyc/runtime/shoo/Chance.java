package org.monkeyc.runtime.shoo;

import java.util.Random;

/** The built-in random numbers, which are the same on each run until they are seeded. */
public final class Chance {
    private static final Random GENERATOR = new Random(0);

    private Chance() {}

    public static void randAutoseed() {
        GENERATOR.setSeed(System.currentTimeMillis() ^ System.nanoTime());
    }

    public static int randAfterseed() {
        return GENERATOR.nextInt() >>> 1;
    }
}
