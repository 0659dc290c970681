package org.monkeyc.pack;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.PackMessage;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.lib.reload.Host;
import org.monkeyc.source.FileFailures;

/** A compiled program, ready to be written with all that it needs. Its class path must stay open until then. */
public final class Bundle {
    private static final String RELOAD_HOST = "org.monkeyc.lib.reload.Host";

    private final Map<String, byte[]> classes = new TreeMap<>();
    private final @Nullable String mainClass;
    private final Map<String, byte[]> resources;
    private final ClassPath classPath;
    private final PackOptions options;

    private Bundle(
            @Nullable String mainClass, Map<String, byte[]> resources, ClassPath classPath, PackOptions options) {
        this.mainClass = mainClass;
        this.resources = new TreeMap<>(resources);
        this.classPath = classPath;
        this.options = options;
    }

    /**
     * Describes a program.
     *
     * @param classes class files, by internal name
     * @param mainClass null for a library
     * @param resources further files, by their path in the jar
     */
    public static Bundle of(
            Map<String, byte[]> classes,
            @Nullable String mainClass,
            Map<String, byte[]> resources,
            ClassPath classPath,
            PackOptions options) {
        Bundle bundle = new Bundle(mainClass, resources, classPath, options);
        bundle.classes.putAll(classPath.compiledClasses());
        bundle.classes.putAll(classes);
        return bundle;
    }

    /** Describes a game whose Monkey code is among its resources, and may be replaced as it runs. */
    public static Bundle ofReloadable(Map<String, byte[]> resources, ClassPath classPath, PackOptions options) {
        return of(Map.of(), RELOAD_HOST, resources, classPath, options);
    }

    /** Writes a jar, in a folder that exists. After an error it gives false, and any previous jar is intact. */
    public boolean writeJar(Path path, Diagnostics diagnostics) {
        File jar = path.toFile();
        try {
            AtomicOutput.writeJar(gather(jar, diagnostics), jar);
            return true;
        } catch (IOException e) {
            return failed(path, e, diagnostics);
        }
    }

    /** Writes all but the runtime and the program's libraries into a folder. Gives false after an error. */
    public boolean writeFolder(Path path, Diagnostics diagnostics) {
        try {
            AtomicOutput.writeFolder(gather(null, diagnostics), path.toFile().getAbsoluteFile());
            return true;
        } catch (IOException e) {
            return failed(path, e, diagnostics);
        }
    }

    private static boolean failed(Path path, IOException failure, Diagnostics diagnostics) {
        diagnostics.report(Diagnostic.error(null, PackMessage.CANNOT_WRITE, path, FileFailures.reason(failure)));
        return false;
    }

    /** {@code jar} is null when the files are for a folder. */
    private BundleEntries gather(@Nullable File jar, Diagnostics diagnostics) throws IOException {
        BundleEntries contents = new BundleEntries();
        describe(contents);
        SupportClasses support = new SupportClasses(classPath.installation());
        for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
            contents.add(compiled.getKey() + ".class", new EntryData.Held(compiled.getValue()));
            support.reachFrom(compiled.getValue());
        }
        boolean withRuntime = jar != null && options.thinRuntimeJar() == null;
        // Java code that is not searched may call any of the runtime: a library of the program, or the host of this
        // one.
        if (withRuntime && (mainClass == null || !classPath.libraries().isEmpty())) {
            support.reachWholeRuntime();
        }
        if (RELOAD_HOST.equals(mainClass)) {
            // An edit may call anything.
            support.reachWholeRuntime();
            support.reachAllModules();
            contents.setAttribute("Add-Opens", Host.OPENS);
        }
        for (Map.Entry<String, EntryData> file : support.files().entrySet()) {
            if (withRuntime || !file.getKey().startsWith(Installation.RUNTIME)) {
                contents.add(file.getKey(), file.getValue());
            }
        }
        for (Map.Entry<String, byte[]> resource : resources.entrySet()) {
            contents.add(resource.getKey(), new EntryData.Held(resource.getValue()));
        }
        if (jar != null) {
            for (ClassPathEntry library : classPath.libraries()) {
                LibraryMerge.merge(library, jar, contents);
            }
        }
        if (!support.lwjglClasses().isEmpty()) {
            new LwjglParts(support.lwjglClasses(), classPath.installation(), contents)
                    .add(options.platforms(), diagnostics);
        }
        if (!support.lwjglClasses().isEmpty() || !classPath.libraries().isEmpty()) {
            // From Java 24 on, loading a native library without this prints a warning.
            contents.setAttribute("Enable-Native-Access", "ALL-UNNAMED");
        }
        return contents;
    }

    private void describe(BundleEntries contents) {
        contents.setAttribute("Created-By", "monkeyc");
        if (mainClass != null) {
            contents.setAttribute("Main-Class", mainClass.replace('/', '.'));
        }
        if (options.thinRuntimeJar() != null) {
            contents.setAttribute("Class-Path", asUrl(options.thinRuntimeJar()));
        }
    }

    private static String asUrl(String path) {
        String slashed = path.replace('\\', '/');
        // A drive or a server needs a whole URL, since C: would be taken for a protocol, and //server for a host.
        boolean hasDrive = slashed.startsWith(":/", 1);
        StringBuilder url = new StringBuilder(
                hasDrive ? "file:/" + slashed.charAt(0) + ":" : slashed.startsWith("//") ? "file://" : "");
        for (byte next : slashed.substring(hasDrive ? 2 : 0).getBytes(StandardCharsets.UTF_8)) {
            if (next > ' ' && (Character.isLetterOrDigit(next) || "/.-_".indexOf(next) >= 0)) {
                url.append((char) next);
            } else {
                url.append('%').append(HexFormat.of().withUpperCase().toHexDigits(next));
            }
        }
        return url.toString();
    }
}
