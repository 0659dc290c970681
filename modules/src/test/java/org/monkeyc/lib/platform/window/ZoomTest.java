package org.monkeyc.lib.platform.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ZoomTest {
    @Test
    void aWindowGrowsOnlyAsFarAsItFitsAndNeverShrinks() {
        assertThat(Zoom.fitting(2, 640, 480, 3840, 2100).factor()).isEqualTo(2);
        assertThat(Zoom.fitting(2, 640, 480, 1920, 720).factor()).isEqualTo(1.5);
        assertThat(Zoom.fitting(2, 3840, 2160, 3840, 2100).factor()).isEqualTo(1);
    }

    @Test
    void sizesAndPointersComeBackAsTheyWent() {
        for (double factor : new double[] {1, 1.25, 1.5, 1.75, 2, 1031 / 720.0}) {
            Zoom zoom = new Zoom(factor);
            for (int units = 1; units < 4000; units++) {
                assertThat(zoom.units(zoom.pixels(units))).isEqualTo(units);
                assertThat(zoom.unitAt(zoom.pixelAt(units))).isEqualTo(units);
            }
            assertThat(zoom.pixels(-1)).isEqualTo(-1);
        }
    }
}
