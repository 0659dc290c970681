package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;

/** Runs a jar in this JVM, with a class loader and so a runtime of its own. That is far cheaper than a process. */
public final class InProcess {
    private static final String CLASS = ".class";

    private InProcess() {}

    /** The JVM verifies every generated class first, even one that the run does not touch. */
    public static Run run(Path jar) throws IOException {
        try (JarFile contents = new JarFile(jar.toFile());
                URLClassLoader loader = loaderFor(jar)) {
            verify(contents, loader);
            Class<?> main =
                    loader.loadClass(contents.getManifest().getMainAttributes().getValue("Main-Class"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            FutureTask<Object> program = new FutureTask<>(() -> main.getMethod(
                            "runInProcess", Class.class, String[].class, OutputStream.class, OutputStream.class)
                    .invoke(null, main, new String[0], out, err));
            Thread thread = new Thread(program);
            thread.setDaemon(true);
            thread.start();
            int status = (Integer) program.get(Child.PATIENCE_SECONDS, TimeUnit.SECONDS);
            return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
        } catch (ReflectiveOperationException | ExecutionException | TimeoutException e) {
            throw new AssertionError("the program did not run to its end: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError(e);
        }
    }

    /** Has the JVM verify every generated class, and runs nothing. */
    public static void verify(Path jar) throws IOException {
        try (JarFile contents = new JarFile(jar.toFile());
                URLClassLoader loader = loaderFor(jar)) {
            verify(contents, loader);
        }
    }

    private static URLClassLoader loaderFor(Path jar) throws IOException {
        return new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
    }

    @SuppressWarnings("ReturnValueIgnored")
    private static void verify(JarFile contents, ClassLoader loader) {
        for (String entry : contents.stream().map(ZipEntry::getName).toList()) {
            if (entry.startsWith("monkey/") && entry.endsWith(CLASS)) {
                String name =
                        entry.substring(0, entry.length() - CLASS.length()).replace('/', '.');
                try {
                    // Reflection links a class, which verifies it, and does not initialise it.
                    Class.forName(name, false, loader).getDeclaredConstructors();
                } catch (ClassNotFoundException | LinkageError e) {
                    throw new AssertionError("the JVM refuses " + name + ": " + e, e);
                }
            }
        }
    }
}
