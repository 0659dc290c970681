package org.monkeyc.runtime;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the files that are packed with a class. Java's own way fails for a jar below a folder whose name ends in "!",
 * because it takes the first "!/" of a URL for the end of the jar's path.
 */
public final class Resources {
    private Resources() {}

    /** Null if there is no such file. The name is from the top of the jar. */
    public static byte @Nullable [] read(Class<?> owner, String name) throws IOException {
        File misread = misreadJar(owner);
        if (misread == null) {
            // Asking the module, not the class, leaves the JDK unsearched, so that finding nothing is quick.
            try (InputStream in = owner.getModule().getResourceAsStream(name)) {
                return in == null ? null : in.readAllBytes();
            }
        }
        try (ZipFile jar = new ZipFile(misread)) {
            ZipEntry entry = jar.getEntry(name);
            return entry == null ? null : jar.getInputStream(entry).readAllBytes();
        }
    }

    /** The class's jar, if it lies where Java's own way fails. */
    public static @Nullable File misreadJar(Class<?> owner) throws IOException {
        CodeSource source = owner.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null
                || !location.getProtocol().equals("file")
                || !location.getPath().contains("!/")) {
            return null;
        }
        try {
            File file = new File(location.toURI());
            return file.isFile() ? file : null;
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }
}
