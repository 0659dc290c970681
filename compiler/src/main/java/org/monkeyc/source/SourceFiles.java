package org.monkeyc.source;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The files of one compilation: the disk and the archives that were mounted, under an overlay of texts in memory. It
 * remembers what was read. Sources and folder listings are cached, so use a new one for each compilation. Any thread
 * may call it.
 */
public final class SourceFiles {
    /** Far above any real source file, and low enough that a stray disk image cannot exhaust the heap. */
    public static final int MAX_SOURCE_BYTES = 128 << 20;

    private final Map<Path, String> overlay = new HashMap<>();
    private final Map<Path, Set<String>> namesInOverlay = new HashMap<>();
    private final Map<Path, Set<String>> listings = new HashMap<>();
    private final Map<Path, SourceFile> sources = new HashMap<>();
    private final Map<Path, Archive> archives = new HashMap<>();
    private final Map<Path, Path> originalsOfCopies = new HashMap<>();
    private final Set<Path> filesRead = new LinkedHashSet<>();
    private final List<Path> foldersSearched = new ArrayList<>();

    /** Reads from the disk alone. */
    public SourceFiles() {}

    /** Each text of {@code inMemory} stands for the file at its path, whether or not the disk has one. */
    public SourceFiles(Map<Path, String> inMemory) {
        for (Map.Entry<Path, String> entry : inMemory.entrySet()) {
            Path file = absolute(entry.getKey());
            overlay.put(file, entry.getValue());
            for (Path at = file; at.getParent() != null; at = at.getParent()) {
                namesInOverlay.putIfAbsent(at.getParent(), new HashSet<>());
                Objects.requireNonNull(namesInOverlay.get(at.getParent())).add(String.valueOf(at.getFileName()));
            }
        }
    }

    /** Reads and decodes a source file, which diagnostics will call by {@code path} as given. */
    public synchronized SourceFile read(Path path) throws IOException {
        SourceFile source = sources.get(path);
        if (source == null) {
            source = decode(path);
            sources.put(path, source);
        }
        return source;
    }

    private SourceFile decode(Path path) throws IOException {
        String text = overlay.get(absolute(path));
        if (text != null) {
            return new SourceFile(path.toString(), SourceDecoder.normalise(text));
        }
        byte[] bytes = readBytes(path, MAX_SOURCE_BYTES + 1);
        if (bytes.length > MAX_SOURCE_BYTES) {
            throw new IOException("it is larger than " + (MAX_SOURCE_BYTES >> 20) + " MB");
        }
        return new SourceFile(path.toString(), SourceDecoder.decode(bytes));
    }

    /** Gives the folder that stands for the contents of a jar or zip from now on. */
    public synchronized Path mount(Path archive) throws IOException {
        Path root = Path.of(archive + Archive.MARK);
        if (!archives.containsKey(absolute(root))) {
            dependOn(archive);
            archives.put(absolute(root), new Archive(absolute(onDisk(archive)), absolute(root)));
        }
        return root;
    }

    public boolean isInArchive(Path path) {
        return archiveOf(path) != null;
    }

    /** Reads a file that is not source text. */
    public byte[] readBytes(Path path) throws IOException {
        return readBytes(path, Integer.MAX_VALUE);
    }

    /** The file itself, or if it is in an archive, a copy that lasts as long as the JVM. */
    public synchronized Path onDisk(Path path) throws IOException {
        if (!isInArchive(path)) {
            return path;
        }
        Path copy = Files.createTempFile("monkeyc", "-" + path.getFileName());
        copy.toFile().deleteOnExit();
        originalsOfCopies.put(copy, path);
        return Files.write(copy, readBytes(path));
    }

    /** Records that the build depends on a file that was read by other means. */
    public synchronized void dependOn(Path path) {
        Archive archive = archiveOf(originalsOfCopies.getOrDefault(path, path));
        if (archive != null) {
            dependOn(archive.file);
        } else {
            filesRead.add(absolute(path));
        }
    }

