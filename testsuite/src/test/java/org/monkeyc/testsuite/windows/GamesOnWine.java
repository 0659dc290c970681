package org.monkeyc.testsuite.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.games.Games;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Wine;

/** Games that are started by a double click. */
class GamesOnWine {
    private static final String PLATFORM = "--platforms=windows-x64";

    private final Path folder;

    GamesOnWine(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void aGamePrintsDrawsAndSavesFromAFolderThatEndsInAnExclamationMark() throws IOException {
        Path project = folder.resolve("Go!");
        Files.writeString(Files.createDirectories(project.resolve("main.data")).resolve("a.txt"), "found");
        Path jar = Games.build(project, """
                Method OnRender()
                    Print "to nobody"
                    Cls 0,0,200
                    SaveState LoadState()+LoadString( "a.txt" )
                End
                """, PLATFORM, "-DGLFW_APP_LABEL=" + folder.getFileName());
        Path picture = folder.resolve("shot.png");
        for (int run = 0; run < 2; run++) {
            Child game = Wine.javaw("-Dmonkeyc.screenshot=" + Wine.spell(picture), "-jar", jar);
            assertThat(game.environment(Wine.gameEnvironment()).run().status()).isZero();
        }
        assertThat(ImageIO.read(picture.toFile()).getRGB(9, 9)).isEqualTo(0xff0000c8);
        Path home = Wine.driveC()
                .resolve("users/" + System.getProperty("user.name") + "/AppData/Roaming/" + folder.getFileName());
        assertThat(home.resolve("state.txt")).hasContent("foundfound");
        assertThat(home.resolve("natives")).isNotEmptyDirectory();
    }

    @Test
    void aCrashOrMissingOpenGlShowsABoxUnlessItIsATestRun() throws IOException {
        Path jar =
                Games.build(folder, "Method OnCreate()\nError \"it's lost\"\nEnd", PLATFORM, "-DGLFW_WINDOW_WIDTH=0");
        assertThat(doubleClick(jar, "-Dmonkeyc.frames=1").run().status()).isEqualTo(1);
        assertThat(folder.resolve("error.log")).content().contains("runtime error: it's lost", "main.monkey:4");

        Map<String, String> noDriver = Map.of("WINEDLLOVERRIDES", System.getenv("WINEDLLOVERRIDES") + ";opengl32=");
        CompletableFuture<Run> game =
                CompletableFuture.supplyAsync(doubleClick(jar).environment(noDriver)::run);
        String box = awaitWindow();
        assertThat(game).isNotDone();
        xdotool("windowfocus", "--sync", box, "key", "Return");
        assertThat(game.join().status()).isEqualTo(1);
        assertThat(folder.resolve("error.log")).content().contains("this game needs OpenGL");
    }

    /** Java's older streams let others write to a file, but not replace it. Then it is held against both. */
    @Test
    void aSaveSurvivesWhileItsFileIsHeld() throws IOException {
        Files.writeString(folder.resolve("Holder.java"), """
                public class Holder {
                    static java.io.Closeable held;
                    public static void share() throws Exception {
                        held = new java.io.FileInputStream("state.txt");
                    }
                    public static void keep() throws Exception {
                        held.close();
                        held = java.nio.channels.FileChannel.open(java.nio.file.Path.of("state.txt"),
                                com.sun.nio.file.ExtendedOpenOption.NOSHARE_WRITE,
                                com.sun.nio.file.ExtendedOpenOption.NOSHARE_DELETE);
                    }
                }
                """);
        Path main = Files.writeString(folder.resolve("main.monkey"), """
                Import mojo
                Import "Holder.java"
                Extern
                Function Share:Void()="Holder.share"
                Function Keep:Void()="Holder.keep"
                Public
                Function Main()
                    Print LoadState()
                    If LoadState() Return
                    SaveState "first"
                    Share
                    SaveState "second"
                    Print LoadState()
                    Keep
                    SaveState "third"
                    Print LoadState()
                End
                """);
        Path jar = Monkeyc.build(main, folder.resolve("main.jar"), PLATFORM);
        Child game = Wine.java("-Dmonkeyc.storage=.", "-jar", jar)
                .environment(Wine.gameEnvironment())
                .in(folder);
        assertThat(game.run().out()).isEqualTo("\nsecond\nthird\n");
        assertThat(folder.resolve("state.txt")).hasContent("second");
        assertThat(game.run().out()).isEqualTo("third\n");
        assertThat(folder.resolve("state.txt")).hasContent("third");
        assertThat(folder.resolve("state.txt.new")).doesNotExist();
    }

    @Test
    void atTwoHundredPerCentAUnitIsTwoPixels() throws Exception {
        Path jar = Games.build(folder, """
                Method OnCreate()
                    SetUpdateRate 20
                End
                Method OnRender()
                    Cls 0,0,200
                    DrawRect 10,10,20,20
                    If Not MouseDown() Return
                    Local pixel:Int[1]
                    ReadPixels pixel,29,29,1,1
                    SaveState DeviceWidth()+"x"+DeviceHeight()+" "+Int( MouseX() )+","+Int( MouseY() )+" "+pixel[0]
                    EndApp
                End
                """, PLATFORM, "-DGLFW_WINDOW_WIDTH=300", "-DGLFW_WINDOW_HEIGHT=200");
        setDotsPerInch(192);
        try {
            CompletableFuture<Run> game = CompletableFuture.supplyAsync(doubleClick(jar)::run);
            String window = awaitWindow();
            assertThat(xdotool("getwindowgeometry", window)).contains("600x400");
            int left = (Wine.SCREEN_WIDTH - 600) / 2;
            int top = (Wine.SCREEN_HEIGHT - 400) / 2;
            while (Wine.colorAt(left + 59, top + 59) != 0xffffff && !game.isDone()) {
                Thread.sleep(100);
            }
            assertThat(Wine.colorAt(left + 60, top + 60)).isEqualTo(200);
            xdotool("mousemove", "--window", window, "101", "50", "mousedown", "1");
            assertThat(game.join().status()).isZero();
            assertThat(folder.resolve("state.txt")).hasContent("300x200 50,25 -1");
        } finally {
            xdotool("mouseup", "1");
            setDotsPerInch(96);
        }
    }

    private Child doubleClick(Path jar, Object... jvmOptions) {
        return Wine.javaw(jvmOptions)
                .arguments("-Dmonkeyc.storage=" + Wine.spell(folder), "-jar", Wine.spell(jar))
                .environment(Wine.gameEnvironment());
    }

    private static void setDotsPerInch(int dots) {
        Run run = Wine.of(
                        "reg",
                        "add",
                        "HKCU\\Control Panel\\Desktop",
                        "/v",
                        "LogPixels",
                        "/t",
                        "REG_DWORD",
                        "/d",
                        dots,
                        "/f")
                .run();
        assertThat(run.status()).isZero();
    }

    private static String awaitWindow() {
        return xdotool("search", "--sync", "--onlyvisible", "--name", "^Monkey Game$")
                .strip();
    }

    private static String xdotool(Object... arguments) {
        Run run = Child.of("xdotool").arguments(arguments).run();
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }
}
