package org.monkeyc.lib.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextSortTest {
    private static final char[] CODES = {0, 'a', 'b', 0xfe, 0xff, 0x100, 0xffff};

    @Test
    void agreesWithTheJdkAndLeavesTheRestAlone() {
        Random random = new Random(1);
        for (int count = 0; count < 200; count++) {
            String[] texts = new String[count + 2];
            Arrays.setAll(texts, i -> text(random));
            String[] expected = texts.clone();
            boolean ascending = random.nextBoolean();
            Comparator<String> order = ascending ? Comparator.naturalOrder() : Comparator.reverseOrder();
            Arrays.sort(expected, 0, count, order);

            TextSort.sort(texts, count, ascending);

            assertThat(texts).containsExactly(expected);
        }
    }

    private static String text(Random random) {
        StringBuilder text = new StringBuilder("a".repeat(random.nextInt(9)));
        for (int left = random.nextInt(4); left > 0; left--) {
            text.append(CODES[random.nextInt(CODES.length)]);
        }
        return text.toString();
    }
}
