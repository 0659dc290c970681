package org.monkeyc.pack.game;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostics;

/**
 * Shows the program's loaders the resources of a Java build. They are only listed, because the class path has put them
 * at the top of the jar already.
 */
public final class ResourceIndex {
    private ResourceIndex() {}

    public static GameFiles extend(GameFiles packed, List<Path> folders, Diagnostics diagnostics) {
        Set<String> names = new TreeSet<>();
        for (Path folder : folders) {
            names.addAll(filesIn(folder, diagnostics).keySet());
        }
        if (names.isEmpty()) {
            return packed;
        }
        SortedMap<String, byte[]> resources = new TreeMap<>(packed.resources());
        add(names, GamePack.INCLUDED + "index", resources);
        if (resources.containsKey(GamePack.ROOT + "index")) {
            add(names, GamePack.ROOT + "index", resources);
        }
        return new GameFiles(resources, packed.filesRead());
    }

    /** The resources in a folder of the class path, by name. */
    public static Map<String, Path> filesIn(Path folder, Diagnostics diagnostics) {
        Map<String, Path> resources = new TreeMap<>();
        for (Map.Entry<String, Path> file :
                DataFolder.at(folder, diagnostics).files().entrySet()) {
            String name = file.getKey();
            if (!name.endsWith(".class") && !name.startsWith("META-INF/") && name.indexOf('\n') < 0) {
                resources.put(name, file.getValue());
            }
        }
        return resources;
    }

    private static void add(Set<String> names, String index, Map<String, byte[]> resources) {
        Set<String> all = new TreeSet<>(names);
        all.addAll(List.of(new String(resources.getOrDefault(index, new byte[0]), StandardCharsets.UTF_8).split("\n")));
        all.remove("");
        resources.put(index, GamePack.index(all));
    }
}
