package org.monkeyc.pack;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;

/** A hidden file or folder where output is written before it takes its place. Not even Ctrl-C leaves it behind. */
final class PendingOutput implements AutoCloseable, Runnable {
    private final File file;
    private final Thread cleaner = new Thread(this, "monkeyc-cleaner");

    private PendingOutput(File file) {
        this.file = file;
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** The JDK's temporary files would cost the start of a secure random generator. */
    static PendingOutput fileIn(File folder) throws IOException {
        File file = newName(folder);
        while (!file.createNewFile()) {
            file = newName(folder);
        }
        return new PendingOutput(file);
    }

    static PendingOutput folderIn(File folder) throws IOException {
        return new PendingOutput(Files.createDirectory(newName(folder).toPath()).toFile());
    }

    private static File newName(File folder) {
        String unique = Long.toHexString(System.nanoTime()) + Integer.toHexString(System.identityHashCode(folder));
        return new File(folder, ".monkeyc-" + unique + ".tmp");
    }

    static void move(File from, File to) throws IOException {
        Files.move(from.toPath(), to.toPath(), StandardCopyOption.ATOMIC_MOVE);
    }

    File file() {
        return file;
    }

    @Override
    public void run() {
        delete(file);
    }

    @Override
    public void close() {
        delete(file);
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException expected) {
            // The JVM is exiting, and the cleaner will find nothing left to do.
        }
    }

    private static void delete(File doomed) {
        File[] children = doomed.listFiles();
        for (File child : children == null ? new File[0] : children) {
            delete(child);
        }
        doomed.delete();
    }
}
