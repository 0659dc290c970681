package org.monkeyc.monkey.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Parser;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.source.SourceFile;

/** A module that has been read. The loader fills in its imports and active text; it is parsed on first demand. */
final class LoadedModule implements Module {
    /** Where a module comes from. */
    sealed interface Origin {}

    /**
     * A file of the user's.
     *
     * @param prefix what precedes the name of a neighbour in that neighbour's module path
     */
    record OnDisk(Path file, String prefix, boolean isInProject) implements Origin {
        Path folder() {
            return file.resolveSibling("");
        }
    }

    /** One of the {@link StandardSources}. */
    record Standard(String file) implements Origin {}

    final SourceFile source;
    final Origin origin;
    final List<Import> found = new ArrayList<>();
    final List<MissingImport> missing = new ArrayList<>();
    final List<FileNamedImport> fileNamed = new ArrayList<>();
    int[] activeRanges;

    /** An error has been reported that may have cost this module some names. */
    boolean lacksNames;

    private final String path;
    private final boolean isCerberus;
    private final Diagnostics diagnostics;
    private final @Nullable TreeCache cache;
    private @Nullable ModuleTree tree;

    LoadedModule(
            String path,
            SourceFile source,
            Origin origin,
            boolean isCerberus,
            @Nullable TreeCache cache,
            Diagnostics diagnostics) {
        this.cache = cache;
        this.path = path;
        this.source = cache == null ? source : cache.reuse(source);
        this.origin = origin;
        this.isCerberus = isCerberus;
        this.diagnostics = diagnostics;
        this.activeRanges = new int[] {0, source.text().length()};
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public String shownPath() {
        return isStandard() ? ModuleParts.shownPath(path) : path;
    }

    @Override
    public List<FileNamedImport> fileNamedImports() {
        return Collections.unmodifiableList(fileNamed);
    }

    @Override
    public boolean isStandard() {
        return origin instanceof Standard;
    }

    @Override
    public boolean isInProject() {
        return origin instanceof OnDisk onDisk && onDisk.isInProject();
    }

    @Override
    public List<Import> imports() {
        return Collections.unmodifiableList(found);
    }

    @Override
    public List<MissingImport> missingImports() {
        return Collections.unmodifiableList(missing);
    }

    @Override
    public synchronized boolean hasFailedImport() {
        return lacksNames;
    }

    @Override
    public SourceFile file() {
        return source;
    }

    @Override
    public int[] activeRanges() {
        return activeRanges.clone();
    }

    @Override
    public synchronized ModuleTree tree() {
        if (tree == null) {
            Parser.Result result = cache != null
                    ? cache.parse(source, activeRanges, isCerberus, diagnostics)
                    : Parser.module(new Lexer(source, isCerberus).read(activeRanges), diagnostics);
            lacksNames |= result.hasLostNames();
            tree = result.tree();
        }
        return tree;
    }

    @Override
    public String toString() {
        return path;
    }
}
