package org.monkeyc.tools;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Loads a tool when it is asked for, so that an ordinary build pays nothing for it. */
public final class Tools {
    /** By folder, so that a tool which is used again is not loaded and compiled again. */
    private static final Map<Path, ClassLoader> LOADERS = new ConcurrentHashMap<>();

    private Tools() {}

    /**
     * Makes the tool's class {@code org.monkeyc.tools.NAME.Entry}, which sees the compiler's classes and the jars in
     * {@code lib/tools/NAME}. In a checkout the tool is built first if need be, and {@code progress} is told so.
     */
    public static <T> T load(String name, Class<T> type, Consumer<String> progress) throws IOException {
        String entry = "org.monkeyc.tools." + name + ".Entry";
        ClassLoader loader = Tools.class.getClassLoader();
        if (loader.getResource(entry.replace('.', '/') + ".class") == null) {
            Path folder = folder(name, progress);
            URL[] jars = jarsIn(folder);
            loader = LOADERS.computeIfAbsent(
                    folder, key -> new URLClassLoader(name, jars, Tools.class.getClassLoader()));
        }
        try {
            return type.cast(loader.loadClass(entry).getConstructor().newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IOException("the tool '" + name + "' is damaged: " + e, e);
        }
    }

    private static Path folder(String name, Consumer<String> progress) throws IOException {
        Path compiler = compilerJar();
        Path installed = compiler.resolveSibling("tools").resolve(name);
        if (Files.isDirectory(installed)) {
            return installed;
        }
        // The launcher says where the checkout is, because the builds of a read-only one lie elsewhere.
        Path start = Path.of(System.getProperty("monkeyc.checkout", compiler.toString()));
        for (Path home = start; home != null; home = home.getParent()) {
            if (Files.isRegularFile(home.resolve("tools").resolve(name).resolve("pom.xml"))) {
                return new ToolBuild(home, name, compiler).upToDate(progress);
            }
        }
        throw new IOException("this installation of monkeyc lacks " + installed);
    }

    private static Path compilerJar() throws IOException {
        try {
            return Path.of(Tools.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IOException("monkeyc is not installed as files", e);
        }
    }

    private static URL[] jarsIn(Path folder) throws IOException {
        List<URL> urls = new ArrayList<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
        }
        urls.sort(Comparator.comparing(URL::toString));
        return urls.toArray(URL[]::new);
    }
}
