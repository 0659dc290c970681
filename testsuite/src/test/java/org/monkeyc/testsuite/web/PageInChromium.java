package org.monkeyc.testsuite.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.ship.SiteServer;
import org.monkeyc.testsuite.harness.Browser;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Tab;

/** What the page around a program does. */
class PageInChromium {
    @TempDir
    Path folder;

    @Test
    void titleAndOutputStayText() throws IOException {
        String title = "</title><b>&amp; @BYTES@";
        Result built = Compilation.ofText("main.monkey", "Function Main()\nPrint \"<b>&amp;\"\nEnd\n")
                .writeSite(folder, title, step -> {});
        assertThat(built.diagnosticsText(false)).isEmpty();
        try (Browser browser = new Browser();
                SiteServer server = new SiteServer(folder, 0)) {
            Tab tab = browser.newTab().open(server.address());
            assertThat(tab.awaitEnd()).isEqualTo(new Run(0, "<b>&amp;\n", ""));
            assertThat(tab.evaluate("document.title").getAsString()).isEqualTo(title);
        }
    }
}
