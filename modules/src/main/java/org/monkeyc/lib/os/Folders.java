package org.monkeyc.lib.os;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Making, listing, copying and deleting folders. */
public final class Folders {
    private Folders() {}

    /** Whether the path is a folder afterwards. */
    public static boolean create(String path, boolean parents) {
        try {
            Path folder = Locations.resolve(path);
            if (parents && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            ensure(folder);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Whether nothing is at the path afterwards. A link is deleted, never what it leads to. */
    public static boolean delete(String path, boolean recursive) {
        try {
            Path folder = Locations.resolve(path);
            if (!Files.isDirectory(folder)) {
                return !Files.exists(folder, LinkOption.NOFOLLOW_LINKS);
            }
            delete(folder, recursive);
            return true;
        } catch (IOException e) {
            return path.isEmpty() && e instanceof NoSuchFileException;
        }
    }

    /** Paths relative to the folder, sorted, with each sub-folder just before its contents. */
    public static String[] list(String path, boolean recursive, boolean hidden, boolean folders) {
        List<String> names = new ArrayList<>();
        for (Entry entry : find(path, recursive, hidden)) {
            if (folders || !entry.isFolder()) {
                names.add(entry.name());
            }
        }
        return names.toArray(new String[0]);
    }

    /** Lists first and copies afterwards, so that a target inside the source cannot feed the copy. */
    public static boolean copy(String source, String target, boolean recursive, boolean hidden) {
        try {
            Path from = Locations.resolve(source);
            Path to = Locations.resolve(target);
            Search search = new Search(recursive, hidden);
            search.visit(from, "");
            ensure(to);
            for (Entry entry : search.found) {
                Path copy = FileNames.resolve(to, entry.name());
                if (!entry.isFolder()) {
                    FileOperations.copy(entry.path(), copy);
                } else if (recursive) {
                    ensure(copy);
                }
            }
            return search.complete;
        } catch (IOException e) {
            return false;
        }
    }

    private static List<Entry> find(String path, boolean recursive, boolean hidden) {
        try {
            Search search = new Search(recursive, hidden);
            search.visit(Locations.resolve(path), "");
            return search.found;
        } catch (IOException e) {
            return List.of();
        }
    }

    private static void ensure(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
        }
    }

    private static void delete(Path path, boolean recursive) throws IOException {
        if (recursive && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path child : children(path)) {
                delete(child, true);
            }
        }
        Files.delete(path);
    }

    private static List<Path> children(Path folder) throws IOException {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                children.add(entry);
            }
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        Collections.sort(children);
        return children;
    }

    private record Entry(Path path, String name, boolean isFolder) {}

    private static final class Search {
        private final boolean recursive;
        private final boolean hidden;
        private final List<Entry> found = new ArrayList<>();
        private boolean complete = true;

        /** The folders being visited, so that a link back to one of them is not followed for ever. */
        private final Set<Path> ancestors = new HashSet<>();

        Search(boolean recursive, boolean hidden) {
            this.recursive = recursive;
            this.hidden = hidden;
        }

        void visit(Path folder, String prefix) throws IOException {
            Path real = folder.toRealPath();
            List<Path> children = children(folder);
            if (!ancestors.add(real)) {
                return;
            }
            for (Path child : children) {
                String name = FileNames.name(child);
                if (hidden || !name.startsWith(".")) {
                    add(new Entry(child, prefix + name, Files.isDirectory(child)));
                }
            }
            ancestors.remove(real);
        }

        private void add(Entry entry) {
            found.add(entry);
            if (recursive && entry.isFolder()) {
                try {
                    visit(entry.path(), entry.name() + "/");
                } catch (IOException e) {
                    complete = false;
                }
            }
        }
    }
}
