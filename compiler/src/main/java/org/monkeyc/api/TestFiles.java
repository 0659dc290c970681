package org.monkeyc.api;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the files that hold tests. */
final class TestFiles extends SimpleFileVisitor<Path> {
    private static final Pattern NAME = Pattern.compile("[^.].*_test\\.(monkey|cxs)");

    /** Hidden folders, games' data, and the original translator's output. */
    private static final Pattern PASSED_OVER = Pattern.compile("\\..*|.*\\.data|.*\\.build(v.*)?");

    private final Path root;
    private final List<Path> found = new ArrayList<>();

    private TestFiles(Path root) {
        this.root = root;
    }

    static boolean isTestFile(Path file) {
        return NAME.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** A file stands for itself. A folder is searched to any depth, but not into another project. */
    static List<Path> at(Path place) throws IOException {
        if (!Files.isDirectory(place)) {
            return Files.exists(place) ? List.of(place) : List.of();
        }
        // The dot leads through a link, which the walk would not follow.
        TestFiles search = new TestFiles(place.resolve("."));
        Files.walkFileTree(search.root, search);
        return search.found.stream().sorted().toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        boolean isApart =
                PASSED_OVER.matcher(String.valueOf(folder.getFileName())).matches()
                        || Files.exists(folder.resolve("monkey.toml"));
        return isApart && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isTestFile(file)) {
            found.add(file.normalize());
        }
        return FileVisitResult.CONTINUE;
    }
}
