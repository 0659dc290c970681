package org.monkeyc.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualsTest {
    @Test
    void coverTheOptionsOfEveryCommand(@TempDir Path share) throws IOException {
        Manuals.main(new String[] {share.toString()});

        assertThat(share.resolve("man/man1/monkeyc.1"))
                .content()
                .startsWith(".TH MONKEYC 1")
                .containsOnlyOnce(".B \\-\\-modpath DIR")
                .contains(".B \\-\\-watch", ".B \\-\\-maven", ".B 70");
        assertThat(share.resolve("bash-completion/completions/monkeyc"))
                .content()
                .contains("--modpath", "--watch", "--maven", "monkeyscript");
    }
}
