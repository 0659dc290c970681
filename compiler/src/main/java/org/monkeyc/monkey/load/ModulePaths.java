package org.monkeyc.monkey.load;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How dotted module paths and file names correspond. */
final class ModulePaths {
    private ModulePaths() {}

    /** In order of preference. */
    static List<String> extensions(boolean isCerberus) {
        return isCerberus ? List.of(".cxs", ".monkey") : List.of(".monkey");
    }

    /** The two files that {@code a/b} may mean: {@code a/b.ext} and {@code a/b/b.ext}. */
    static List<String> files(String base, String extension) {
        return List.of(base + extension, base + "/" + base.substring(base.lastIndexOf('/') + 1) + extension);
    }

    static String lastPart(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** Everything before the last part, with its dot. */
    static String prefix(String path) {
        return path.substring(0, path.lastIndexOf('.') + 1);
    }

    /** The module in {@code kit/kit.monkey} is called {@code kit}. */
    static String withoutRepeat(String path) {
        String prefix = prefix(path);
        String last = lastPart(path) + ".";
        return prefix.equals(last) || prefix.endsWith("." + last) ? prefix.substring(0, prefix.length() - 1) : path;
    }

    /** The module that a source file's name stands for, or null if it is no such name. */
    static @Nullable String ofFileName(String name) {
        String extension = name.substring(withoutExtension(name).length()).toLowerCase(Locale.ROOT);
        String file = withoutExtension(name).replace('\\', '/');
        return extensions(true).contains(extension)
                ? withoutRepeat(file.substring(file.contains("./") ? file.lastIndexOf("./") + 2 : 0)
                        .replace('/', '.'))
                : null;
    }

    static String withoutExtension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }
}
