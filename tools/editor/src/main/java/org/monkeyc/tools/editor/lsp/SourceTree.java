package org.monkeyc.tools.editor.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.monkeyc.driver.Language;
import org.monkeyc.source.SourceFile;

/** The Monkey files in the editor's folders. */
final class SourceTree {
    private static final Pattern MAIN = Pattern.compile("^[ \\t]*(?i:Function)[ \\t]+Main\\b", Pattern.MULTILINE);

    /** Hidden folders, and those in which tools keep copies. */
    private static final Pattern SKIPPED = Pattern.compile("\\..*|node_modules|.*\\.(build.*|data)");

    /** Ends the search where the editor was opened on a whole disk. */
    private static final int MAX_FOLDERS = 20_000;

    private final Set<Path> roots = new CopyOnWriteArraySet<>();

    Set<Path> roots() {
        return roots;
    }

    boolean holds(Path file) {
        return roots.stream().anyMatch(file::startsWith);
    }

    static boolean hasMain(SourceFile file) {
        return file.text().contains("Main") && MAIN.matcher(file.text()).find();
    }

    /** Those on the disk, and the open ones wherever they are. */
    Set<Path> all(Snapshot snapshot) {
        Set<Path> files = new TreeSet<>(snapshot.documents().keySet());
        Deque<Path> folders = new ArrayDeque<>(roots);
        for (int seen = 0; !folders.isEmpty() && seen < MAX_FOLDERS; seen++) {
            for (Path entry : list(folders.remove())) {
                if (isSource(entry)) {
                    files.add(entry);
                } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                        && !SKIPPED.matcher(entry.getFileName().toString()).matches()) {
                    folders.add(entry);
                }
            }
        }
        return files;
    }

    /** The files that might import this one, nearest first. The folders above it count even outside the roots. */
    Stream<Path> around(Snapshot snapshot, Path file) {
        Set<Path> files = all(snapshot);
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            list(folder).stream().filter(SourceTree::isSource).forEach(files::add);
        }
        return files.stream()
                .sorted(Comparator.<Path>comparingInt(other -> -sharedFolders(file, other))
                        .thenComparingInt(Path::getNameCount));
    }

    private static int sharedFolders(Path first, Path second) {
        int shared = 0;
        while (shared < Math.min(first.getNameCount(), second.getNameCount()) - 1
                && first.getName(shared).equals(second.getName(shared))) {
            shared++;
        }
        return shared;
    }

    private static boolean isSource(Path file) {
        Language language = Language.ofFile(file);
        return language != null && language.isMonkey() && Files.isRegularFile(file);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
