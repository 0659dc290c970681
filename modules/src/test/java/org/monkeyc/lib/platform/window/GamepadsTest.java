package org.monkeyc.lib.platform.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;

class GamepadsTest {
    private static final int JOY_LEFT = 8;

    @Test
    void upIsPositiveAndTriggersRunFromZero() {
        ByteBuffer buttons = ByteBuffer.allocate(15).put(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT, (byte) 1);
        Gamepads.store(1, buttons, FloatBuffer.wrap(new float[] {.25f, -1, -.5f, .75f, -1, 1}));
        assertThat(axes(1)).containsExactly(.25f, 1, -.5f, -.75f, 0, 1);
        assertThat(Gamepads.buttons(1)).isEqualTo(1 << JOY_LEFT);
    }

    @Test
    void whatAPadLacksIsAtRest() {
        Gamepads.store(2, ByteBuffer.allocate(0), FloatBuffer.allocate(0));
        assertThat(axes(2)).containsOnly(0);
        assertThat(Gamepads.buttons(2)).isZero();
    }

    private static float[] axes(int unit) {
        float[] axes = new float[Gamepads.AXES];
        for (int i = 0; i < axes.length; i++) {
            axes[i] = Gamepads.axis(unit, i);
        }
        return axes;
    }
}
