package org.monkeyc.tools.editor.fmt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.cli.Tool;

class FormatCommandTest {
    private static final String LOOSE = "global a = 1\n";
    private static final String NEAT = "Global a=1\n";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int fmt(Object... arguments) {
        String[] words = Stream.concat(Stream.of("fmt"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new);
        return new Tool().run(new PrintWriter(out), new PrintWriter(err), words);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void formatsAFolderButNotWhatIsBrokenHiddenOrInAnotherLanguage() throws IOException {
        Path broken = write("a.monkey", "global a = (\n");
        Path deep = write("lib/b.CXS", LOOSE);
        Path hidden = write(".cache/c.monkey", LOOSE);
        Path book = write("d.monkey", "let a = 1;\n");

        assertThat(fmt(folder)).isEqualTo(1);

        assertThat(deep).hasContent(NEAT);
        assertThat(broken).hasContent("global a = (\n");
        assertThat(hidden).hasContent(LOOSE);
        assertThat(book).hasContent("let a = 1;\n");
        assertThat(err.toString()).contains("a.monkey:1:", "it does not parse", "Book Monkey");
        assertThat(folder.resolve("lib").toFile().list()).containsExactly("b.CXS");
    }

    @ParameterizedTest
    @CsvSource({"--cerberus", "--game", "--mojo2", "--module"})
    void aNewProjectNeedsNoFormatting(String starter) {
        assertThat(new Tool().run(new PrintWriter(out), new PrintWriter(err), "new", starter, folder.toString()))
                .isZero();

        assertThat(fmt("--check", folder)).as(out.toString()).isZero();
    }

    @Test
    void checkListsAndChangesNothing() throws IOException {
        Path loose = write("a.monkey", LOOSE);
        Path neat = write("b.monkey", NEAT);
        assertThat(fmt("--check", neat)).isZero();
        assertThat(fmt("--check", loose, neat)).isEqualTo(1);
        assertThat(out).hasToString(loose + "\n");
        assertThat(loose).hasContent(LOOSE);
    }

    @Test
    void aWrongPathStopsItBeforeAnyChange() throws IOException {
        Path loose = write("a.monkey", LOOSE);
        assertThat(fmt(loose, folder.resolve("missing.monkey"))).isEqualTo(2);
        assertThat(fmt(loose, write("notes.txt", ""))).isEqualTo(2);
        assertThat(loose).hasContent(LOOSE);
    }

    /** Latin-1 stands for the bytes of Windows-1252, of which 81 has no character and 80 is the euro. */
    @ParameterizedTest
    @CsvSource(ignoreLeadingAndTrailingWhitespace = false, textBlock = """
            UTF-8,'',é€😀
            UTF-8,\uFEFF,é€😀
            UTF-16LE,\uFEFF,é€😀
            UTF-16BE,\uFEFF,é€😀
            UTF-16LE,'',é€😀
            ISO-8859-1,'',é\u0080\u0081
            ISO-8859-1,ï»¿,é\u0080\u0081
            """)
    void keepsTheEncoding(Charset charset, String mark, String text) throws IOException {
        Path file = folder.resolve("a.monkey");
        Files.writeString(file, mark + " global a$ = \"" + text + "\"\r\n", charset);
        assertThat(fmt(file)).isZero();
        assertThat(file).hasBinaryContent((mark + "Global a$=\"" + text + "\"\r\n").getBytes(charset));
    }

    /** Without its no-break space, the rest of the file would be taken for UTF-8. */
    @Test
    void refusesToChangeHowAFileIsDecoded() throws IOException {
        byte[] bytes = "Global\u00A0a$=\"Ã©\"".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("a.monkey"), bytes);
        assertThat(fmt(file)).isEqualTo(1);
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no such permissions")
    void keepsPermissionsAndLinks() throws IOException {
        Path file = write("a.monkey", LOOSE);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("b.monkey"), file);
        assertThat(fmt(link)).isZero();
        assertThat(link).isSymbolicLink().hasContent(NEAT);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
    }
}
