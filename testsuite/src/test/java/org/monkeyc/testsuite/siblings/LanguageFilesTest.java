package org.monkeyc.testsuite.siblings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.monkeyc.api.Compilation;
import org.monkeyc.siblings.bookmonkey.BookMonkeyFrontEnd;
import org.monkeyc.source.SourceFile;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;

/** Which files are taken for which language, and what their jars hold. */
class LanguageFilesTest {
    @ParameterizedTest
    @ValueSource(strings = {"let a = 1;", "\n\t puts(1)", "fn(){}", "// note", "\u00a0let\na = 1"})
    void theseStartBookMonkey(String text) {
        assertThat(BookMonkeyFrontEnd.recognises(new SourceFile("a.monkey", text)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Strict", "' let", "function Main()", "letter", "fn_2", "/ /", "#Rem"})
    void theseDoNot(String text) {
        assertThat(BookMonkeyFrontEnd.recognises(new SourceFile("a.monkey", text)))
                .isFalse();
    }

    @Test
    void aChosenLanguageOverridesTheFirstToken() {
        assertThat(Compilation.ofText("a.monkey", "puts(1)").check().succeeded())
                .isTrue();
        assertThat(Compilation.ofText("a.monkey", "puts(1)")
                        .language("shoo")
                        .check()
                        .succeeded())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "my game-1.2.SHOO | // 🐒~println(\"é🐒\");  | é🐒",
                "my game-1.2.MKY  | // 🐒~puts(\"é🐒\")      | \"é🐒\"",
                "my game-1.2.MS   | # 🐒~6\u00a0*\u00a07;    | 42"
            })
    void anyNameEncodingAndLineEndWillDo(String name, String lines, String output, @TempDir Path folder)
            throws IOException {
        Path source = Files.writeString(folder.resolve(name), lines.replace('~', '\r'), UTF_16);
        assertThat(InProcess.run(Monkeyc.build(source, folder.resolve("out.jar"))))
                .isEqualTo(new Run(0, output + "\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.monkey | Function Main(); Print 1; End | ''",
                "a.shoo   | println(\"1\");               | shoo",
                "a.mky    | puts(1)                       | dynamic"
            })
    void aJarCarriesOnlyItsOwnLanguagesRuntime(String name, String text, String own, @TempDir Path folder)
            throws IOException {
        Path jar = Monkeyc.build(Files.writeString(folder.resolve(name), text), folder.resolve("out.jar"));
        try (ZipFile contents = new ZipFile(jar.toFile())) {
            List<String> entries = contents.stream().map(ZipEntry::getName).toList();
            for (String runtime : List.of("shoo", "dynamic")) {
                assertThat(entries.stream().anyMatch(entry -> entry.startsWith("org/monkeyc/runtime/" + runtime + "/")))
                        .as(runtime)
                        .isEqualTo(runtime.equals(own));
            }
        }
    }
}
