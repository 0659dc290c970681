package org.monkeyc.testsuite.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** What a player is shown. A script stands in for the desktop's dialogs: it notes its arguments, and agrees. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux shows dialogs through zenity")
class DialogsTest {
    private static final String ZENITY = """
            #!/bin/sh
            case $* in
                --version) echo 3.44.0; exit ;;
                *--file-selection*) echo "${0%/*}" ;;
                *--color-selection*) echo 'rgb(1,2,255)' ;;
                *--list*) echo No ;;
            esac
            printf '%s\\n' "$@" >>"${0%/*}/shown"
            """;

    private final Path folder;
    private final Path shown;
    private final Path storage;

    DialogsTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        this.shown = folder.resolve("shown");
        this.storage = folder.resolve("storage");
        Path zenity = Files.writeString(folder.resolve("zenity"), ZENITY);
        Files.setPosixFilePermissions(zenity, PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aCrashIsAlwaysLoggedAndShownOnlyToAPlayerWithNoConsole() throws IOException {
        Path jar = Games.build(folder, "Global early:=Error( \"the ship's lost\" )\nMethod New()\nPrint early\nEnd");
        assertThat(Games.play(command(jar)).err()).contains("runtime error: the ship's lost");
        assertThat(doubleClick(jar, "-Dmonkeyc.frames=1").status()).isEqualTo(1);
        assertThat(shown).doesNotExist();

        assertThat(doubleClick(jar).status()).isEqualTo(1);
        Path log = storage.resolve("error.log");
        assertThat(shown)
                .content()
                .contains("--error", "Monkey Game", "the ship’s lost", "main.monkey:3", log.toString());
        assertThat(Files.readAllLines(log))
                .filteredOn("runtime error: the ship's lost"::equals)
                .hasSize(3);
    }

    @Test
    void aFailedSaveIsShownOnceAndTheGameGoesOn() throws IOException {
        Files.createDirectories(storage.resolve("state.txt/in the way"));
        Path jar = Games.build(folder, "Method OnCreate()\nSaveState \"a\"\nSaveState \"b\"\nEndApp\nEnd");
        assertThat(doubleClick(jar).status()).isZero();
        assertThat(shown).content().containsOnlyOnce("cannot save");
        assertThat(storage.resolve("error.log")).content().containsOnlyOnce("cannot save");
    }

    @Test
    void aGameOutlivesTheReaderOfItsOutput() throws IOException {
        Path jar = Games.build(
                folder, "Method OnCreate()\nFor Local i:=0 Until 99999\nPrint i\nNext\nSaveState \"on\"\nEndApp\nEnd");
        Games.play(command(jar).under("sh", "-c", "\"$@\" | true", "sh"));
        assertThat(storage.resolve("state.txt")).hasContent("on");
    }

    @Test
    void requestersNeedNeitherOpenGlNorJavasDesktop() throws IOException {
        Path main = Files.writeString(folder.resolve("main.cxs"), """
                Import brl.requesters
                Function Main()
                    Notify "Shop","Tom & Jo's <b> costs $5"
                    Print Int( Confirm( "Quit","Sure?" ) )+" "+Proceed( "Quit","Save?" )+" "+RequestColor()
                    Print RequestFile( "Save as","Images:png,jpg;All:*",True,"new.png" )
                    Print RequestDir( "Folder" )
                End
                """);
        Path jar = Monkeyc.build(main, folder.resolve("main.jar"));
        Run run = command(jar, "--limit-modules", "java.base,jdk.unsupported")
                .in(folder)
                .run();
        assertThat(run).isEqualTo(new Run(0, "1 0 " + 0x0102ff + "\n" + folder + "\n" + folder + "\n", ""));
        assertThat(shown).content().contains("Tom &amp; Jo’s &lt;b&gt; costs ＄5", "*.png *.jpg", folder + "/new.png");
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            assertThat(entries.stream().map(ZipEntry::getName)).noneMatch(name -> name.matches(".*/(glfw|opengl)/.*"));
        }
    }

    private Child command(Path jar, Object... jvmOptions) {
        Object[] options = Stream.concat(Stream.of("-Dmonkeyc.storage=" + storage), Stream.of(jvmOptions))
                .toArray();
        return Games.command(jar, folder, options)
                .environment(Map.of("PATH", folder + ":" + System.getenv("PATH"), "XDG_SESSION_DESKTOP", "gnome"));
    }

    private Run doubleClick(Path jar, Object... jvmOptions) {
        return Games.play(command(jar, jvmOptions).under("sh", "-c", "exec \"$@\" >/dev/null 2>&1", "sh"));
    }
}
