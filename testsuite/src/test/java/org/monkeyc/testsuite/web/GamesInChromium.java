package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.ship.SiteServer;
import org.monkeyc.testsuite.harness.Browser;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Tab;

/** What a game gets of the browser. The game, probe.monkey, is 200 by 100, and prints what reaches it. */
class GamesInChromium {
    private static final int RED = 0xffff0000;
    private static final int BLUE = 0xff0000ff;
    private static final int BLACK = 0xff000000;

    /** Printing would otherwise take room from the canvas. */
    private static final String NO_CONSOLE = """
            addEventListener("DOMContentLoaded", () => { document.getElementById("console").hidden = true; });
            """;

    /** {@code peak(0)} and {@code peak(1)} tell how loud the left and the right speaker are. */
    private static final String METERS = """
            const connect = AudioNode.prototype.connect;
            const meters = [];
            AudioNode.prototype.connect = function (target, ...rest) {
                if (target instanceof AudioDestinationNode) {
                    const sides = connect.call(this, this.context.createChannelSplitter(2));
                    for (const side of [0, 1]) meters[side] = connect.call(sides, this.context.createAnalyser(), side);
                }
                return connect.call(this, target, ...rest);
            };
            window.peak = (side) => {
                const samples = new Float32Array(2048);
                meters[side]?.getFloatTimeDomainData(samples);
                return Math.max(...samples);
            };
            """;

    @TempDir
    static Path root;

    @AutoClose
    static Browser browser;

    @AutoClose
    static SiteServer server;

    @AutoClose
    Tab tab;

    @BeforeAll
    static void buildTwoGames() throws IOException {
        for (String label : new String[] {"one", "two"}) {
            Path site = root.resolve("deep").resolve(label);
            Run build = Monkeyc.run(
                    "web", "src/test/resources/web/games/probe.monkey", "-DGLFW_APP_LABEL=" + label, "-o", site);
            assertThat(build.status()).as(build.err()).isZero();
        }
        browser = new Browser();
        server = new SiteServer(root, 0);
    }

    @BeforeEach
    void openTab() {
        tab = browser.newTab().prepare(NO_CONSOLE);
    }

    @Test
    void keysKeepTheirPlacesAndTypeTheirCharacters() {
        start("one");
        press("KeyQ", "ä");
        awaitLines("hit 81", "char 228");
        press("ArrowLeft", "ArrowLeft");
        awaitLines("hit 37", "char 65573");
        press("ShiftRight", "Shift");
        awaitLines("hit 16");
    }

    @Test
    void theMouseAndFingersAreInTheGamesUnits() {
        start("one");
        tab.mouse(true, "left", 402, 302);
        tab.mouse(false, "left", 402, 302);
        awaitLines("hit 1", "hit 384 at 100,50");
        tab.mouse(true, "right", 402, 302);
        awaitLines("hit 2");
        tab.touch(42, 142);
        awaitLines("hit 1", "hit 384 at 10,10");
        tab.touch(42, 142, 762, 462);
        awaitLines("hit 385 at 190,90");
    }

    @Test
    void aGamepadHasMojosLayout() {
        start("one");
        tab.evaluate("""
                navigator.getGamepads = () => [null, {
                    axes: [0.25, -1, 0, 0],
                    buttons: Array.from({length: 17}, (_, i) => ({pressed: i == 14, value: i == 7 ? 0.5 : 0})),
                }]""");
        awaitLines("hit 264", "stick 0.25,1.0 trigger 0.5");
    }

    @Test
    void theCanvasFollowsItsFrameAndTheDensity() throws IOException {
        start("one");
        tab.resize(300, 400, 2.5);
        tab.await("canvas.width == 750 && canvas.height == 375");
        BufferedImage shown = tab.screenshot();
        assertThat(shown.getRGB(372, 400)).isEqualTo(RED);
        assertThat(shown.getRGB(377, 400)).isEqualTo(BLUE);
        assertThat(shown.getRGB(372, 300)).isEqualTo(BLACK);

        press("KeyR", "r");
        awaitLines("size 750x1000");
        tab.resize(500, 100, 1);
        awaitLines("size 500x100");
    }

