package org.monkeyc.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void findsTheEmptyTextOnlyWithinTheString() {
        assertThat(Text.find("abc", "", 3)).isEqualTo(3);
        assertThat(Text.find("abc", "", 4)).isEqualTo(-1);
        assertThat(Text.find("abc", "", -2)).isZero();
        assertThat(Text.findLast("abc", "", 9)).isEqualTo(3);
    }

    @Test
    void searchesFromTheGivenStart() {
        assertThat(Text.find("banana", "a", -3)).isEqualTo(1);
        assertThat(Text.find("banana", "an", 2)).isEqualTo(3);
        assertThat(Text.find("banana", "a", 99)).isEqualTo(-1);
        assertThat(Text.findLast("banana", "an", 3)).isEqualTo(3);
        assertThat(Text.findLast("banana", "an", 2)).isEqualTo(1);
    }

    @Test
    void joinsANullPartAsEmpty() {
        assertThat(Text.join("-", new String[] {"a", null, "b"})).isEqualTo("a--b");
    }

    @Test
    void splitsAsARegexOfPlainTextWouldAndJoinsBack() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String text = randomText(random, random.nextInt(80));
            String separator = randomText(random, 1 + random.nextInt(2));
            String[] pieces = Text.split(text, separator);
            assertThat(pieces).isEqualTo(text.split(Pattern.quote(separator), -1));
            assertThat(Text.join(separator, pieces)).isEqualTo(text);
        }
    }

    @Test
    void anEmptySeparatorGivesTheCharacters() {
        assertThat(Text.split("ab", "")).containsExactly("a", "b");
        assertThat(Text.split("", "")).isEmpty();
    }

    @Test
    void changesTheCaseOfOneCharacterAsOfMany() {
        for (char code = 0; code < 0x200; code++) {
            String character = String.valueOf(code);
            assertThat(Text.toUpper(character)).isEqualTo(character.toUpperCase(Locale.ROOT));
            assertThat(Text.toLower(character)).isEqualTo(character.toLowerCase(Locale.ROOT));
        }
    }

    @Test
    void keepsTheLowBitsOfCodes() {
        assertThat(Text.toChars(Text.fromChars(new int[] {65, 0x10041, -1}))).containsExactly(65, 65, 0xFFFF);
        assertThat(Text.fromChars(new int[] {0xD800, 0xE9, 0xFFFF})).isEqualTo("\uD800\u00E9\uFFFF");
    }

    @Test
    void readsALeadingInteger() {
        assertThat(Text.toInt(" \t-12px")).isEqualTo(-12);
        assertThat(Text.toInt("+7.9")).isEqualTo(7);
        assertThat(Text.toInt("-2147483648")).isEqualTo(Integer.MIN_VALUE);
        assertThat(new String[] {"", "-", "- 1", "x1", "\u0663"})
                .allSatisfy(text -> assertThat(Text.toInt(text)).isZero());
    }

    @Test
    void readsALeadingDecimal() {
        assertThat(Text.toFloat(".5")).isEqualTo(0.5f);
        assertThat(Text.toFloat(" -5.")).isEqualTo(-5f);
        assertThat(Text.toFloat("1.5e2x")).isEqualTo(150f);
        assertThat(Text.toFloat("1e+")).isEqualTo(1f);
        assertThat(Text.toDouble("0.1f")).isEqualTo(0.1);
        assertThat(new String[] {"", ".", "-.e3", "NaN", "Infinity", "0x1p3"})
                .allSatisfy(text -> assertThat(Text.toFloat(text)).isZero());
    }

    @Test
    void roundsADecimalAsJavaDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 50_000; round++) {
            String decimal = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(10))
                    .toPlainString();
            assertThat(Text.toFloat(decimal)).as(decimal).isEqualTo(Float.parseFloat(decimal));
        }
        assertThat(1 / Text.toFloat("-0.0")).isNegative();
    }

    private static String randomText(Random random, int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append("a.|".charAt(random.nextInt(3)));
        }
        return text.toString();
    }
}
