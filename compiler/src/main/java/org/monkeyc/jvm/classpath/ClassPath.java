package org.monkeyc.jvm.classpath;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** All the Java code, beyond the JDK, that one program may use. */
public final class ClassPath implements AutoCloseable {
    /** Where a multi-release jar keeps classes for later Javas. */
    public static final String VERSIONS = "META-INF/versions/";

    /** The Java for which class files are written. */
    public static final int RELEASE = 17;

    private static final int FIRST_VERSIONED_RELEASE = 9;

    private final Installation installation = new Installation();
    private final List<ClassPathEntry> libraries = new ArrayList<>();
    private final Set<File> libraryFiles = new HashSet<>();
    private final Map<String, byte[]> compiled = new TreeMap<>();
    private final List<FileImport> missing = new ArrayList<>();
    private final List<FileImport> javaFiles = new ArrayList<>();
    private boolean broken;

    private ClassPath() {}

    /**
     * Opens the libraries, and notes the imported Java files. Other imports are not its business.
     *
     * @param entries jars and folders; {@code folder/*} stands for the jars in that folder
     */
    public static ClassPath open(
            List<Path> entries, List<FileImport> imports, SourceFiles files, Diagnostics diagnostics) {
        ClassPath classPath = new ClassPath();

        for (FileImport imported : imports) {
            String name = imported.path().toString().toLowerCase(Locale.ROOT);
            boolean isJar = name.endsWith(".jar");
            if ((!isJar && !name.endsWith(".java")) || imported.includedAs() != null) {
                continue;
            }
            if (!imported.exists()) {
                classPath.missing.add(imported);
            } else if (isJar) {
                classPath.addImported(imported, files, diagnostics);
            } else {
                classPath.javaFiles.add(imported);
            }
        }
        for (Path entry : expandWildcards(entries)) {
            classPath.addLibrary(entry.toFile(), null, diagnostics);
        }
        for (ClassPathEntry library : classPath.libraries) {
            if (library instanceof JarArchive) {
                files.dependOn(library.file().toPath());
            }
        }

        return classPath;
    }

    public Installation installation() {
        return installation;
    }

    /** The imported jars, and then the entries of the class path, each followed by the jars that it names. */
    public List<ClassPathEntry> libraries() {
        return Collections.unmodifiableList(libraries);
    }

    /** The classes of the imported Java files, and those that the linker adds, by internal name. */
    public Map<String, byte[]> compiledClasses() {
        return Collections.unmodifiableMap(compiled);
    }

    /** The library that has a class, or else the part of the installation that does. */
    public @Nullable ClassPathEntry locateClass(String internalName) throws IOException {
        String fileName = internalName + ".class";
        // The runtime must be the compiler's own, even if a library built by another version carries one.
        boolean ours = fileName.startsWith(Installation.RUNTIME) || fileName.startsWith(Installation.MODULES);
        ClassPathEntry found = ours ? installation.locate(fileName) : null;
        for (int i = 0; found == null && i < libraries.size(); i++) {
            if (fileOfClass(libraries.get(i), internalName) != null) {
                found = libraries.get(i);
            }
        }
        return found == null && fileName.startsWith(Installation.LWJGL) ? installation.locate(fileName) : found;
    }

    /** A class file of a container that {@link #locateClass} gave for it. */
    public static byte[] readClass(ClassPathEntry container, String internalName) throws IOException {
        String fileName = fileOfClass(container, internalName);
        if (fileName == null) {
            throw new IOException(internalName + " has vanished from " + container.file());
        }
        return container.read(fileName);
    }

    /** A multi-release jar must offer the same members in every version, so any one of them will do. */
    private static @Nullable String fileOfClass(ClassPathEntry container, String internalName) {
        String fileName = internalName + ".class";
        if (container.has(fileName)) {
            return fileName;
        }
        for (int release = RELEASE; container instanceof JarArchive && release >= FIRST_VERSIONED_RELEASE; release--) {
            if (container.has(VERSIONS + release + "/" + fileName)) {
                return VERSIONS + release + "/" + fileName;
            }
        }
        return null;
    }

    public void addClass(String internalName, byte[] classFile) {
        compiled.put(internalName, classFile);
    }

    /** The imported Java files, whose classes are still to be compiled and added. */
    public List<FileImport> javaFiles() {
        return Collections.unmodifiableList(javaFiles);
    }

    /** The Java files and jars whose absence was waived. */
    public List<FileImport> missingImports() {
        return missing;
    }

    /** Whether a library could not be read. That has been reported, and would make sound declarations seem wrong. */
    public boolean isBroken() {
        return broken;
    }

    @Override
    public void close() {
        try {
            installation.close();
            for (ClassPathEntry library : libraries) {
                library.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addImported(FileImport jar, SourceFiles files, Diagnostics diagnostics) {
        try {
            addLibrary(files.onDisk(jar.path()).toFile(), jar.span(), diagnostics);
        } catch (IOException e) {
            reportUnreadable(jar.path().toFile(), jar.span(), e, diagnostics);
        }
    }

    private void addLibrary(File file, @Nullable Span span, Diagnostics diagnostics) {
        if (!file.exists()) {
            diagnostics.report(Diagnostic.warning(span, LinkMessage.NO_SUCH_LIBRARY, file));
            return;
        }
        try {
            if (!libraryFiles.add(file.getCanonicalFile())) {
                return;
            }
            if (file.isDirectory()) {
                libraries.add(new ClassFolder(file));
            } else {
                JarArchive jar = JarArchive.open(file);
                libraries.add(jar);
                for (File needed : ManifestClassPath.of(jar)) {
                    addLibrary(needed, span, diagnostics);
                }
            }
        } catch (IOException e) {
            reportUnreadable(file, span, e, diagnostics);
        }
    }

    private void reportUnreadable(File file, @Nullable Span span, IOException failure, Diagnostics diagnostics) {
        diagnostics.report(
                Diagnostic.error(span, LinkMessage.UNREADABLE_LIBRARY, file, String.valueOf(failure.getMessage())));
        broken = true;
    }

    /** The entries, with the jars of that folder in place of each {@code folder/*}. */
    public static List<Path> expandWildcards(List<Path> entries) {
        List<Path> expanded = new ArrayList<>();
        for (Path entry : entries) {
            for (File file : expandWildcard(entry.toFile())) {
                expanded.add(file.toPath());
            }
        }
        return expanded;
    }

    private static List<File> expandWildcard(File entry) {
        if (!entry.getName().equals("*")) {
            return List.of(entry.getPath().isEmpty() ? new File(".") : entry);
        }
        File[] children =
                entry.getAbsoluteFile().toPath().resolveSibling("").toFile().listFiles();
        if (children == null) {
            return List.of(entry);
        }
        Arrays.sort(children);
        List<File> jars = new ArrayList<>();
        for (File child : children) {
            if (child.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                jars.add(child);
            }
        }
        return jars;
    }
}
