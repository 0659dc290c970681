package org.monkeyc.testsuite.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Run;

/** Listens to a game through OpenAL Soft's output to a file. */
class AudioTest {
    private static final int RATE = 48_000;
    private static final int FRAMES = RATE / 4;

    /** Two steady levels together, the first at the left; then music; then one more level to push the music out. */
    private static final String GAME = """
            Field level:Sound,stage
            Method OnCreate()
                SetUpdateRate 100
                level=LoadSound( "level.wav" )
                SetChannelPan 1,1
                SetChannelVolume 1,.25
                PlaySound level,1,1
                SetChannelPan 0,-1
                PlaySound level,0
            End
            Method OnUpdate()
                If ChannelState( 0 ) Or MusicState() Return
                stage+=1
                Print "stage "+stage
                StopChannel 1
                If stage=1 PlayMusic "hum.ogg",0
                If stage=2 PlaySound level,0
                If stage=3 EndApp
            End
            """;

    private static final String STAGES = "stage 1\nstage 2\nstage 3\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void build() throws IOException {
        Path data = Files.createDirectory(folder.resolve("main.data"));
        Files.copy(Path.of("cases/mojo/sound_and_music/main.data/hum.ogg"), data.resolve("hum.ogg"));
        byte[] halfScale = new byte[FRAMES * 2];
        for (int i = 1; i < halfScale.length; i += 2) {
            halfScale[i] = 0x40;
        }
        AudioFormat mono = new AudioFormat(RATE, 16, 1, true, false);
        AudioSystem.write(
                new AudioInputStream(new ByteArrayInputStream(halfScale), mono, FRAMES),
                AudioFileFormat.Type.WAVE,
                data.resolve("level.wav").toFile());
        Games.build(folder, GAME);
    }

    @Test
    void theSoundCardGetsTheMix() throws IOException {
        Path recording = folder.resolve("recording.wav");
        Run run = play(recordTo(recording));
        assertThat(run).isEqualTo(new Run(0, STAGES, run.err()));

        FloatBuffer samples = samplesOf(Files.readAllBytes(recording));
        int[] both = IntStream.range(0, samples.limit() / 2)
                .filter(i -> near(samples.get(2 * i), .5) && near(samples.get(2 * i + 1), .125))
                .toArray();
        // The driver fades in after each gap that a busy machine leaves, and those frames do not count. It also
        // fades out before one, from the sound's own level, and the first few of those frames do.
        assertThat(both.length).isBetween(FRAMES / 2, FRAMES + FRAMES / 100);
        long musicBelowZero = IntStream.range(both[both.length - 1], samples.limit() / 2)
                .filter(i -> samples.get(2 * i) < -.01 && near(samples.get(2 * i), samples.get(2 * i + 1)))
                .count();
        assertThat(musicBelowZero).isGreaterThan(RATE / 100);
    }

    @Test
    void withNoSoundCardSoundsStillEnd() {
        Run run = play(Map.of("ALSOFT_DRIVERS", "none-such"));
        assertThat(run).isEqualTo(new Run(0, STAGES, run.err()));
    }

    /** The driver reports its device lost when the pipe closes. It then finds a plain file by the same name. */
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "it needs a named pipe")
    void soundReturnsAfterTheDeviceIsLost(@TempDir Path project) throws IOException {
        Files.copy(
                folder.resolve("main.data/level.wav"),
                Files.createDirectory(project.resolve("main.data")).resolve("level.wav"));
        Path jar = Games.build(project, """
                Method OnCreate()
                    SetUpdateRate 20
                    PlaySound LoadSound( "level.wav" ),0,1
                End
                """);
        Path device = project.resolve("device.wav");
        String unplug = """
                mkfifo "$0"; "$@" & trap 'kill $!; wait' EXIT
                exec 3<"$0"; head -c 9000 <&3 >/dev/null; rm "$0"; exec 3<&-
                until [ -f "$0" ] && [ "$(wc -c <"$0")" -gt 200000 ]; do sleep .1; done
                """;
        Games.play(Games.command(jar, project).environment(recordTo(device)).under("sh", "-c", unplug, device));
        FloatBuffer samples = samplesOf(Files.readAllBytes(device));
        assertThat(IntStream.range(0, samples.limit())
                        .filter(i -> samples.get(i) > .1)
                        .count())
                .isGreaterThan(RATE / 20);
    }

    private static Map<String, String> recordTo(Path recording) throws IOException {
        Path settings = Files.writeString(
                recording.resolveSibling("openal.conf"),
                "[general]\nfrequency=" + RATE + "\nchannels=stereo\nsample-type=float32\n[wave]\nfile=" + recording);
        return Map.of("ALSOFT_DRIVERS", "wave", "ALSOFT_CONF", settings.toString());
    }

    private static Run play(Map<String, String> driver) {
        return Games.play(Games.command(folder.resolve("main.jar"), folder).environment(driver));
    }

    private static FloatBuffer samplesOf(byte[] wav) {
        int start = new String(wav, 0, 128, StandardCharsets.ISO_8859_1).indexOf("data") + 8;
        return ByteBuffer.wrap(wav)
                .position(start)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
    }

    private static boolean near(double sample, double level) {
        return Math.abs(sample - level) < .002;
    }
}
