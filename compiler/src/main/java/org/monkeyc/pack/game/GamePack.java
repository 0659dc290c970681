package org.monkeyc.pack.game;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFiles;

/** Gathers a game's data files and settings, and the files that any Cerberus X program includes. */
public final class GamePack {
    static final String ROOT = "org/monkeyc/game/";
    static final String INCLUDED = "org/monkeyc/included/";
    private static final String DATA = "data/";

    /** Set by mojo.data, which every module that can read packed files imports. */
    private static final String IS_GAME = "MONKEYC_GAME";

    /** Imports of these kinds are code or libraries, for this target or another, and never data. */
    private static final Set<String> CODE = Set.of(
            "java", "jar", "class", "c", "cc", "cpp", "h", "hpp", "m", "mm", "cs", "js", "as", "bmx", "a", "lib");

    private final FileFilters filters;
    private final SourceFiles files;
    private final Diagnostics diagnostics;
    private final LeftOutFiles leftOut = new LeftOutFiles();
    private final UnplayableSounds sounds = new UnplayableSounds();
    private final SortedMap<String, Path> chosen = new TreeMap<>();
    private final SortedMap<String, byte[]> resources = new TreeMap<>();
    private final List<Path> read = new ArrayList<>();

    private GamePack(FileFilters filters, SourceFiles files, Diagnostics diagnostics) {
        this.files = files;
        this.filters = filters;
        this.diagnostics = diagnostics;
    }

    /** A program that does not use mojo gets only the files that it includes. */
    public static GameFiles collect(
            Path mainFile,
            List<FileImport> imports,
            Map<String, ?> config,
            SourceFiles files,
            Diagnostics diagnostics) {
        GamePack pack = new GamePack(FileFilters.of(config), files, diagnostics);
        boolean isGame = config.containsKey(IS_GAME);
        Path main = mainFile.toAbsolutePath().normalize();
        if (isGame) {
            pack.chooseFromFolder(DataFolder.beside(main, diagnostics));
            pack.chooseFromImports(imports);
        }
        pack.packIncluded(imports, isGame);
        if (isGame) {
            pack.leftOut.report(diagnostics);
            String folder = GameIdentity.folder(main, pack.coordinates(main), config);
            pack.packChosen(GameSettings.write(config, folder, diagnostics));
            pack.sounds.report(diagnostics);
        }
        return new GameFiles(pack.resources, List.copyOf(pack.read));
    }

    private List<String> coordinates(Path main) {
        Path pom = MavenCoordinates.pomOf(main);
        if (pom == null) {
            return List.of();
        }
        read.add(pom);
        return MavenCoordinates.read(pom);
    }

    private void chooseFromFolder(DataFolder folder) {
        read.addAll(folder.folders());
        for (Map.Entry<String, Path> file : folder.files().entrySet()) {
            if (admits(file.getKey(), file.getValue())) {
                chosen.put(file.getKey(), file.getValue());
            }
        }
    }

    private void chooseFromImports(List<FileImport> imports) {
        Map<String, Path> imported = new HashMap<>();
        for (FileImport file : imports) {
            Path path = file.path().toAbsolutePath().normalize();
            String name = PathNames.name(path);
            boolean isCode = CODE.contains(PathNames.extension(name).toLowerCase(Locale.ROOT));
            if (file.includedAs() != null
                    || !file.exists()
                    || !files.isFile(path)
                    || (isCode && !filters.includes(name))
                    || !admits(name, path)) {
                continue;
            }
            Path earlier = imported.put(name, path);
            if (earlier != null && !earlier.equals(path)) {
                diagnostics.report(Diagnostic.warning(file.span(), GameMessage.SAME_PACKED_NAME, path, earlier));
            }
            chosen.put(name, path);
        }
    }

    private boolean admits(String name, Path file) {
        if (filters.excludes(name)) {
            return false;
        }
        if (!filters.includes(name)) {
            // A filter would not help a sound that cannot be decoded.
            if (!UnplayableSounds.isSound(name) || !sounds.noteIfUnplayable(name, content(file))) {
                leftOut.add(name);
            }
            return false;
        }
        if (name.indexOf('\n') >= 0 || name.indexOf('\\') >= 0) {
            diagnostics.report(Diagnostic.warning(null, GameMessage.UNPACKABLE_NAME, name));
            return false;
        }
        return true;
    }

    /** Include asks for its files by name, so no filter applies. What a game includes under data/ joins its data. */
    private void packIncluded(List<FileImport> imports, boolean isGame) {
        Set<String> places = new TreeSet<>();
        for (FileImport file : imports) {
            String place = file.includedAs();
            if (place == null) {
                continue;
            }
            places.add(place);
            if (isGame && place.startsWith(DATA)) {
                chosen.put(place.substring(DATA.length()), file.path());
                leftOut.remove(place.substring(DATA.length()));
            } else {
                resources.put(INCLUDED + "files/" + place, content(file.path()));
            }
        }
        if (!places.isEmpty()) {
            resources.put(INCLUDED + "index", index(places));
        }
    }

    private void packChosen(byte[] settings) {
        for (Map.Entry<String, Path> file : chosen.entrySet()) {
            byte[] content = content(file.getValue());
            resources.put(ROOT + DATA + file.getKey(), content);
            sounds.notePacked(file.getKey(), content);
        }
        resources.put(ROOT + "index", index(chosen.keySet()));
        resources.put(ROOT + "settings", settings);
    }

    private byte[] content(Path file) {
        read.add(file);
        try {
            return files.readBytes(file);
        } catch (IOException e) {
            diagnostics.report(Diagnostic.error(null, GameMessage.UNREADABLE_DATA, file));
            return new byte[0];
        }
    }

    static byte[] index(Set<String> names) {
        return String.join("\n", names).getBytes(StandardCharsets.UTF_8);
    }
}
