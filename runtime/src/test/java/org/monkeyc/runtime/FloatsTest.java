package org.monkeyc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FloatsTest {
    private static final float[] EDGES = {
        0f, -0f, 1, -360, 720, 0.1f, 0x1p24f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN, Float.NEGATIVE_INFINITY
    };

    private static void check(float a, float b) {
        assertThat(Float.floatToIntBits(Floats.remainder(a, b)))
                .as("%s Mod %s", a, b)
                .isEqualTo(Float.floatToIntBits(a % b));
    }

    @Test
    void theRemainderIsJavasToTheLastBit() {
        for (float a : EDGES) {
            for (float b : EDGES) {
                check(a, b);
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            float b = Float.intBitsToFloat(random.nextInt());
            float nearMultiple = b * (random.nextInt() >> random.nextInt(32));
            check(nearMultiple, b);
            check(Math.nextDown(nearMultiple), b);
        }
    }
}
