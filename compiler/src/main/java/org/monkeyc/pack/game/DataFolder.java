package org.monkeyc.pack.game;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;

/**
 * The contents of {@code NAME.data}, without names that start with a dot.
 *
 * @param files by their paths within the folder, with forward slashes
 */
record DataFolder(SortedMap<String, Path> files, List<Path> folders) {
    /** Empty if the main file, given by its absolute path, has no data folder. */
    static DataFolder beside(Path main, Diagnostics diagnostics) {
        return at(find(main), diagnostics);
    }

    static DataFolder at(@Nullable Path root, Diagnostics diagnostics) {
        DataFolder data = new DataFolder(new TreeMap<>(), new ArrayList<>());
        if (root != null && Files.isDirectory(root)) {
            data.add(root, "", new HashSet<>(), diagnostics);
        }
        return data;
    }

    /** An exact name wins over one in another letter case. */
    private static @Nullable Path find(Path main) {
        String wanted = PathNames.withoutExtension(main) + ".data";
        Path found = null;
        try {
            for (Path entry : list(main.resolveSibling(""))) {
                String name = PathNames.name(entry);
                if ((found == null ? wanted.equalsIgnoreCase(name) : wanted.equals(name)) && Files.isDirectory(entry)) {
                    found = entry;
                }
            }
            return found;
        } catch (IOException unlistable) {
            return null;
        }
    }

    /** Follows links, but not one that leads back to a folder that it is in. */
    private void add(Path folder, String prefix, Set<Path> enclosing, Diagnostics diagnostics) {
        try {
            Path real = folder.toRealPath();
            if (!enclosing.add(real)) {
                return;
            }
            folders.add(folder);
            for (Path entry : list(folder)) {
                String name = PathNames.name(entry);
                if (name.startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    add(entry, prefix + name + "/", enclosing, diagnostics);
                } else if (Files.isRegularFile(entry)) {
                    files.put(prefix + name, entry);
                }
            }
            enclosing.remove(real);
        } catch (IOException e) {
            diagnostics.report(Diagnostic.error(null, GameMessage.UNREADABLE_DATA, folder));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        Collections.sort(entries);
        return entries;
    }
}
