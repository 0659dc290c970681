package org.monkeyc.monkey.load;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The standard modules as one dialect sees them. Cerberus X adds the .cxs files, and renames the core package. */
final class StandardLibrary {
    /** The folder of the core package, whatever the dialect calls it. */
    private static final String CORE = "monkey";

    private static final String[] IMPLICIT = {
        "lang",
        "boxes",
        "list",
        "map",
        "set",
        "stack",
        "deque",
        "math",
        "random",
        "list_row",
        "map_page",
        "map_tree",
        "roll",
        "collection_support"
    };

    final StandardSources sources = new StandardSources();
    private final boolean isCerberus;
    private final String corePackage;

    StandardLibrary(boolean isCerberus) {
        this.isCerberus = isCerberus;
        this.corePackage = isCerberus ? "cerberus" : CORE;
    }

    /** The files of the modules that need no import. */
    List<String> implicitFiles() {
        List<String> files = new ArrayList<>();
        for (String name : IMPLICIT) {
            files.add(CORE + "/" + name + ".monkey");
        }
        if (isCerberus) {
            files.add(CORE + "/interpolate.cxs");
        }
        return files;
    }

    /** The file of the module with a dotted path, as a program would write it. */
    @Nullable
    String find(String path) {
        String base = path.replace('.', '/');
        if (base.equals(corePackage) || base.startsWith(corePackage + "/")) {
            return findFile(CORE + base.substring(corePackage.length()));
        }
        return base.equals(CORE) || base.startsWith(CORE + "/") ? null : findFile(base);
    }

    /** The file that one standard module imports: first beside it, then from the top. */
    @Nullable
    String findFrom(String importer, String path) {
        String base = path.replace('.', '/');
        String beside = findFile(importer.substring(0, importer.lastIndexOf('/') + 1) + base);
        return beside != null ? beside : findFile(base);
    }

    /** The dotted path by which a program imports a file. */
    String pathOf(String file) {
        String path = ModulePaths.withoutRepeat(
                file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
        return file.startsWith(CORE + "/") ? corePackage + path.substring(CORE.length()) : path;
    }

    /** The file of every module of the dialect, by its path. */
    SortedMap<String, String> all() {
        SortedMap<String, String> files = new TreeMap<>();
        for (String file : sources.names()) {
            if (file.endsWith(".monkey") || (isCerberus && file.endsWith(".cxs"))) {
                files.putIfAbsent(pathOf(file), file);
            }
        }
        return files;
    }

    private @Nullable String findFile(String base) {
        for (String extension : ModulePaths.extensions(isCerberus)) {
            for (String file : ModulePaths.files(base, extension)) {
                if (sources.has(file)) {
                    return file;
                }
            }
        }
        return null;
    }
}
