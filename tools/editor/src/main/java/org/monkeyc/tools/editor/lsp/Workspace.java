package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;
import org.monkeyc.driver.Language;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.load.TreeCache;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.source.SourceFile;

/** Knows which program each file belongs to. Any thread may ask. */
final class Workspace {
    /** How many main files are tried before a file is taken for a module by itself. */
    private static final int MAX_CANDIDATES = 50;

    private final Settings settings;
    private final Uris uris;
    private final SourceTree sources;
    private final TreeCache trees = new TreeCache();
    private final Map<Path, Program> programs = new ConcurrentHashMap<>();
    private final Map<Path, Program> owners = new ConcurrentHashMap<>();

    Workspace(Settings settings, SourceTree sources, Uris uris) {
        this.sources = sources;
        this.settings = settings;
        this.uris = uris;
    }

    SourceTree sources() {
        return sources;
    }

    static Language languageOf(Path path, SourceFile text) {
        return Objects.requireNonNullElse(Language.ofFile(path), Language.MONKEY)
                .judgedBy(text);
    }

    /** Files were saved, made or deleted, so owners and settings may have changed. Only these programs are kept. */
    void forgetAllBut(Set<Program> kept) {
        owners.clear();
        programs.values().retainAll(kept);
    }

    Program programOf(Path main) {
        return programs.computeIfAbsent(main, key -> new Program(main, () -> settings.of(main), trees));
    }

    /** Null for a file in one of the small languages, or one that cannot be read. */
    @Nullable
    View view(Snapshot snapshot, Path file) {
        String original = uris.originalOf(file);
        if (original != null) {
            return firstView(
                    snapshot,
                    Stream.concat(owners.values().stream(), programs.values().stream())
                            .distinct(),
                    original);
        }
        if (!languageOf(file, snapshot.read(file)).isMonkey()) {
            return null;
        }
        View view = firstView(snapshot, Stream.ofNullable(owners.get(file)), file.toString());
        if (view == null) {
            view = findOwner(snapshot, file);
        }
        if (view != null) {
            adopt(file, view.reading());
        }
        return view;
    }

    /** The project's program if it imports the file, or else the nearest that does, or else the file by itself. */
    private @Nullable View findOwner(Snapshot snapshot, Path file) {
        View view = firstView(
                snapshot, Stream.ofNullable(settings.projectMain(file)).map(this::programOf), file.toString());
        if (view == null && !SourceTree.hasMain(snapshot.read(file))) {
            Stream<Program> importers = sources.around(snapshot, file)
                    .filter(other -> SourceTree.hasMain(snapshot.read(other)))
                    .limit(MAX_CANDIDATES)
                    .map(this::programOf)
                    .filter(program -> program.seemsToImport(snapshot, file));
            view = firstView(snapshot, importers, file.toString());
        }
        return view != null ? view : firstView(snapshot, Stream.of(programOf(file)), file.toString());
    }

    /** A program with a Main also takes over those of its modules that stood by themselves. */
    private void adopt(Path file, Reading reading) {
        owners.put(file, reading.program());
        if (SourceTree.hasMain(reading.modules().main().file())) {
            owners.replaceAll((owned, owner) -> {
                Module module = owner.main().equals(owned) ? reading.module(owned.toString()) : null;
                return module == null || SourceTree.hasMain(module.file()) ? owner : reading.program();
            });
        }
    }

    /** Null if nobody has asked for a view of the file. */
    @Nullable
    Program knownOwner(Path file) {
        return owners.get(file);
    }

    private static @Nullable View firstView(Snapshot snapshot, Stream<Program> candidates, String file) {
        return candidates
                .map(program -> {
                    Reading reading = program.read(snapshot);
                    Module module = reading == null ? null : reading.module(file);
                    return reading == null || module == null ? null : new View(reading, module);
                })
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** That reading, and enough others to cover each file in the editor's folders that has the word. */
    List<Reading> readingsWith(Snapshot snapshot, Reading first, String word, CancelChecker cancel) {
        List<Reading> readings = new ArrayList<>(List.of(first));
        Set<String> covered = new HashSet<>(first.byFile().keySet());
        for (Path file : sources.all(snapshot)) {
            cancel.checkCanceled();
            boolean isWanted = !covered.contains(file.toString())
                    && uris.originalOf(file) == null
                    && hasWord(snapshot.read(file), word);
            View view = isWanted ? view(snapshot, file) : null;
            if (view != null) {
                readings.add(view.reading());
                covered.addAll(view.reading().byFile().keySet());
            }
        }
        return readings;
    }

    static boolean hasWord(SourceFile file, String word) {
        String text = file.text();
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
            // A digit may end a number, as in "1To n".
            boolean continuesWord = at > 0 && Character.isLetter(text.charAt(at - 1));
            if (!continuesWord && Characters.skipWord(text, at) == at + word.length()) {
                return true;
            }
        }
        return false;
    }
}
