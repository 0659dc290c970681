package org.monkeyc.pack.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Players' saves are in these folders, so the names must never change. */
class GameIdentityTest {
    @Test
    void theNameReachesUpToTheProjectsOwnFolder() {
        assertThat(builtFrom("/work/pong/main.monkey")).isEqualTo("monkeyc/pong+main");
        assertThat(builtFrom("/work/pong/client/main.monkey")).isEqualTo("monkeyc/pong+client+main");
        assertThat(builtFrom("/work/pong/v1.2/examples/a.monkey")).isEqualTo("monkeyc/pong+v1.2+examples+a");
        assertThat(builtFrom("/work/c++%20%C3%BC/Src/game/main.cxs")).isEqualTo("monkeyc/c%2b%2b %c3%bc+Src+game+main");
    }

    @Test
    void aLabelReplacesThePathAndCannotLeaveTheSettings() {
        assertThat(labelled("../x", "My Game")).isEqualTo("%2e.%2fx/My Game");
    }

    @Test
    void aNameThatASystemWouldRefuseIsReplaced() {
        assertThat(labelled("", "Aux")).isEqualTo("Aux=3342cbe2-cf02-3681-bb8a-b6e82f5345da");
        String cyrillic = "\u0436".repeat(50);
        assertThat(labelled("", cyrillic + "1")).hasSize(97).isNotEqualTo(labelled("", cyrillic + "2"));
    }

    private static String builtFrom(String path) {
        return GameIdentity.folder(Path.of(URI.create("file://" + path)), List.of(), Map.of());
    }

    private static String labelled(String publisher, String label) {
        return GameIdentity.folder(
                Path.of("/a/b.monkey"), List.of(), Map.of("GLFW_APP_LABEL", label, "GLFW_APP_PUBLISHER", publisher));
    }
}
