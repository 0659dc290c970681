package org.monkeyc.lib.mojo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Resources;

/** The data files in the jar. Names are matched as forgivingly as on Windows, where most games were written. */
final class PackagedFiles {
    static final String ROOT = "org/monkeyc/game/";

    /** Under {@code run --reload}, the entries that have changed since the jar was made. */
    static volatile Map<String, byte[]> newer = Map.of();

    private final List<String> names;
    private final Map<String, String> stored = new HashMap<>();

    PackagedFiles(List<String> names) {
        this.names = names;
        for (String name : names) {
            stored.put(name, name);
            stored.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
        }
    }

    static PackagedFiles ofThisJar() {
        byte[] index = resource("index");
        String names = index == null ? "" : new String(index, StandardCharsets.UTF_8);
        return new PackagedFiles(names.isEmpty() ? List.of() : List.of(names.split("\n", -1)));
    }

    byte @Nullable [] read(String path) {
        String name = find(path);
        byte[] data = name == null ? null : resource("data/" + name);
        // The resources of a Java build lie at the top of the jar.
        return name == null || data != null ? data : entry(name);
    }

    /** The name under which a file was packed. An exact match wins over one in another letter case. */
    @Nullable
    String find(String path) {
        String name = plain(path);
        return name == null ? null : stored.getOrDefault(name, stored.get(name.toLowerCase(Locale.ROOT)));
    }

    /** A folder as the packed names spell it, ending in a slash unless it is the top one. Matched as files are. */
    @Nullable
    String findFolder(String path) {
        String plain = plain(path);
        if (plain == null || plain.isEmpty()) {
            return plain;
        }
        String folder = plain + "/";
        String found = null;
        for (String name : names) {
            if (name.startsWith(folder)) {
                return folder;
            }
            if (found == null && name.regionMatches(true, 0, folder, 0, folder.length())) {
                found = name.substring(0, folder.length());
            }
        }
        return found;
    }

    /** The files at any depth in a folder that {@link #findFolder} gave. */
    List<String> within(String folder) {
        return names.stream().filter(name -> name.startsWith(folder)).toList();
    }

    /** Without dots, backslashes or repeated slashes; null if the path leaves the data. */
    private static @Nullable String plain(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.replace('\\', '/').split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return null;
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    static byte @Nullable [] resource(String name) {
        return entry(ROOT + name);
    }

    private static byte @Nullable [] entry(String name) {
        byte[] changed = newer.get(name);
        try {
            return changed != null ? changed.clone() : Resources.read(PackagedFiles.class, name);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
