package org.monkeyc.testsuite.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.monkeyc.ship.SiteServer;

/** Runs sites to their end, in one browser. Any thread may ask. */
public final class Sites implements AutoCloseable {
    private final Browser browser;

    /** A new tab costs more than most programs do. */
    private final Queue<Tab> idle = new ConcurrentLinkedQueue<>();

    public Sites(String... browserOptions) {
        try {
            browser = new Browser(browserOptions);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Browser browser() {
        return browser;
    }

    public Run run(Path site) throws IOException {
        Tab tab = Objects.requireNonNullElseGet(idle.poll(), browser::newTab);
        try (SiteServer server = new SiteServer(site, 0)) {
            Run run = tab.open(server.address()).awaitEnd();
            idle.add(tab);
            return run;
        }
    }

    @Override
    public void close() throws IOException {
        browser.close();
    }
}
