package org.monkeyc.lib.game;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Resources;
import org.monkeyc.runtime.Text;

/** The data files in the jar. Names are matched as forgivingly as on Windows, where most games were written. */
public final class PackagedFiles {
    public static final String ROOT = "org/monkeyc/game/";

    /** Under {@code run --reload}, the entries that have changed since the jar was made. */
    private static volatile @Nullable Map<String, byte[]> newer;

    private static volatile PackagedFiles current = listed();

    private final String[] names;
    private final Map<String, String> stored = new HashMap<>();

    PackagedFiles(String... names) {
        this.names = names;
        for (String name : names) {
            stored.put(name, name);
            stored.putIfAbsent(Text.toLower(name), name);
        }
    }

    public static PackagedFiles current() {
        return current;
    }

    /** What the paths of data files start with. */
    public static String prefix() {
        return Settings.CERBERUS ? "cerberus://data/" : "monkey://data/";
    }

    /** From now on, these stand for the jar's entries of the same names. */
    public static void update(Map<String, byte[]> entries) {
        Map<String, byte[]> earlier = newer;
        Map<String, byte[]> all = earlier == null ? new HashMap<>() : new HashMap<>(earlier);
        all.putAll(entries);
        newer = all;
        current = listed();
    }

    /** The name under which the file at a whole path was packed; null if it is no data file. */
    public static @Nullable String nameOf(String path) {
        return path.startsWith(prefix()) ? current.find(path.substring(prefix().length())) : null;
    }

    /** Takes a name exactly as it was packed. */
    public static byte @Nullable [] read(String name) {
        byte[] data = resource("data/" + name);
        // The resources of a Java build lie at the top of the jar.
        return data != null ? data : entry(name);
    }

    /** The name under which a file was packed. An exact match wins over one in another letter case. */
    @Nullable
    String find(String path) {
        String name = plain(path);
        return name == null ? null : stored.getOrDefault(name, stored.get(Text.toLower(name)));
    }

    /** A folder as the packed names spell it, ending in a slash unless it is the top one. Matched as files are. */
    public @Nullable String findFolder(String path) {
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
    public List<String> within(String folder) {
        return Arrays.stream(names).filter(name -> name.startsWith(folder)).toList();
    }

    /** One of the game's own entries, such as its settings. */
    public static byte @Nullable [] resource(String name) {
        return entry(ROOT + name);
    }

    static String text(String name) {
        byte[] contents = resource(name);
        return contents == null ? "" : new String(contents, StandardCharsets.UTF_8);
    }

    private static PackagedFiles listed() {
        String index = text("index");
        return new PackagedFiles(index.isEmpty() ? new String[0] : Text.split(index, "\n"));
    }

    /** Without dots, backslashes or repeated slashes; null if the path leaves the data. */
    private static @Nullable String plain(String path) {
        String plain = "";
        for (String part : Text.split(path.replace('\\', '/'), "/")) {
            if (part.equals("..")) {
                if (plain.isEmpty()) {
                    return null;
                }
                plain = plain.substring(0, Math.max(0, plain.lastIndexOf('/')));
            } else if (!part.isEmpty() && !part.equals(".")) {
                plain = plain.isEmpty() ? part : plain + "/" + part;
            }
        }
        return plain;
    }

    private static byte @Nullable [] entry(String name) {
        Map<String, byte[]> entries = newer;
        byte[] changed = entries == null ? null : entries.get(name);
        try {
            return changed != null ? changed.clone() : Resources.read(PackagedFiles.class, name);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
