package org.monkeyc.driver;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.lib.reload.Build;

/** In a game that reloads, the Monkey code is one more resource, so that two builds differ only in resources. */
final class ReloadResources {
    private ReloadResources() {}

    static Map<String, byte[]> of(Build build, Map<String, byte[]> data, ClassPath classPath) {
        Map<String, byte[]> classFiles = new TreeMap<>(build.classFiles());
        StringBuilder java = new StringBuilder();
        for (Map.Entry<String, byte[]> compiled : new TreeMap<>(classPath.compiledClasses()).entrySet()) {
            // Adapters come and go with the Monkey code that calls them.
            if (compiled.getKey().startsWith(Installation.ADAPTERS)) {
                classFiles.put(compiled.getKey().replace('/', '.'), compiled.getValue());
            } else {
                java.append(compiled.getKey()).append(Arrays.hashCode(compiled.getValue()));
            }
        }
        for (ClassPathEntry library : classPath.libraries()) {
            stamp(library, java);
        }
        Map<String, byte[]> resources = new TreeMap<>(data);
        resources.put(
                Build.RESOURCE, new Build(build.mainClass(), classFiles, build.types(), build.variables()).toBytes());
        resources.put(Build.JAVA_RESOURCE, java.toString().getBytes(StandardCharsets.UTF_8));
        return resources;
    }

    private static void stamp(ClassPathEntry library, StringBuilder into) {
        try {
            for (String name : library.file().isDirectory() ? library.names() : List.of("")) {
                // A folder may hold the game's sources too.
                if (name.isEmpty() || name.endsWith(".class")) {
                    File file = new File(library.file(), name);
                    into.append(file).append(file.lastModified()).append(file.length());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
