package org.monkeyc.monkey.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.ModuleRoot;
import org.monkeyc.source.SourceFiles;

/** A folder in which modules are sought. */
sealed interface Place {
    /**
     * A file that an import may mean.
     *
     * @param file its path from the folder
     * @param prefix what precedes the name of a neighbour in that neighbour's module path
     */
    record Candidate(String file, String prefix) {}

    Path folder();

    /** Where the modules with this prefix would be, as a path from the folder; null if none can be here. */
    @Nullable
    String folderOf(String prefix);

    List<Candidate> candidates(String path, String extension);

    /** Throws if the entry is an archive that cannot be read. */
    static Place of(ModuleRoot root, SourceFiles files) throws IOException {
        String name = root.name();
        String fileName = String.valueOf(root.path().getFileName());
        boolean isFile = files.isFile(root.path());
        if (name != null && isFile && ModulePaths.ofFileName(fileName) != null) {
            return new Named(root.path().resolveSibling(""), name, ModulePaths.withoutExtension(fileName));
        }
        Path folder = isFile ? files.mount(root.path()) : root.path();
        if (name == null) {
            return new Folder(folder, "");
        }
        // Many repositories and zips hold the module's folder, and are not that folder themselves.
        boolean holdsIt = files.isFolder(folder.resolve(name));
        for (String extension : ModulePaths.extensions(true)) {
            holdsIt &= files.findExact(folder, name + extension) == null;
        }
        return new Named(holdsIt ? folder.resolve(name) : folder, name, name);
    }

    /** A module in {@code a/b.ext} has its neighbours in {@code a}, and one in {@code a/b/b.ext} in {@code a.b}. */
    private static List<Candidate> either(String inside, String extension, String prefix) {
        List<String> names = ModulePaths.files(inside.replace('.', '/'), extension);
        return List.of(
                new Candidate(names.get(0), prefix + ModulePaths.prefix(inside)),
                new Candidate(names.get(1), prefix + inside + "."));
    }

    /** Holds any modules, whose paths all begin with {@code prefix}, though their imports need not say so. */
    record Folder(Path folder, String prefix) implements Place {
        @Override
        public String folderOf(String wanted) {
            return wanted.replace('.', '/');
        }

        @Override
        public List<Candidate> candidates(String path, String extension) {
            return either(path, extension, prefix);
        }
    }

    /** Is the one module {@code name}, whatever the folder is called, with its own file called {@code stem}. */
    record Named(Path folder, String name, String stem) implements Place {
        @Override
        public @Nullable String folderOf(String prefix) {
            return prefix.startsWith(name + ".")
                    ? prefix.substring(name.length() + 1).replace('.', '/')
                    : null;
        }

        @Override
        public List<Candidate> candidates(String path, String extension) {
            if (path.equals(name)) {
                return List.of(new Candidate(stem + extension, name + "."));
            }
            return folderOf(path) == null
                    ? List.of()
                    : either(path.substring(name.length() + 1), extension, name + ".");
        }
    }
}
