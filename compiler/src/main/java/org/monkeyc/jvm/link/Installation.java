package org.monkeyc.jvm.link;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that come with the compiler (runtime, standard modules, LWJGL), wherever its class loader has them. */
public final class Installation implements Closeable {
    public static final String RUNTIME = "org/monkeyc/runtime/";
    public static final String MODULES = "org/monkeyc/lib/";
    public static final String LWJGL = "org/lwjgl/";

    private final ClassLoader loader = Installation.class.getClassLoader();
    private final List<Container> opened = new ArrayList<>();

    /** Whether a class or file of this name would be one of the compiler's own. */
    public static boolean covers(String name) {
        return name.startsWith(RUNTIME) || name.startsWith(MODULES) || name.startsWith(LWJGL);
    }

    /** The jar or folder that has the file. */
    public @Nullable Container locate(String name) throws IOException {
        for (Container container : opened) {
            if (container.has(name)) {
                return container;
            }
        }
        File file = name.endsWith(".class") ? sourceOfClass(name) : null;
        if (file == null) {
            file = sourceOfResource(name);
        }
        if (file == null) {
            return null;
        }
        Container container = Container.open(file);
        opened.add(container);
        return container.has(name) ? container : null;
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
        for (Container container : opened) {
            container.close();
        }
    }
}
