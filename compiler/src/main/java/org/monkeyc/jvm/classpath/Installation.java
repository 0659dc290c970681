package org.monkeyc.jvm.classpath;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that come with the compiler (runtime, standard modules, LWJGL), wherever its class loader has them. */
public final class Installation implements Closeable {
    public static final String RUNTIME = "org/monkeyc/runtime/";
    public static final String MODULES = "org/monkeyc/lib/";
    public static final String LWJGL = "org/lwjgl/";

    /** Classes under the names that the original's Java output has, for the native code that uses those. */
    public static final String ORIGINAL_NAMES = MODULES + "original/";

    /** The linker's adapters. The run-time reports take a null access in this package for the program's own. */
    public static final String ADAPTERS = MODULES + "interop/call/";

    private final ClassLoader loader = Installation.class.getClassLoader();
    private final Map<String, ClassPathEntry> opened = new LinkedHashMap<>();

    /** Whether a class or file of this name would be one of the compiler's own. */
    public static boolean covers(String name) {
        return name.startsWith(RUNTIME) || name.startsWith(MODULES) || name.startsWith(LWJGL);
    }

    /** Opens a jar or a folder. */
    public static ClassPathEntry open(File file) throws IOException {
        return file.isDirectory() ? new ClassFolder(file) : JarArchive.open(file);
    }

    /** The jar or folder that has the file. */
    public @Nullable ClassPathEntry locate(String name) throws IOException {
        for (ClassPathEntry container : opened.values()) {
            if (container.has(name)) {
                return container;
            }
        }
        ClassPathEntry found = name.endsWith(".class") ? having(name, sourceOfClass(name)) : onSystemClassPath(name);
        return found != null ? found : having(name, sourceOfResource(name));
    }

    private @Nullable ClassPathEntry having(String name, @Nullable File file) throws IOException {
        if (file == null) {
            return null;
        }
        ClassPathEntry container = opened.get(file.getAbsolutePath());
        if (container == null) {
            container = open(file);
            opened.put(file.getAbsolutePath(), container);
        }
        return container.has(name) ? container : null;
    }

    /** For the many jars of native libraries, which come last, this is far quicker than asking the loader. */
    private @Nullable ClassPathEntry onSystemClassPath(String name) {
        if (loader != ClassLoader.getSystemClassLoader()) {
            return null;
        }
        String[] entries = System.getProperty("java.class.path", "").split(File.pathSeparator, -1);
        for (int i = entries.length - 1; i >= 0; i--) {
            try {
                ClassPathEntry found = having(name, new File(entries[i]));
                if (found != null) {
                    return found;
                }
            } catch (IOException expected) {
                // The JVM, too, passes over an entry that it cannot open.
            }
        }
        return null;
    }

    /** Asking for a resource first searches every module of the JDK, which loading a class does not. */
    private @Nullable File sourceOfClass(String fileName) throws IOException {
        try {
            String name = fileName.substring(0, fileName.lastIndexOf('.')).replace('/', '.');
            CodeSource source =
                    Class.forName(name, false, loader).getProtectionDomain().getCodeSource();
            return source == null || source.getLocation() == null
                    ? null
                    : fileOf(source.getLocation().toString());
        } catch (ClassNotFoundException | LinkageError e) {
            return null;
        }
    }

    private @Nullable File sourceOfResource(String name) throws IOException {
        URL url = loader.getResource(name);
        if (url == null) {
            return null;
        }
        String text = url.toString();
        return text.startsWith("jar:")
                ? fileOf(text.substring("jar:".length(), text.lastIndexOf("!/")))
                : fileOf(text.substring(0, text.length() - name.length()));
    }

    private static File fileOf(String url) throws IOException {
        try {
            return new File(new URI(url.replace(" ", "%20")));
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new IOException("monkeyc is not installed as files, but at " + url, e);
        }
    }

    @Override
    public void close() throws IOException {
        for (ClassPathEntry container : opened.values()) {
            container.close();
        }
    }
}
