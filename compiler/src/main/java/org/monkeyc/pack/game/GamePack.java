package org.monkeyc.pack.game;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.GameMessage;
import org.monkeyc.source.FileImport;

/** Gathers a game's data files and settings. */
public final class GamePack {
    private static final String ROOT = "org/monkeyc/game/";

    /** Set by mojo.data, which every module that can read packed files imports. */
    private static final String IS_GAME = "MONKEYC_GAME";

    /** Imports of these kinds are code or libraries, for this target or another, and never data. */
    private static final Set<String> CODE = Set.of(
            "java", "jar", "class", "c", "cc", "cpp", "h", "hpp", "m", "mm", "cs", "js", "as", "bmx", "a", "lib");

    private final FileFilters filters;
    private final Diagnostics diagnostics;
    private final LeftOutFiles leftOut = new LeftOutFiles();
    private final SortedMap<String, Path> chosen = new TreeMap<>();

    private GamePack(FileFilters filters, Diagnostics diagnostics) {
        this.filters = filters;
        this.diagnostics = diagnostics;
    }

    /** Gives nothing for a program that does not use mojo. */
    public static GameFiles collect(
            Path mainFile, List<FileImport> imports, Map<String, ?> config, Diagnostics diagnostics) {
        SortedMap<String, byte[]> resources = new TreeMap<>();
        if (!config.containsKey(IS_GAME)) {
            return new GameFiles(resources, List.of());
        }
        Path main = mainFile.toAbsolutePath().normalize();
        DataFolder folder = DataFolder.beside(main, diagnostics);
        GamePack pack = new GamePack(FileFilters.of(config), diagnostics);
        pack.chooseFromFolder(folder);
        pack.chooseFromImports(imports);
        pack.leftOut.report(diagnostics);

        pack.readInto(resources);
        resources.put(ROOT + "index", String.join("\n", pack.chosen.keySet()).getBytes(StandardCharsets.UTF_8));
        resources.put(ROOT + "settings", GameSettings.write(config, GameIdentity.folder(main, config), diagnostics));
        List<Path> read = new ArrayList<>(folder.folders());
        read.addAll(pack.chosen.values());
        return new GameFiles(resources, List.copyOf(read));
    }

    private void chooseFromFolder(DataFolder folder) {
        for (Map.Entry<String, Path> file : folder.files().entrySet()) {
            if (admits(file.getKey())) {
                chosen.put(file.getKey(), file.getValue());
            }
        }
    }

    private void chooseFromImports(List<FileImport> imports) {
        Map<String, Path> imported = new HashMap<>();
        for (FileImport file : imports) {
            Path path = file.path().toAbsolutePath().normalize();
            String name = file.dataName();
            boolean isCode = CODE.contains(PathNames.extension(name).toLowerCase(Locale.ROOT));
            if (!file.exists() || !Files.isRegularFile(path) || (isCode && !filters.includes(name)) || !admits(name)) {
                continue;
            }
            Path earlier = imported.put(name, path);
            if (earlier != null && !earlier.equals(path)) {
                diagnostics.report(Diagnostic.warning(file.span(), GameMessage.SAME_PACKED_NAME, path, earlier));
            }
            chosen.put(name, path);
        }
    }

    private boolean admits(String name) {
        if (filters.excludes(name)) {
            return false;
        }
        if (!filters.includes(name)) {
            leftOut.add(name);
            return false;
        }
        if (name.indexOf('\n') >= 0 || name.indexOf('\\') >= 0) {
            diagnostics.report(Diagnostic.warning(null, GameMessage.UNPACKABLE_NAME, name));
            return false;
        }
        return true;
    }

    private void readInto(SortedMap<String, byte[]> resources) {
        for (Map.Entry<String, Path> file : chosen.entrySet()) {
            try {
                resources.put(ROOT + "data/" + file.getKey(), Files.readAllBytes(file.getValue()));
            } catch (IOException e) {
                diagnostics.report(Diagnostic.error(null, GameMessage.UNREADABLE_DATA, file.getValue()));
            }
        }
    }
}
