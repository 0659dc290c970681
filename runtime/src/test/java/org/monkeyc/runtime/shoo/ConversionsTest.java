package org.monkeyc.runtime.shoo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConversionsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.0, -0",
        "100000, 100000",
        "999999.5, 1e+06",
        "123456.5, 123456",
        "0.0001, 0.0001",
        "0.00009999999, 0.0001",
        "0.00004375, 4.375e-05",
        "-1.5e300, -1.5e+300",
        "4.9e-324, 4.94066e-324",
        "-Infinity, -inf",
        "NaN, nan"
    })
    void floatsPrintAsInC(double value, String text) {
        assertThat(Conversions.strOfFloat(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"2.5, 3", "-2.5, -3", "0.49999999999999994, 0", "-0.4, 0"})
    void halvesRoundAwayFromZero(double value, int rounded) {
        assertThat(Conversions.intOfFloat(value)).isEqualTo(rounded);
    }

    @ParameterizedTest
    @CsvSource({"007, 7", "-2147483648, -2147483648", "'', -1", "-, -1", "+4, -1", "' 4', -1", "٤, -1"})
    void onlyPlainDigitsAreANumber(String text, int value) {
        assertThat(Conversions.intOfStr(text)).isEqualTo(value);
    }
}
