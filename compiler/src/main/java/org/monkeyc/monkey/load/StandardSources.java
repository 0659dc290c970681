package org.monkeyc.monkey.load;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.SourceDecoder;
import org.monkeyc.source.SourceFile;

/**
 * The source files of the standard modules, named as in {@code brl/json.monkey}. They are read straight from their jar
 * or folder, because a cold JVM takes longer to open its first resource than we take to parse it.
 */
final class StandardSources implements AutoCloseable {
    /** What diagnostics show before the name of a standard file. */
    private static final String SHOWN_ROOT = "<standard>/";

    private static final String ROOT = "org/monkeyc/modules/";
    private static final String LANDMARK = ROOT + "monkey/lang.monkey";

    private final File location;
    private final boolean isFolder;
    private @Nullable ZipFile jar;

    StandardSources() {
        File quick = findOnClassPath();
        location = quick != null ? quick : findAsResource();
        isFolder = location.isDirectory();
    }

    /** Whether the file exists, spelt exactly so. */
    boolean has(String name) {
        try {
            if (!isFolder) {
                return jar().getEntry(ROOT + name) != null;
            }
            return name.equals(name.toLowerCase(Locale.ROOT)) && new File(location, ROOT + name).isFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SourceFile read(String name) {
        try (InputStream in = isFolder
                ? new FileInputStream(new File(location, ROOT + name))
                : jar().getInputStream(Objects.requireNonNull(jar().getEntry(ROOT + name), name))) {
            return new SourceFile(
                    SHOWN_ROOT + name, SourceDecoder.normalise(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    SortedSet<String> names() {
        SortedSet<String> names = new TreeSet<>();
        if (isFolder) {
            addFiles(new File(location, ROOT), "", names);
            return names;
        }
        try {
            for (ZipEntry entry : Collections.list(jar().entries())) {
                if (entry.getName().startsWith(ROOT) && !entry.isDirectory()) {
                    names.add(entry.getName().substring(ROOT.length()));
                }
            }
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A later use opens the jar again. */
    @Override
    public void close() {
        try {
            if (jar != null) {
                jar.close();
                jar = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ZipFile jar() throws IOException {
        if (jar == null) {
            jar = new ZipFile(location);
        }
        return jar;
    }

    private static void addFiles(File folder, String prefix, SortedSet<String> names) {
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            if (file.isDirectory()) {
                addFiles(file, prefix + file.getName() + "/", names);
            } else {
                names.add(prefix + file.getName());
            }
        }
    }

    /** The quick way, for a compiler that runs as the application and not inside a build tool. */
    private static @Nullable File findOnClassPath() {
        if (StandardSources.class.getClassLoader() != ClassLoader.getSystemClassLoader()) {
            return null;
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            File candidate = new File(entry);
            if (new File(candidate, LANDMARK).isFile()
                    || (candidate.getName().contains("monkey") && holdsLandmark(candidate))) {
                return candidate;
            }
        }
        return null;
    }

    private static boolean holdsLandmark(File candidate) {
        try (ZipFile zip = new ZipFile(candidate)) {
            return zip.getEntry(LANDMARK) != null;
        } catch (IOException e) {
            return false;
        }
    }

    private static File findAsResource() {
        URL url = StandardSources.class.getResource("/" + LANDMARK);
        if (url == null) {
            throw new IllegalStateException("the standard modules are not on the compiler's class path");
        }
        try {
            String text = url.toString();
            if (text.startsWith("jar:")) {
                // JarURLConnection would stop at the first "!/", which may be the end of a folder's name.
                return new File(new URI(text.substring("jar:".length(), text.lastIndexOf("!/"))));
            }
            String path = new File(url.toURI()).getPath();
            return new File(path.substring(0, path.length() - LANDMARK.length()));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot open the standard modules at " + url, e);
        }
    }
}
