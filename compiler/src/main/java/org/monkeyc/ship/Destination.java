package org.monkeyc.ship;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Where a package or site goes. It is made in a scratch folder nearby, and moved in when it is whole. Each lists its
 * files, and nothing is replaced that is not on such a list.
 */
final class Destination implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    private final String command;
    private final String listName;
    private final Path folder;
    private final @Nullable Path zip;
    private final Path scratch;
    private final Thread worker = Thread.currentThread();
    private final Thread stopper = new Thread(this::stopWorker);
    private final CountDownLatch closed = new CountDownLatch(1);

    /** Set while the scratch folder has the only copy of a part of the last package. */
    private boolean holdsLastPackage;

    /** What one {@code command} made, no other replaces. */
    Destination(String command, Path given, boolean zipped) throws IOException {
        this.command = command;
        listName = ".monkeyc-" + command;
        folder = Files.exists(given)
                ? given.toRealPath()
                : given.toAbsolutePath().normalize();
        zip = zipped ? zipOf(given) : null;
        requireReplaceable();
        Path near = Objects.requireNonNullElse(folder.getParent(), folder);
        while (!Files.exists(near) && near.getParent() != null) {
            near = near.getParent();
        }
        try {
            scratch = Files.createTempDirectory(near, ".monkeyc-");
        } catch (IOException e) {
            throw new IOException("no folder can be made in " + near, e);
        }
        Runtime.getRuntime().addShutdownHook(stopper);
    }

    static Path zipOf(Path folder) {
        return folder.resolve("../" + folder.toAbsolutePath().normalize().getFileName() + ".zip")
                .normalize();
    }

    Path scratch() {
        return scratch;
    }

    /** Completes a package with the list of its files. */
    void seal(Path made, String title) throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add(title + ". 'monkeyc " + command + "' made these, and may replace them:");
        lines.addAll(namesIn(made));
        Files.write(made.resolve(listName), lines);
    }

    /** Puts the package in place, with its zip file if one was asked for. After a failure the last one is back. */
    void replaceWith(Path made, @Nullable Path madeZip) throws IOException {
        if (worker.isInterrupted()) {
            throw new InterruptedIOException("interrupted");
        }
        requireReplaceable();
        Path last = Files.createDirectory(scratch.resolve("last"));
        List<Move> moves = new ArrayList<>();
        for (Path part : Folders.children(Files.createDirectories(folder))) {
            moves.add(new Move(part, last.resolve(part.getFileName())));
        }
        for (Path part : Folders.children(made)) {
            moves.add(new Move(part, folder.resolve(part.getFileName())));
        }
        int done = 0;
        holdsLastPackage = true;
        try {
            for (; done < moves.size(); done++) {
                Files.move(moves.get(done).from, moves.get(done).to, StandardCopyOption.ATOMIC_MOVE);
            }
            if (zip != null && madeZip != null) {
                Files.move(madeZip, zip, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            while (--done >= 0) {
                Files.move(moves.get(done).to, moves.get(done).from);
            }
            holdsLastPackage = false;
            throw new IOException(folder + " cannot be replaced; is the program running? " + e.getMessage(), e);
        }
        holdsLastPackage = false;
    }

    @Override
    public void close() throws IOException {
        try {
            if (!holdsLastPackage) {
                Folders.delete(scratch);
            }
        } finally {
            closed.countDown();
            try {
                Runtime.getRuntime().removeShutdownHook(stopper);
            } catch (IllegalStateException expected) {
                // The JVM is exiting, and the hook has been waiting for this.
            }
        }
    }

    /** On Ctrl-C the worker cleans up itself, as only it knows when nothing writes to the scratch folder any more. */
    private void stopWorker() {
        worker.interrupt();
        try {
            closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void requireReplaceable() throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            if (!Files.isDirectory(folder)) {
                throw new IOException(folder + " is not a folder");
            }
            Path list = folder.resolve(listName);
            if (!Files.exists(list) && !Folders.children(folder).isEmpty()) {
                throw new IOException(folder + " is not empty, and monkeyc did not make it; name another folder");
            }
            Set<String> ours = new HashSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
            for (String name : namesIn(folder)) {
                if (!ours.contains(name)) {
                    throw new IOException(folder + " holds " + name
                            + ", which monkeyc did not put there; move that away, or name another folder");
                }
            }
        }
        if (zip != null && Files.exists(zip, LinkOption.NOFOLLOW_LINKS) && !isZippedPackage(zip)) {
            throw new IOException(zip + " exists, and monkeyc did not make it");
        }
    }

    private List<String> namesIn(Path folder) throws IOException {
        return Folders.walk(folder).stream()
                .map(path -> Folders.relativeName(folder, path))
                .filter(name -> !name.isEmpty() && !name.equals(listName))
                .toList();
    }

    private boolean isZippedPackage(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (ZipFile entries = new ZipFile(file.toFile())) {
            return entries.stream().anyMatch(entry -> entry.getName().endsWith("/" + listName));
        } catch (ZipException notAZip) {
            return false;
        }
    }

    private record Move(Path from, Path to) {}
}
