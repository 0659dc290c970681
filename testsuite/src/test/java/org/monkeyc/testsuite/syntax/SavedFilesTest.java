package org.monkeyc.testsuite.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.testsuite.harness.Child;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** A program means the same however an editor saved it, and whatever it is called. */
class SavedFilesTest {
    private static final String PROGRAM = """
            STRICT
            #IF TARGET="jvm"
            CONST TEXT:STRING="Größe €5
            ok" ' naïve
            #ENDIF
            FUNCTION Main:INT()
                Print(TEXT+TEXT.Length)
                RETURN 0
            END""";
    private static final String OUTPUT = "Größe €5\nok11\n";

    @TempDir
    Path folder;

    private Path build(String name, byte[] bytes) throws IOException {
        Path own = Files.createTempDirectory(folder, "saved");
        return Monkeyc.build(Files.write(own.resolve(name), bytes), own.resolve("out.jar"));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-8, false, CR",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "windows-1252, false, CRLF"
    })
    void everyEncodingAndLineEndGivesTheSameJar(String charset, boolean hasMark, String lineEnd) throws IOException {
        String saved = (hasMark ? "\uFEFF" : "")
                + PROGRAM.replace("\n", lineEnd.replace("CR", "\r").replace("LF", "\n"));
        assertThat(build("a.monkey", saved.getBytes(Charset.forName(charset))))
                .hasSameBinaryContentAs(build("a.monkey", (PROGRAM + "\n").getBytes(UTF_8)));
    }

    @Test
    void noBreakSpacesAndEmojiAreAccepted() throws IOException {
        String text = "\u00A0#If\u00A0True\nFunction\u00A0Main() '🐒\n\u00A0Print\u00A0\"\u00A0🐒\"\nEnd\n#End";
        assertThat(InProcess.run(build("a.monkey", text.getBytes(UTF_8))).out()).isEqualTo("\u00A0🐒\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my game.monkey", "space-race.v1.2.monkey", "GAME.MONKEY", "2048.monkey", "my game.CXS"})
    void theMainFileMayHaveAnyName(String name) throws IOException {
        assertThat(InProcess.run(build(name, PROGRAM.getBytes(UTF_8))).out()).isEqualTo(OUTPUT);
    }

    @Test
    void theLocaleAndDefaultCharsetPlayNoPart() throws IOException {
        Path usual = build("a.monkey", PROGRAM.getBytes(UTF_8));
        Path turkish = folder.resolve("turkish.jar");
        Run run = Child.java(
                        "-Duser.language=tr",
                        "-Dfile.encoding=ISO-8859-9",
                        "-cp",
                        System.getProperty("java.class.path"))
                .arguments("org.monkeyc.cli.Main", usual.resolveSibling("a.monkey"), "-o", turkish)
                .run();
        assertThat(run.err()).isEmpty();
        assertThat(turkish).hasSameBinaryContentAs(usual);
    }

    @Test
    void aBinaryFileGetsOneError() throws IOException {
        Path binary = Files.copy(build("a.monkey", PROGRAM.getBytes(UTF_8)), folder.resolve("binary.monkey"));
        Run run = Monkeyc.run("check", binary);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEqualTo(binary + ":1:1: error: " + binary + " is a binary file, not source text\n");
    }
}
