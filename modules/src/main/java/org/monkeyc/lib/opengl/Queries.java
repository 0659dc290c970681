package org.monkeyc.lib.opengl;

import java.util.Arrays;
import org.monkeyc.lib.platform.gl.CommonCalls;

/** Reads state in a form that the platform has no call for. */
public final class Queries {

    private Queries() {}

    public static void booleans(int name, boolean[] answer) {
        int[] numbers = new int[answer.length];
        Arrays.fill(numbers, Integer.MIN_VALUE);
        CommonCalls.glGetIntegerv(name, Scratch.ints(numbers, 0));
        Scratch.fetch(numbers, 0);
        for (int i = 0; i < answer.length && numbers[i] != Integer.MIN_VALUE; i++) {
            answer[i] = numbers[i] != 0;
        }
    }
}
