package org.monkeyc.testsuite.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Run;

/** Sends real events to a window. Each step waits for the game's answer, so nothing depends on timing. */
class InputTest {
    private static final String ECHO = """
            Field down:Int[512]
            Method OnCreate()
                SetUpdateRate 60
                Print "ready"
            End
            Method OnUpdate()
                For Local key:=1 Until 512
                    If KeyHit( key ) Print "hit "+key
                    If down[key] And Not KeyDown( key ) Print "up "+key
                    down[key]=KeyDown( key )
                Next
                While PeekChar( 0 )
                    Print "char "+GetChar()
                Wend
                If MouseHit() Print "at "+MouseX()+","+MouseY()+" touch "+TouchX()+","+TouchY()+" "+TouchDown()
                If KeyHit( KEY_F12 ) EndApp
            End
            Method OnRender()
                If KeyHit( KEY_SHIFT ) Print "a hit outlived its update"
            End
            Method OnResize()
                Print "resized "+DeviceWidth()+"x"+DeviceHeight()
            End
            Method OnSuspend()
                Print "suspended"
            End
            Method OnResume()
                Print "resumed"
            End
            """;

    private final Path folder;
    private String window = "";

    InputTest(@TempDir Path folder) {
        this.folder = folder;
    }

    @Test
    void keysMouseAndWindowEventsReachTheGame() throws Exception {
        Display.requireProgram("xdotool");
        Path jar = Games.build(folder, ECHO, "-DGLFW_WINDOW_TITLE=monkeyc-input", "-DGLFW_WINDOW_RESIZABLE=True");
        synchronized (Display.LOCK) {
            Process game = Games.command(jar, folder).start();
            // Ending a game that has stopped answering also ends the wait for its output.
            CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(game::destroyForcibly);
            try (BufferedReader answers = game.inputReader(StandardCharsets.UTF_8)) {
                converse(answers);
                assertThat(game.waitFor()).isZero();
            } finally {
                game.destroyForcibly();
            }
        }
    }

    private void converse(BufferedReader game) throws IOException {
        assertThat(game.readLine()).isEqualTo("ready");
        window = xdotool("search --name monkeyc-input").trim();
        xdotool("windowfocus --sync WINDOW");

        // Only keys that do not repeat are held, and any other goes down and up in one step.
        expect(game, "keydown Shift_L", "hit 16");
        expectTap(game, "q", "hit 81", "char 81");
        expect(game, "keyup Shift_L", "up 16");
        expectTap(game, "Left", "hit 37", "char 65573");
        expectTap(game, "Delete", "hit 46", "char 127");
        expectTap(game, "semicolon", "hit 186", "char 59");

        String click = "mousemove --window WINDOW 30 40 mousedown 1";
        expect(game, click, "hit 1", "hit 384", "at 30.0,40.0 touch 30.0,40.0 1");
        expect(game, "mouseup 1", "up 1", "up 384");
        expect(game, "mousedown 3", "hit 2");
        expect(game, "mouseup 3", "up 2");

        expect(game, "windowsize WINDOW 400 300", "resized 400x300");
        expect(game, "windowunmap WINDOW", "suspended");
        expect(game, "windowmap --sync WINDOW windowfocus WINDOW", "resumed");
        expect(game, "key F12", "hit 123");
    }

    /** An update may or may not fall between a tap's halves, so a second key marks the end of its answers. */
    private void expectTap(BufferedReader game, String key, String... expected) throws IOException {
        xdotool("key --delay 0 " + key);
        List<String> answers = new ArrayList<>();
        while (!answers.containsAll(List.of(expected))) {
            answers.add(next(game));
        }
        xdotool("mousemove --window WINDOW 5 5 mousedown 2");
        for (String line = next(game); !line.equals("hit 3"); line = next(game)) {
            answers.add(line);
        }
        xdotool("mouseup 2");
        for (String line = next(game); !line.equals("up 3"); line = next(game)) {
            answers.add(line);
        }
        assertThat(answers).isSubsetOf(expected[0], expected[1], expected[0].replace("hit", "up"));
    }

    private void expect(BufferedReader game, String command, String... expected) throws IOException {
        xdotool(command);
        for (String line : expected) {
            assertThat(next(game)).as(command).isEqualTo(line);
        }
    }

    private static String next(BufferedReader game) throws IOException {
        String line = game.readLine();
        assertThat(line).as("the game's next answer").isNotNull();
        return line;
    }

    private String xdotool(String command) {
        Run run = Child.of("xdotool")
                .arguments((Object[]) command.replace("WINDOW", window).split(" ", -1))
                .environment(Display.environment(folder))
                .run();
        assertThat(run.status()).as(command + ": " + run.err()).isZero();
        return run.out();
    }
}
