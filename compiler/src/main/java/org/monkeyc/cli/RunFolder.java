package org.monkeyc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.CommandLines;

/** A temporary folder of jars, and the one program that runs from it. Neither outlives the command, even on Ctrl-C. */
public final class RunFolder implements AutoCloseable, Runnable {
    /** How long a program has to flush its output and close its window. */
    private static final int GRACE_SECONDS = 2;

    private final Path root;
    private final Thread cleaner = new Thread(this, "monkeyc-stage");
    private @Nullable Process program;
    private @Nullable Path programJar;
    private int folders;
    private boolean closed;

    private RunFolder(Path root) {
        this.root = root;
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** The JDK's own temporary folders would cost the start of a secure random generator. */
    public static RunFolder open() throws IOException {
        Path temporary = Path.of(System.getenv().getOrDefault("TMPDIR", ""));
        if (!temporary.isAbsolute() || !Files.isDirectory(temporary)) {
            temporary = Path.of(System.getProperty("java.io.tmpdir"));
        }
        while (true) {
            Path root = temporary.resolve("monkeyc-" + Long.toHexString(System.nanoTime()));
            try {
                return new RunFolder(createPrivately(root));
            } catch (FileAlreadyExistsException e) {
                Thread.onSpinWait();
            } catch (IOException e) {
                throw new IOException("no folder can be made in " + temporary + "; set TMPDIR to another place", e);
            }
        }
    }

    private static Path createPrivately(Path folder) throws IOException {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectory(folder);
    }

    /** Each build has its own folder, because the last one's jar is still in use. */
    public Path newFolder() throws IOException {
        return Files.createDirectory(root.resolve(Integer.toString(++folders)));
    }

    /** Ends the program that is running, if any, and starts another on this process's streams. */
    synchronized Process start(List<String> command, Path jar) throws IOException {
        if (closed) {
            throw new IOException("monkeyc is being stopped");
        }
        stop();
        Process started =
                new ProcessBuilder(CommandLines.exactly(command)).inheritIO().start();
        program = started;
        programJar = jar;
        return started;
    }

    /** Deletes the folder that {@link #newFolder} gave for a jar. */
    void discard(Path jar) {
        delete(jar.resolveSibling("").toFile());
    }

    @Override
    public synchronized void run() {
        closed = true;
        stop();
        delete(root.toFile());
    }

    @Override
    public void close() {
        run();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException expected) {
            // The JVM is exiting, and the cleaner will find nothing left to do.
        }
    }

    private void stop() {
        if (program != null && program.isAlive()) {
            program.destroy();
            try {
                if (!program.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
                    program.destroyForcibly().waitFor();
                }
            } catch (InterruptedException e) {
                program.destroyForcibly();
                Thread.currentThread().interrupt();
            }
        }
        if (programJar != null) {
            discard(programJar);
        }
    }

    /** A program may have put links beside its jar, and what they lead to is not ours. */
    private static void delete(File doomed) {
        File[] children = Files.isSymbolicLink(doomed.toPath()) ? null : doomed.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        doomed.delete();
    }
}
