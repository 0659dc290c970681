package org.monkeyc.lib.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The fast functions against StrictMath, in units in the last place. */
class TrigonometryTest {
    private static final int SAMPLES = 100_000;

    @Test
    void singlePrecisionDegreesAreWithinOneUnit() {
        assertThat(worst(random -> {
                    float angle = scattered(random, 1e6);
                    double radians = Math.toRadians(angle % 360.0);
                    return angle % 90 == 0
                            ? 0
                            : Math.max(
                                    units(Degrees.sin(angle), StrictMath.sin(radians)),
                                    units(Degrees.cos(angle), StrictMath.cos(radians)));
                }))
                .isLessThan(1);
    }

    @Test
    void singlePrecisionRadiansAreWithinOneUnit() {
        assertThat(worst(random -> {
                    float angle = scattered(random, 1e3);
                    return Math.max(
                            units(Radians.sin(angle), StrictMath.sin(angle)),
                            units(Radians.cos(angle), StrictMath.cos(angle)));
                }))
                .isLessThan(1);
    }

    @Test
    void singlePrecisionDirectionsAreWithinOneUnit() {
        assertThat(worst(random -> {
                    float y = scattered(random, 1e3);
                    float x = scattered(random, 1e3);
                    double radians = StrictMath.atan2(y, x);
                    return Math.max(
                            units(Radians.atan2(y, x), radians), units(Degrees.atan2(y, x), Math.toDegrees(radians)));
                }))
                .isLessThan(1);
    }

    @Test
    void doublePrecisionDegreesKeepFifteenDigits() {
        assertThat(worst(random -> {
                    double angle = random.nextDouble(-180, 180);
                    return Math.abs(Degrees.sin(angle) - StrictMath.sin(Math.toRadians(angle)));
                }))
                .isLessThan(1e-15);
    }

    private static double worst(ToDoubleFunction<Random> error) {
        Random random = new Random(1);
        double worst = 0;
        for (int i = 0; i < SAMPLES; i++) {
            worst = Math.max(worst, error.applyAsDouble(random));
        }
        return worst;
    }

    /** Either sign, and any magnitude between the limit and its reciprocal. */
    private static float scattered(Random random, double limit) {
        return (float) (Math.pow(limit, random.nextDouble(-1, 1)) * (random.nextBoolean() ? 1 : -1));
    }

    private static double units(float actual, double exact) {
        return Math.abs(actual - exact) / Math.ulp((float) exact);
    }
}
