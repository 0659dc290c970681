package org.monkeyc.source;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A jar or zip, seen as a folder whose name ends in a mark, as in {@code kit.jar!/kit/kit.monkey}. */
final class Archive {
    static final String MARK = "!";

    final Path file;
    private final Map<Path, String> entries = new HashMap<>();
    private final Map<Path, Set<String>> listings = new HashMap<>();

    /** Takes absolute paths. The file is open only while it is read, so that nothing has to be closed. */
    Archive(Path file, Path root) throws IOException {
        this.file = file;
        try (ZipFile zip = open()) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && !entry.getName().endsWith(".class")) {
                    add(root, entry.getName());
                }
            }
        }
    }

    private void add(Path root, String name) {
        Path path;
        try {
            path = root.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            return;
        }
        if (path.startsWith(root)) {
            entries.put(path, name);
            for (Path at = path; !at.equals(root); at = at.resolveSibling("")) {
                Set<String> names = listings.getOrDefault(at.resolveSibling(""), new HashSet<>());
                names.add(String.valueOf(at.getFileName()));
                listings.put(at.resolveSibling(""), names);
            }
        }
    }

    boolean isFile(Path path) {
        return entries.containsKey(path);
    }

    Set<String> list(Path folder) {
        return listings.getOrDefault(folder, Set.of());
    }

    byte[] read(Path path, int limit) throws IOException {
        try (ZipFile zip = open()) {
            ZipEntry entry = isFile(path) ? zip.getEntry(entries.get(path)) : null;
            if (entry == null) {
                throw new FileNotFoundException(path.toString());
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return in.readNBytes(limit);
            }
        }
    }

    private ZipFile open() throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException e) {
            // Windows writes names in a code page of its own, and Java refuses those as UTF-8.
            return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        }
    }
}
