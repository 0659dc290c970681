package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.ship.SiteServer;
import org.monkeyc.testsuite.games.Games;
import org.monkeyc.testsuite.harness.Browser;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Tab;

/** Plays games with the same keys in a page and on the desktop, and compares the frames that they come to. */
class PicturesInChromium {
    private static final int FRAMES = 50;

    /** Two software renderers round a little differently, and may choose other pixels along a line or an edge. */
    private static final int CHANNEL_TOLERANCE = 16;

    private static final double MOST_DIFFERENT = .003;

    /** Stops the page's clock, so that {@code step()} gives exactly one frame. */
    private static final String STEPPED_FRAMES = """
            let time = 0;
            performance.now = () => time;
            requestAnimationFrame = (callback) => { window.nextFrame = callback; };
            window.step = () => { time += 16.667; nextFrame(time); };
            """;

    /** The game's own class, with an input device that is told of the keys. */
    private static final String REPLAY = """
            #GLFW_WINDOW_WIDTH=%d
            #GLFW_WINDOW_HEIGHT=%d
            Import %s
            Import mojo.inputdevice
            Import brl.gametarget
            Class Replay Extends %s
                Field keys:=New InputDevice,updates
                Method OnUpdate()
                    SetInputDevice keys
                    %s
                    Super.OnUpdate()
                    keys.EndUpdate()
                    updates+=1
                End
            End
            Function Main()
                New Replay
            End
            """;

    private static final List<Stroke> STROKES = List.of(
            new Stroke(5, true, "Space", 32),
            new Stroke(6, false, "Space", 32),
            new Stroke(10, true, "ArrowLeft", 37),
            new Stroke(35, false, "ArrowLeft", 37),
            new Stroke(40, true, "ArrowRight", 39));

    @AutoClose
    static Browser browser;

    @TempDir
    Path folder;

    /** A key goes down or up before the update of that number. */
    private record Stroke(int update, boolean down, String name, int code) {
        String inMonkey() {
            return "If updates=%d keys.KeyEvent( BBGameEvent.%s,%d )"
                    .formatted(update, down ? "KeyDown" : "KeyUp", code);
        }
    }

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = new Browser();
    }

    @Test
    void afterglowPlaysAsOnTheDesktop() throws IOException {
        Path site = compare(Path.of("../examples/afterglow/afterglow.monkey"), "Afterglow", 800, 500);
        assertThat(Files.size(site.resolve("program.wasm")) + Files.size(site.resolve("program.js")))
                .isLessThanOrEqualTo(150_000);
    }

    @Test
    void aMojo2ProgramPlaysAsOnTheDesktop() throws IOException {
        compare(Path.of("src/test/resources/web/games/lanterns.monkey"), "Lanterns", 320, 240);
    }

    /** Gives the site. */
    private Path compare(Path source, String app, int width, int height) throws IOException {
        Path site = folder.resolve("site");
        Run build = Monkeyc.run("web", source, "-o", site);
        assertThat(build.status()).as(build.err()).isZero();
        BufferedImage desktop = onTheDesktop(source, app, width, height);
        assertThat(difference(inAPage(site, width, height, STROKES), desktop)).isLessThan(MOST_DIFFERENT);
        assertThat(difference(inAPage(site, width, height, STROKES.subList(0, 4)), desktop))
                .as("with one key fewer")
                .isGreaterThan(MOST_DIFFERENT);
        return site;
    }

    private static BufferedImage inAPage(Path site, int width, int height, List<Stroke> strokes) throws IOException {
        try (SiteServer server = new SiteServer(site, 0);
                Tab tab = browser.newTab()) {
            tab.resize(width, height, 1).prepare(STEPPED_FRAMES).open(server.address());
            tab.await("window.nextFrame || document.documentElement?.dataset.status");
            for (int update = 0; update < FRAMES - 1; update++) {
                for (Stroke stroke : strokes) {
                    if (stroke.update() == update) {
                        tab.key(stroke.down(), stroke.name(), stroke.name(), stroke.code());
                    }
                }
                tab.evaluate("step()");
            }
            assertThat(tab.console()).isEmpty();
            return tab.screenshot();
        }
    }

    private BufferedImage onTheDesktop(Path source, String app, int width, int height) throws IOException {
        String module = source.getFileName().toString().replace(".monkey", "");
        String keys = STROKES.stream().map(Stroke::inMonkey).collect(Collectors.joining("\n"));
        Path main =
                Files.writeString(folder.resolve("replay.monkey"), REPLAY.formatted(width, height, module, app, keys));
        Path jar = Monkeyc.build(main, folder.resolve("replay.jar"), "--modpath", source.resolveSibling(""));
        Path picture = folder.resolve("desktop.png");
        Run run =
                Games.play(Games.command(jar, folder, "-Dmonkeyc.frames=" + FRAMES, "-Dmonkeyc.screenshot=" + picture));
        assertThat(run.status()).as(run.err()).isZero();
        return ImageIO.read(picture.toFile());
    }

    /** The share of the pixels that differ. */
    private static double difference(BufferedImage one, BufferedImage other) {
        int different = 0;
        for (int y = 0; y < one.getHeight(); y++) {
            for (int x = 0; x < one.getWidth(); x++) {
                int furthest = 0;
                for (int shift = 0; shift < 24; shift += 8) {
                    int step = (one.getRGB(x, y) >> shift & 255) - (other.getRGB(x, y) >> shift & 255);
                    furthest = Math.max(furthest, Math.abs(step));
                }
                different += furthest > CHANNEL_TOLERANCE ? 1 : 0;
            }
        }
        return (double) different / (one.getWidth() * one.getHeight());
    }
}
