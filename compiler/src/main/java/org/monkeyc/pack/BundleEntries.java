package org.monkeyc.pack;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classpath.ClassPath;

/** The files of a jar or folder, in order, and the attributes of its manifest. The first to add a name keeps it. */
final class BundleEntries {
    static final String MANIFEST = "META-INF/MANIFEST.MF";
    static final String MULTI_RELEASE = "Multi-Release";

    /** The most bytes that the jar specification allows on a line of a manifest. */
    private static final int LINE_LENGTH = 72;

    private final Map<String, EntryData> files = new LinkedHashMap<>();
    private final Map<String, String> attributes = new LinkedHashMap<>();

    /** The name that a file stands in for, if it is one of a multi-release jar's versions. */
    static String withoutVersion(String name) {
        return name.startsWith(ClassPath.VERSIONS)
                ? name.substring(name.indexOf('/', ClassPath.VERSIONS.length()) + 1)
                : name;
    }

    void add(String name, EntryData content) {
        if (!name.equals(MANIFEST)) {
            files.putIfAbsent(name, content);
        }
    }

    void replace(String name, EntryData content) {
        files.put(name, content);
    }

    boolean has(String name) {
        return files.containsKey(name);
    }

    @Nullable
    EntryData get(String name) {
        return files.get(name);
    }

    Map<String, EntryData> files() {
        return files;
    }

    void setAttribute(String name, String value) {
        attributes.put(name, value);
    }

    EntryData manifest() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        writeLine("Manifest-Version: 1.0", text);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            writeLine(attribute.getKey() + ": " + attribute.getValue(), text);
        }
        writeLine("", text);
        return new EntryData.Held(text.toByteArray());
    }

    private static void writeLine(String line, ByteArrayOutputStream text) {
        int length = 0;
        for (byte next : line.getBytes(StandardCharsets.UTF_8)) {
            if (length++ == LINE_LENGTH) {
                text.writeBytes(new byte[] {'\r', '\n', ' '});
                length = 2;
            }
            text.write(next);
        }
        text.writeBytes(new byte[] {'\r', '\n'});
    }
}
