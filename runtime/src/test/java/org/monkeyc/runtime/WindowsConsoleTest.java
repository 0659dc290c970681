package org.monkeyc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsConsoleTest {
    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding, cp437, Cp1252, 437",
        "sun.stdout.encoding, UTF-8, UTF-8, 65001",
        "sun.stdout.encoding, cp0, Cp1252, 0",
        "sun.stderr.encoding, cp437, Cp1252, 0",
        "stdout.encoding, cp866, Cp1251, 866",
        "stdout.encoding, Cp1251, Cp1251, 0",
        "stdout.encoding, ms932, MS932, 932",
        "stdout.encoding, MS932, MS932, 0",
        "stdout.encoding, UTF-8, Cp1252, 65001",
        "stdout.encoding, ms_kanji, Cp1252, 0"
    })
    void tellsAConsoleFromAFile(String property, String encoding, String ofSystem, int codePage) {
        Properties system = new Properties();
        system.setProperty(property, encoding);
        system.setProperty("native.encoding", ofSystem);
        assertThat(WindowsConsole.codePage(system, "stdout")).isEqualTo(codePage);
    }

    @ParameterizedTest
    @CsvSource({"Größe, UTF-8, 850, false", "Größe, IBM850, 850, false", "学, GBK, 936, true"})
    void readsUtf8OrTheCodePage(String text, String charset, int codePage, boolean isTyped) {
        assertThat(WindowsConsole.decodeInput(text.getBytes(Charset.forName(charset)), codePage, isTyped))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"850, IBM850", "932, windows-31j", "1252, windows-1252", "65001, UTF-8", "720, US-ASCII"})
    void knowsACodePageOrKeepsToAscii(int codePage, String charset) {
        assertThat(WindowsConsole.charsetOf(codePage).name()).isEqualTo(charset);
    }
}
