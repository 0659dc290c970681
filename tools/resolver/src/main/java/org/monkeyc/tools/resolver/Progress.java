package org.monkeyc.tools.resolver;

import java.util.function.Consumer;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;
import org.eclipse.aether.transfer.TransferResource;

/** Tells of each library as its download starts, and of a long download about once a second. */
final class Progress extends AbstractTransferListener {
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final Consumer<String> lines;
    private long shown = System.nanoTime();

    Progress(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void transferStarted(TransferEvent event) {
        TransferResource resource = event.getResource();
        if (!name(event).endsWith(".pom") && !name(event).endsWith(".xml")) {
            show("fetching " + name(event) + " from " + resource.getRepositoryId());
        }
    }

    @Override
    public synchronized void transferProgressed(TransferEvent event) {
        if (System.nanoTime() - shown > PAUSE_NANOS) {
            show("  " + name(event) + ": " + event.getTransferredBytes() / 1000 + " kB");
        }
    }

    @Override
    public void transferCorrupted(TransferEvent event) {
        show("warning: " + name(event) + ": " + event.getException().getMessage());
    }

    private synchronized void show(String line) {
        lines.accept(line);
        shown = System.nanoTime();
    }

    private static String name(TransferEvent event) {
        String path = event.getResource().getResourceName();
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
