package org.monkeyc.lib.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;

class KeysTest {
    private static final int KEY_JOY1_LEFT = 296;

    private final Keys keys = new Keys();

    @Test
    void tapsAreCountedUntilTheUpdateEnds() {
        for (boolean down : new boolean[] {true, false, true, true}) {
            keys.set(65, down);
        }
        assertThat(keys.hits(65)).isEqualTo(2);
        keys.endUpdate();
        assertThat(keys.hits(65)).isZero();
        assertThat(keys.isDown(65)).isTrue();
        keys.reset();
        assertThat(keys.isDown(65)).isFalse();
    }

    @Test
    void theQueueHoldsThirtyTwoCharacters() {
        for (int character = 1; character <= 40; character++) {
            keys.type(character);
        }
        assertThat(keys.take()).isEqualTo(1);
        assertThat(keys.peek(30)).isEqualTo(32);
        assertThat(keys.peek(31)).isZero();
        assertThat(keys.peek(-1)).isZero();
    }

    @Test
    void aPadHasUpPositiveAndTriggersFromZero() {
        Pad pad = new Pad(keys, 1);
        ByteBuffer buttons = ByteBuffer.allocate(15).put(GLFW.GLFW_GAMEPAD_BUTTON_DPAD_LEFT, (byte) 1);
        pad.update(buttons, FloatBuffer.wrap(new float[] {.25f, -1, -.5f, .75f, -1, 1}));
        assertThat(axes(pad)).containsExactly(.25f, 1, 0, -.5f, -.75f, 1);
        assertThat(keys.isDown(KEY_JOY1_LEFT)).isTrue();

        pad.update(ByteBuffer.allocate(0), FloatBuffer.allocate(0));
        assertThat(axes(pad)).containsOnly(0);
        assertThat(keys.isDown(KEY_JOY1_LEFT)).isFalse();
    }

    private static float[] axes(Pad pad) {
        return new float[] {
            pad.read(0, 0), pad.read(1, 0), pad.read(2, 0), pad.read(0, 1), pad.read(1, 1), pad.read(2, 1)
        };
    }
}
