package org.monkeyc.lib.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackagedFilesTest {
    @Test
    void anExactNameWinsOverAnotherLetterCase() {
        PackagedFiles files = new PackagedFiles("Art/Ship.png", "art/ship.png", "Boom.WAV");
        assertThat(files.find("Art/Ship.png")).isEqualTo("Art/Ship.png");
        assertThat(files.find("art/ship.png")).isEqualTo("art/ship.png");
        assertThat(files.find("./art\\..\\boom.wav")).isEqualTo("Boom.WAV");
        assertThat(files.find("../Boom.WAV")).isNull();
    }
}
