package org.monkeyc.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.monkeyc.source.SourceFiles;

/** What lies in and around a folder of code that has no {@code monkey.toml} yet. */
public final class ExistingCode {
    /** Deeper than real projects go, and shallow enough to end soon in a home folder. */
    private static final int MAX_DEPTH = 6;

    /** A game often lies in {@code bananas/AUTHOR/GAME} or the like, with modules beside {@code bananas}. */
    private static final int MAX_HEIGHT = 3;

    private static final List<String> MODULE_FOLDERS = List.of("", "modules", "modules_ext", "src", "lib");
    private static final List<String> EXTENSIONS = List.of(".monkey", ".cxs");
    private static final Pattern MAIN = Pattern.compile("(?m)^[ \\t]*(?i:Function)[ \\t]+Main\\b");
    private static final Pattern REMARK = Pattern.compile("(?ims)^[ \\t]*#[ \\t]*Rem\\b.*?^[ \\t]*#[ \\t]*End");

    /** The original's build folders hold copies of the program's files. */
    private static final Pattern LEFT_OUT = Pattern.compile("\\..*|.*\\.(build[^/]*|data)|target|node_modules");

    private final Path top;
    private final SourceFiles files = new SourceFiles();

    /** Those at or below the top, the nearest first. */
    private final List<Path> folders = new ArrayList<>();

    public ExistingCode(Path top) {
        this.top = top;
        List<Path> level = List.of(top);
        for (int depth = 0; depth <= MAX_DEPTH; depth++) {
            folders.addAll(level);
            level = level.stream()
                    .flatMap(this::children)
                    .filter(child -> !LEFT_OUT.matcher(name(child)).matches())
                    .filter(child -> files.isFolder(child) && !Files.isSymbolicLink(child))
                    .toList();
        }
    }

    /** The files that have a Main and are likeliest to be the program: the nearest, and of those the aptly named. */
    public List<Path> likelyMainFiles() {
        List<Path> programs = filesEnding(EXTENSIONS).filter(this::hasMain).toList();
        Comparator<Path> likelihood = Comparator.comparing(Path::getNameCount)
                .thenComparing(file -> !List.of("main", name(Project.absolute(top)))
                        .contains(Project.stem(file).toLowerCase(Locale.ROOT)));
        return programs.stream()
                .filter(file -> programs.stream().allMatch(other -> likelihood.compare(file, other) <= 0))
                .toList();
    }

    /** The draft with the nearest place added that has this module; the same draft if there is none. */
    Draft withModule(Draft draft, String path) {
        List<String> parts = List.of(path.split("\\."));
        String name = parts.get(0);
        for (Path folder : Stream.concat(folders.stream(), surroundings()).toList()) {
            if (holds(folder, parts)) {
                // Naming the one module keeps its neighbours, such as the original's mojo, from hiding ours.
                Path own = folder.resolve(name);
                Path file = EXTENSIONS.stream()
                        .map(extension -> folder.resolve(name + extension))
                        .filter(files::isFile)
                        .findFirst()
                        .orElse(null);
                if (file != null && files.isFolder(own)) {
                    return draft.with(Key.MODPATH, folder);
                }
                return draft.withModule(name, file != null ? file : own);
            }
            // A repository is often called something other than its module.
            if (parts.size() > 1 && holds(folder, List.of(name)) && holds(folder, parts.subList(1, parts.size()))) {
                return draft.withModule(name, folder);
            }
        }
        return draft;
    }

    /** Those beside the top are more likely to be programs than libraries. */
    List<Path> jars() {
        return filesEnding(List.of(".jar"))
                .filter(jar -> !jar.resolveSibling("").equals(top))
                .toList();
    }

    private boolean holds(Path folder, List<String> parts) {
        String base = String.join("/", parts);
        return EXTENSIONS.stream()
                .flatMap(extension -> Stream.of(base + extension, base + "/" + parts.get(parts.size() - 1) + extension))
                .anyMatch(file -> files.findExact(folder, file) != null);
    }

    private Stream<Path> surroundings() {
        return Stream.iterate(top.resolve(".."), above -> above.resolve(".."))
                .limit(MAX_HEIGHT)
                .flatMap(above -> MODULE_FOLDERS.stream().map(above::resolve));
    }

    private Stream<Path> filesEnding(List<String> extensions) {
        return folders.stream()
                .flatMap(this::children)
                .filter(file -> extensions.stream().anyMatch(name(file)::endsWith) && files.isFile(file));
    }

    public boolean hasMain(Path file) {
        try {
            return MAIN.matcher(REMARK.matcher(files.read(file).text()).replaceAll(""))
                    .find();
        } catch (IOException e) {
            return false;
        }
    }

    private Stream<Path> children(Path folder) {
        return files.list(folder).stream().map(folder::resolve);
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    }
}
