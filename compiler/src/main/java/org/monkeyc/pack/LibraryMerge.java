package org.monkeyc.pack;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.jvm.classpath.JarArchive;

/** Merges a library into a jar, so that it behaves there as it would on a class path. */
final class LibraryMerge {
    private static final String META_INF = "META-INF/";
    private static final List<String> SIGNATURE_ENDINGS = List.of(".SF", ".RSA", ".DSA", ".EC");
    private static final List<String> NOTICE_BEGINNINGS = List.of("LICENSE", "LICENCE", "NOTICE", "COPYING");

    private LibraryMerge() {}

    /** The jar being written, {@code output}, may lie in a folder on the class path, and must not swallow itself. */
    static void merge(ClassPathEntry library, File output, BundleEntries contents) throws IOException {
        boolean multiRelease = isMultiRelease(library);
        Map<String, EntryData> added = new LinkedHashMap<>();
        for (String name : library.names()) {
            String baseName = BundleEntries.withoutVersion(name);
            if (describesOnlyItsOwnJar(baseName)
                    || baseName.startsWith(Installation.RUNTIME)
                    || isOutput(library, name, output)) {
                continue;
            }
            EntryData content = new EntryData.Copied(library, name);
            EntryData earlier = contents.get(name);
            if (name.startsWith(ClassPath.VERSIONS)) {
                // Such a file must not come to life, nor outrank a class that is earlier on the class path.
                if (multiRelease && !contents.has(baseName)) {
                    added.put(name, content);
                    contents.setAttribute(BundleEntries.MULTI_RELEASE, "true");
                }
            } else if (earlier == null) {
                added.put(name, content);
            } else if (accumulates(name)) {
                contents.replace(name, join(earlier.bytes(), content.bytes()));
            }
        }
        for (Map.Entry<String, EntryData> file : added.entrySet()) {
            contents.add(file.getKey(), file.getValue());
        }
    }

    private static boolean isMultiRelease(ClassPathEntry library) throws IOException {
        return library instanceof JarArchive jar
                && Boolean.parseBoolean(jar.manifestAttribute(BundleEntries.MULTI_RELEASE));
    }

    private static boolean isOutput(ClassPathEntry library, String name, File output) throws IOException {
        return !(library instanceof JarArchive)
                && name.endsWith(output.getName())
                && new File(library.file(), name).getCanonicalPath().equals(output.getCanonicalPath());
    }

    /** A signature, index, manifest or module descriptor would be false of the merged jar. */
    private static boolean describesOnlyItsOwnJar(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        if (!upper.startsWith(META_INF) || upper.indexOf('/', META_INF.length()) >= 0) {
            return name.equals("module-info.class");
        }
        String file = upper.substring(META_INF.length());
        for (String ending : SIGNATURE_ENDINGS) {
            if (file.endsWith(ending)) {
                return true;
            }
        }
        return file.startsWith("SIG-") || file.equals("MANIFEST.MF") || file.equals("INDEX.LIST");
    }

    /** Every library's service providers must be found, and every library's licence kept. */
    private static boolean accumulates(String name) {
        String file = name.substring(name.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
        for (String beginning : NOTICE_BEGINNINGS) {
            if (file.startsWith(beginning) && (name.startsWith(META_INF) || name.indexOf('/') < 0)) {
                return !name.endsWith(".class");
            }
        }
        return name.startsWith(META_INF + "services/");
    }

    private static EntryData join(byte[] first, byte[] second) {
        String lines = "\n" + new String(first, StandardCharsets.ISO_8859_1) + "\n";
        if (lines.contains("\n" + new String(second, StandardCharsets.ISO_8859_1) + "\n")) {
            return new EntryData.Held(first);
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(first);
        joined.write('\n');
        joined.writeBytes(second);
        return new EntryData.Held(joined.toByteArray());
    }
}