    @Test
    void soundStartsAtTheFirstGesture() {
        tab.prepare(METERS);
        start("one");
        assertThat(tab.evaluate("peak(0)").getAsDouble()).isZero();
        press("KeyA", "a");
        tab.await("peak(0) > 0.01");
        assertThat(tab.evaluate("peak(1)").getAsDouble()).isZero();
        press("KeyP", "p");
        tab.await("peak(0) == 0");
    }

    @Test
    void eachGameKeepsItsOwnState() {
        start("two");
        press("KeyS", "s");
        awaitLines("hit 83", "char 115");
        start("one");
        awaitLines("state ''");
        start("two");
        awaitLines("state 'saved é'");
        assertThat(tab.evaluate("localStorage['monkeyc:two']").getAsString()).isEqualTo("saved é");
    }

    @Test
    void aGameKeepsTheFilesThatItWrites() {
        start("two");
        press("KeyW", "w");
        awaitLines("hit 87", "char 119");
        start("one");
        press("KeyF", "f");
        awaitLines("file ''");
        start("two");
        press("KeyF", "f");
        awaitLines("file 'été'");
    }

    @Test
    void aGameCarriesOnIfItCannotSave() {
        tab.prepare("Storage.prototype.setItem = () => { throw new Error('full'); };");
        start("one");
        press("KeyS", "s");
        awaitLines("warning: this browser does not let the game save its state");
        press("KeyA", "a");
        awaitLines("hit 65", "char 97");
    }

    @Test
    void aHiddenGameIsSuspended() {
        start("one");
        String change = "Object.defineProperty(document, 'hidden', {value: %s, configurable: true});"
                + "document.dispatchEvent(new Event('visibilitychange'))";
        tab.evaluate(change.formatted(true));
        awaitLines("suspended");
        tab.evaluate(change.formatted(false));
        awaitLines("resumed");
    }

    @Test
    void openUrlOpensNoScript() {
        tab.prepare("window.opened = []; open = (url) => opened.push(`${url}`);");
        start("one");
        press("KeyU", "u");
        tab.await("opened.length");
        assertThat(tab.evaluate("opened.join()").getAsString()).isEqualTo(server.address() + "deep/one/other.html");
    }

    @Test
    void anErrorInAFrameEndsTheGame() {
        start("one");
        press("KeyX", "x");
        Run run = tab.awaitEnd();
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).startsWith("runtime error: Rendering operations can only be performed inside OnRender");
    }

    @Test
    void aGamePlaysInsideAFrame() throws IOException {
        Files.writeString(
                root.resolve("host.html"),
                "<body style='margin:0'><iframe src='deep/one/' width=400 height=400 style='border:0'></iframe>");
        tab.open(server.address().resolve("host.html"));
        String inner = "frames[0]?.document.getElementById('console')?.textContent";
        tab.await(inner + "?.includes('state')");
        tab.mouse(true, "left", 201, 201);
        press("KeyA", "a");
        tab.await(inner + ".endsWith('char 97\\n')");
        assertThat(tab.evaluate(inner).getAsString()).contains("hit 384 at 100,50");
    }

    @Test
    void aBrowserWithoutWebGlIsToldSo() {
        tab.prepare("HTMLCanvasElement.prototype.getContext = () => null;");
        assertThat(tab.open(server.address().resolve("deep/one/")).awaitEnd())
                .isEqualTo(new Run(1, "", "This game needs WebGL 2, which this browser lacks or has switched off.\n"));
    }

    private void start(String game) {
        tab.send("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
        tab.open(server.address().resolve("deep/" + game + "/"));
        tab.await("document.getElementById('console')?.textContent.startsWith('state')");
    }

    private void press(String place, String meaning) {
        tab.key(true, place, meaning, 0);
        tab.key(false, place, meaning, 0);
    }

    /** Waits until these are the last lines that the game has printed. */
    private void awaitLines(String... lines) {
        tab.await("document.getElementById('console').textContent.endsWith(%s)"
                .formatted(new JsonPrimitive(String.join("\n", lines) + "\n")));
    }
}
