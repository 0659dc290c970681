package org.monkeyc.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final String TEXT = "Print \"Größe €5 😀\"\nEnd";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMark(String charset) throws IOException {
        assertThat(SourceDecoder.decode(TEXT.getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
        assertThat(SourceDecoder.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Test
    void fallsBackOnWindows1252() throws IOException {
        byte[] bytes = {'a', (byte) 0xF6, (byte) 0x80, (byte) 0x93, (byte) 0x81};
        assertThat(SourceDecoder.decode(bytes)).isEqualTo("aö€“\u0081");
    }

    @Test
    void keepsAReplacementCharacterThatIsValidUtf8() throws IOException {
        assertThat(SourceDecoder.decode("é\uFFFD".getBytes(UTF_8))).isEqualTo("é\uFFFD");
    }

    @Test
    void makesEveryLineEndALineFeed() throws IOException {
        assertThat(SourceDecoder.decode("a\r\nb\rc\n\r\nd\u001A".getBytes(UTF_8)))
                .isEqualTo("a\nb\nc\n\nd");
    }

    @Test
    void refusesBinaryDataButNotAStrayControlCharacter() throws IOException {
        byte[] noise = new byte[3000];
        new Random(1).nextBytes(noise);
        assertThatThrownBy(() -> SourceDecoder.decode(noise)).isInstanceOf(BinaryFileException.class);
        assertThatThrownBy(() -> SourceDecoder.decode(new byte[64])).isInstanceOf(BinaryFileException.class);
        assertThat(SourceDecoder.decode("' bell \u0007".getBytes(UTF_8))).isEqualTo("' bell \u0007");
    }
}
