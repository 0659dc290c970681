package org.monkeyc.lib.mojo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeysTest {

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
}
