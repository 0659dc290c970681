package org.monkeyc.lib.platform.desktop;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;
import org.monkeyc.runtime.Resources;
import org.monkeyc.runtime.Stop;

/** Readies LWJGL, and unpacks its native libraries where it cannot, for the reason that {@link Resources} gives. */
public final class NativeLibraries {
    private static final String COPIES = "natives/";

    private static boolean prepared;

    private NativeLibraries() {}

    /** Comes before the first use of LWJGL. */
    public static synchronized void prepare() {
        if (prepared) {
            return;
        }
        // LWJGL compares each copy with the jar's anyway. Its SHA-1 of them besides is a seventh of a game's start.
        Configuration.DISABLE_HASH_CHECKS.set(true);
        if (!Configuration.DEBUG.get(false)) {
            // LWJGL's advice on a library that fails to load is for programmers, not players.
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
        try {
            File jar = Resources.misreadJar(Configuration.class);
            if (jar != null && Configuration.LIBRARY_PATH.get() == null) {
                Configuration.LIBRARY_PATH.set(unpack(jar).toString());
                // LWJGL looks in that folder only for what it does not see in the jar, so the copies have other paths.
                Function<String, String> copyOf = path -> COPIES + system() + "/"
                        + Platform.getArchitecture().name().toLowerCase(Locale.ROOT) + "/" + path;
                Configuration.BUNDLED_LIBRARY_PATH_MAPPER.set(copyOf);
            }
        } catch (IOException e) {
            throw new Stop("cannot unpack the game's native libraries: " + e.getMessage());
        }
        prepared = true;
    }

    public static Stop missing(LinkageError failure) {
        return new Stop("this jar has no native libraries that load on " + System.getProperty("os.name") + " ("
                + System.getProperty("os.arch") + "): " + failure.getMessage());
    }

    /** As LWJGL's folders spell it. */
    private static String system() {
        return Desktop.current() == Desktop.UNIX
                ? "linux"
                : Desktop.current().name().toLowerCase(Locale.ROOT);
    }

    private static Path unpack(File file) throws IOException {
        // Windows cannot delete a library that is loaded, so there each run uses the same copies.
        boolean isKept = Desktop.current() == Desktop.WINDOWS;
        Path root = isKept ? GameFolder.find() : TemporaryFiles.newFolder();
        try (ZipFile jar = new ZipFile(file)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.startsWith(system() + "/") && name.contains("/org/lwjgl/") && !entry.isDirectory()) {
                    Path copy = root.resolve(COPIES + name);
                    if (isKept) {
                        Files.createDirectories(copy.resolveSibling(""));
                    } else {
                        TemporaryFiles.prepare(copy);
                    }
                    byte[] library = jar.getInputStream(entry).readAllBytes();
                    if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), library)) {
                        Files.write(copy, library);
                    }
                }
            }
        }
        return root;
    }
}
