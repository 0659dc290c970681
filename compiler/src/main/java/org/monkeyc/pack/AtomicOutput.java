package org.monkeyc.pack;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Map;
import org.monkeyc.jvm.classpath.ClassPath;

/** Puts files on the disk. Nothing takes its final name until all have been written. */
public final class AtomicOutput {
    private static final int BUFFER_SIZE = 64 * 1024;

    private AtomicOutput() {}

    static void writeJar(BundleEntries contents, File jar) throws IOException {
        if (jar.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (jar.exists() && !jar.isFile()) {
            // A device or pipe, such as /dev/null, must be written to and not replaced.
            writeZip(contents, jar);
            return;
        }
        File target = jar.getCanonicalFile();
        File folder = target.getParentFile();
        if (folder == null || !folder.isDirectory()) {
            throw new IOException("there is no folder " + jar.getParent());
        }
        if (target.exists() && !target.canWrite()) {
            throw new IOException("it is read-only");
        }
        try (PendingOutput scratch = PendingOutput.fileIn(folder)) {
            writeZip(contents, scratch.file());
            PendingOutput.move(scratch.file(), target);
        }
    }

    /** Gives a file other contents. It keeps its permissions, and a link to it stays a link. */
    public static void rewrite(Path file, byte[] contents) throws IOException {
        Path target = file.toRealPath();
        if (!Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        try (PendingOutput scratch =
                PendingOutput.fileIn(target.resolveSibling("").toFile())) {
            if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(scratch.file().toPath(), Files.getPosixFilePermissions(target));
            }
            try (FileOutputStream out = new FileOutputStream(scratch.file())) {
                out.write(contents);
                // Unlike a jar, a source file cannot be made again after a power cut.
                out.getFD().sync();
            }
            PendingOutput.move(scratch.file(), target.toFile());
        }
    }

    static void writeFolder(BundleEntries contents, File folder) throws IOException {
        makeFolder(folder);
        try (PendingOutput scratch = PendingOutput.folderIn(folder)) {
            Map<String, EntryData> files = contents.files();
            // Only a jar can have several versions of a class.
            files.keySet().removeIf(name -> name.startsWith(ClassPath.VERSIONS));
            int number = 0;
            for (Map.Entry<String, EntryData> file : files.entrySet()) {
                File target = new File(folder, file.getKey());
                if (target.isDirectory()) {
                    throw new IOException(target + " is a folder");
                }
                makeFolder(new File(
                        folder, file.getKey().substring(0, file.getKey().lastIndexOf('/') + 1)));
                try (OutputStream out = new FileOutputStream(new File(scratch.file(), Integer.toString(number++)))) {
                    out.write(file.getValue().bytes());
                }
            }
            number = 0;
            for (String name : files.keySet()) {
                PendingOutput.move(new File(scratch.file(), Integer.toString(number++)), new File(folder, name));
            }
        }
    }

    private static void makeFolder(File folder) throws IOException {
        if (!folder.isDirectory()) {
            Files.createDirectories(folder.toPath());
        }
    }

    private static void writeZip(BundleEntries contents, File file) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file), BUFFER_SIZE)) {
            ZipWriter zip = new ZipWriter(out);
            zip.add(BundleEntries.MANIFEST, contents.manifest().packed());
            for (Map.Entry<String, EntryData> entry : contents.files().entrySet()) {
                zip.add(entry.getKey(), entry.getValue().packed());
            }
            zip.finish();
        }
    }
}
