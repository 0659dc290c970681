package org.monkeyc.testsuite.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** How a game's jar starts, repeats, saves and fails. */
class RunningTest {
    private static final Map<String, String> NO_DISPLAY = Map.of("DISPLAY", "", "WAYLAND_DISPLAY", "");

    private final Path folder;

    RunningTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void aJarFindsItsDataAndNativesInAnyFolder() throws IOException {
        Path project = folder.resolve("100% #1 + Go!");
        Files.writeString(Files.createDirectories(project.resolve("main.data")).resolve("a.txt"), "found");
        Path jar = Games.build(project, "Method OnCreate()\nPrint LoadString( \"a.txt\" )\nEndApp\nEnd");
        Path temporary = Files.createDirectory(folder.resolve("nothing unpacked yet"));
        Run run = Games.play(Games.command(jar, folder, "-Djava.io.tmpdir=" + temporary));
        assertThat(run).isEqualTo(new Run(0, "found\n", run.err()));
    }

    @Test
    void aTestRunHasAFixedClockAndPicturesItsLastFrame() throws IOException {
        Path jar = Games.build(folder, """
                Field updates
                Method OnCreate()
                    SetUpdateRate 2
                End
                Method OnUpdate()
                    updates+=1
                    Print Millisecs()+" "+GetDate()[5]
                End
                Method OnRender()
                    Cls 0,0,updates
                    DrawRect 0,0,5,5
                End
                """);
        Path picture = folder.resolve("last.png");
        Run run = Games.play(Games.command(jar, folder, "-Dmonkeyc.frames=4", "-Dmonkeyc.screenshot=" + picture));
        assertThat(run).isEqualTo(new Run(0, "600 0\n1100 1\n1600 1\n", run.err()));
        BufferedImage image = ImageIO.read(picture.toFile());
        assertThat(image.getRGB(4, 4)).isEqualTo(0xffffffff);
        assertThat(image.getRGB(639, 479)).isEqualTo(0xff000003);

        assertOneMessage(Games.command(jar, folder, "-Dmonkeyc.frames=many").run(), "monkeyc.frames");
    }

    @Test
    void theExampleGamePlaysItself() throws IOException {
        Path jar = Monkeyc.build(Path.of("../examples/afterglow/afterglow.monkey"), folder.resolve("game.jar"));
        Path picture = folder.resolve("game.png");
        Run run = Games.play(Games.command(jar, folder, "-Dmonkeyc.frames=10", "-Dmonkeyc.screenshot=" + picture));
        assertThat(run.status()).as(run.err()).isZero();
        int[] pixels = ImageIO.read(picture.toFile()).getRGB(0, 0, 800, 500, null, 0, 800);
        assertThat(IntStream.of(pixels).distinct().count()).isGreaterThan(1000);
    }

    @Test
    void eachGameKeepsItsOwnSave() throws IOException {
        String counter = "Method OnCreate()\nSaveState LoadState()+\"%s\"\nPrint LoadState()\nEndApp\nEnd";
        Path pong = Games.build(folder.resolve("pong/src"), counter.formatted("p"));
        Path chess = Games.build(folder.resolve("chess/src"), counter.formatted("c"));
        Path home = folder.resolve("home");
        assertThat(Games.play(Games.command(pong, home)).out()).isEqualTo("p\n");
        assertThat(Games.play(Games.command(chess, home)).out()).isEqualTo("c\n");
        Path moved = Files.move(pong, folder.resolve("renamed.jar"));
        assertThat(Games.play(Games.command(moved, home)).out()).isEqualTo("pp\n");
        assertThat(home.resolve("monkeyc/pong+src+main/state.txt")).hasContent("pp");
    }

    @Test
    void drawingANullImageNamesTheFileThatFailed() throws IOException {
        Path jar = Games.build(folder, "Method OnRender()\nDrawImage LoadImage( \"ship.png\" ),0,0\nEnd");
        assertThat(Games.play(Games.command(jar, folder)).err()).contains("data/ship.png', which does not exist");

        Path main = Files.writeString(folder.resolve("canvas.monkey"), """
                Import mojo2
                Class Game Extends App
                    Method OnRender()
                        Local canvas:=New Canvas
                        canvas.DrawImage Image.Load( "ship.png" ),0,0
                    End
                End
                Function Main()
                    New Game
                End
                """);
        Files.writeString(Files.createDirectory(folder.resolve("canvas.data")).resolve("ship.png"), "no picture");
        jar = Monkeyc.build(main, folder.resolve("canvas.jar"));
        assertThat(Games.play(Games.command(jar, folder)).err()).contains("'ship.png', which is corrupt");
    }

    @Test
    void withoutAnAppNothingNativeIsLoaded() throws IOException {
        Path main = Files.writeString(
                folder.resolve("main.monkey"),
                "Import mojo\nFunction Main()\nPrint LoadString( \"absent\" )+KEY_A\nIf Millisecs()<0 New App\nEnd\n");
        Path jar = Monkeyc.build(main, folder.resolve("main.jar"));
        Run run = Child.java("-verbose:class", "-jar", jar)
                .environment(NO_DISPLAY)
                .run();
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("65\n", "org.monkeyc.lib.mojo.Clock").doesNotContain("org.lwjgl.system.Library");
    }

    @Test
    void whatTheMachineLacksIsSaidInOneLine() throws IOException {
        Display.require(System.getProperty("os.name").equals("Linux"), "Linux");
        Path jar = Games.build(folder, "");
        assertOneMessage(Games.command(jar, folder).environment(NO_DISPLAY).run(), "needs a display");
        Map<String, String> noDriver =
                Map.of("__GLX_VENDOR_LIBRARY_NAME", "none", "LIBGL_DRIVERS_PATH", "/nonexistent");
        assertOneMessage(Games.play(Games.command(jar, folder).environment(noDriver)), "needs OpenGL");

        Path foreign = Games.build(folder, "", "--platforms", "windows-x64");
        assertOneMessage(Games.play(Games.command(foreign, folder)), "no native libraries");
    }

    private static void assertOneMessage(Run run, String words) {
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err().lines().filter(line -> !line.startsWith("libGL error")))
                .singleElement()
                .asString()
                .contains(words);
    }
}