    /** The absolute paths of the files on disk that the build has read, in order of first use. */
    public synchronized List<Path> filesRead() {
        return List.copyOf(filesRead);
    }

    /** The absolute paths of the folders in which the build has looked for a file, in order of first use. */
    public synchronized List<Path> foldersSearched() {
        return List.copyOf(foldersSearched);
    }

    public boolean isFile(Path path) {
        Archive archive = archiveOf(path);
        Path file = absolute(path);
        return overlay.containsKey(file)
                || (archive != null ? archive.isFile(file) : file.toFile().isFile());
    }

    public boolean isFolder(Path path) {
        return !isFile(path)
                && (absolute(path).toFile().isDirectory() || !list(path).isEmpty());
    }

    /** The sorted names in a folder; none if it is missing or unreadable. */
    public synchronized Set<String> list(Path folder) {
        Path key = absolute(folder);
        Set<String> names = listings.get(key);
        if (names == null) {
            Archive archive = archiveOf(key);
            names = new TreeSet<>(archive != null ? archive.list(key) : listOnDisk(key));
            names.addAll(namesInOverlay.getOrDefault(key, Set.of()));
            listings.put(key, names);
        }
        return Collections.unmodifiableSet(names);
    }

    private List<String> listOnDisk(Path folder) {
        String[] names = folder.toFile().list();
        // A folder that is missing may yet be made.
        if (names != null || !folder.toFile().isFile()) {
            foldersSearched.add(folder);
        }
        return names == null ? List.of() : List.of(names);
    }

    /**
     * The file or folder at {@code relative}, spelt exactly so even where the file system ignores case. Its parts may
     * be separated by slashes of either kind.
     */
    public @Nullable Path findExact(Path folder, String relative) {
        List<Path> found = find(folder, relative, false);
        return found.isEmpty() ? null : found.get(0);
    }

    /** Every file or folder that {@code relative} could mean if letter case is ignored, as each is really spelt. */
    public List<Path> findIgnoringCase(Path folder, String relative) {
        return find(folder, relative, true);
    }

    /** The same for all paths that lead to one file, through links or otherwise. */
    public Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return absolute(path);
        }
    }

    private List<Path> find(Path folder, String relative, boolean ignoreCase) {
        try {
            Path wanted = Path.of(relative.replace('\\', '/'));
            Path root = wanted.getRoot();
            List<Path> found = List.of(root == null ? folder : root);
            for (Path part : wanted) {
                List<Path> deeper = new ArrayList<>();
                for (Path parent : found) {
                    addMatches(parent, part.toString(), ignoreCase, deeper);
                }
                found = deeper;
            }
            return found;
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    private void addMatches(Path parent, String name, boolean ignoreCase, List<Path> matches) {
        if (name.equals(".") || name.equals("..")) {
            matches.add(parent.resolve(name).normalize());
        } else if (ignoreCase) {
            for (String actual : list(parent)) {
                if (actual.equalsIgnoreCase(name)) {
                    matches.add(parent.resolve(actual));
                }
            }
        } else if (list(parent).contains(name)) {
            matches.add(parent.resolve(name));
        }
    }

    private synchronized @Nullable Archive archiveOf(Path path) {
        for (Path at = archives.isEmpty() ? null : absolute(path); at != null; at = at.getParent()) {
            if (archives.containsKey(at)) {
                return archives.get(at);
            }
        }
        return null;
    }

    private byte[] readBytes(Path path, int limit) throws IOException {
        Archive archive = archiveOf(path);
        if (archive != null) {
            return archive.read(absolute(path), limit);
        }
        try (InputStream in = new FileInputStream(path.toFile())) {
            dependOn(path);
            long size = path.toFile().length();
            return size > 0 && size < limit ? in.readAllBytes() : in.readNBytes(limit);
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
