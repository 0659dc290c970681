package org.monkeyc.pack;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;

/** The classes of the runtime and of the standard modules that a program's classes reach. */
final class SupportClasses {
    private final Installation installation;
    private final Deque<String> pending = new ArrayDeque<>();
    private final Set<String> seen = new HashSet<>();
    private final Map<String, EntryData> files = new TreeMap<>();
    private final Set<String> lwjglClasses = new TreeSet<>();

    SupportClasses(Installation installation) {
        this.installation = installation;
    }

    void reachFrom(byte[] classFile) throws IOException {
        SupportReferences.collect(classFile, pending);
        reachPending();
    }

    /** For code that is not searched, and so may call any of it. */
    void reachWholeRuntime() throws IOException {
        reachAll(Installation.RUNTIME, "Out.class");
    }

    void reachAllModules() throws IOException {
        reachAll(Installation.MODULES, "core/Hashes.class");
    }

    private void reachAll(String folder, String knownFile) throws IOException {
        ClassPathEntry container = installation.locate(folder + knownFile);
        if (container == null) {
            throw new IOException("the Monkey runtime is missing from this installation");
        }
        for (String name : container.names()) {
            if (name.startsWith(folder) && name.endsWith(".class")) {
                pending.add(name.substring(0, name.lastIndexOf('.')));
            }
        }
        reachPending();
    }

    /** By file name. */
    Map<String, EntryData> files() {
        return files;
    }

    /** The classes of LWJGL that are named directly. */
    Set<String> lwjglClasses() {
        return lwjglClasses;
    }

    private void reachPending() throws IOException {
        while (!pending.isEmpty()) {
            String name = pending.remove();
            if (name.startsWith(Installation.LWJGL)) {
                lwjglClasses.add(name);
            } else if (seen.add(name) && isClassName(name)) {
                String fileName = name + ".class";
                ClassPathEntry container = installation.locate(fileName);
                if (container != null) {
                    byte[] classFile = container.read(fileName);
                    files.put(fileName, new EntryData.Held(classFile));
                    SupportReferences.collect(classFile, pending);
                }
            }
        }
    }

    /** A string constant may begin as a class name does. */
    private static boolean isClassName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '/' && !Character.isJavaIdentifierPart(name.charAt(i))) {
                return false;
            }
        }
        return !name.endsWith("/");
    }
}
