package org.monkeyc.monkey.load;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.Preprocessor;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;

/** What the {@link Loader} has read, as the checker sees it. */
final class LoadedProgram implements ProgramModules {
    private final Loader loader;
    private final LoadedModule main;
    private final List<Module> imported;
    private final List<Module> implicit;
    private final Map<String, Object> config;
    private final Map<String, List<Module>> implicitNames = new HashMap<>();
    private @Nullable Map<String, List<String>> standardNames;

    LoadedProgram(Loader loader, LoadedModule main) {
        this.loader = loader;
        this.main = main;
        this.imported = List.copyOf(loader.imported);
        this.implicit = List.copyOf(loader.implicit);
        this.config = loader.config.snapshot();
        for (LoadedModule module : loader.implicit) {
            for (String name : StandardNameScanner.of(module.source.text(), module.activeRanges, false)) {
                add(implicitNames, name, module);
            }
        }
    }

    @Override
    public Module main() {
        return main;
    }

    @Override
    public List<Module> imported() {
        return imported;
    }

    @Override
    public List<Module> implicit() {
        return implicit;
    }

    @Override
    public List<Module> implicitDeclaring(String name) {
        return implicitNames.getOrDefault(name, List.of());
    }

    @Override
    public List<String> standardDeclaring(String name) {
        if (standardNames == null) {
            standardNames = loader.cache == null
                    ? indexStandardModules()
                    : loader.cache.standardNames.computeIfAbsent(
                            loader.options.cerberus(), dialect -> indexStandardModules());
        }
        return standardNames.getOrDefault(name, List.of());
    }

    @Override
    public @Nullable Module find(String path) {
        for (Module module : imported) {
            if (module.path().equals(path)) {
                return module;
            }
        }
        return null;
    }

    @Override
    public List<String> importable(Module importer, String prefix) {
        try {
            return ((LoadedModule) importer).origin instanceof LoadedModule.OnDisk file
                    ? List.copyOf(loader.finder.importable(prefix, file))
                    : List.of();
        } finally {
            loader.standard.sources.close();
        }
    }

    @Override
    public List<FileImport> files() {
        return loader.fileImports.all();
    }

    @Override
    public Map<String, Object> config() {
        return config;
    }

    /** Works on scratch settings and diagnostics, because these modules are no part of the program. */
    private Map<String, List<String>> indexStandardModules() {
        Map<String, List<String>> index = new HashMap<>();
        ConfigVariables scratch = new ConfigVariables(loader.options.cerberus(), loader.options.debug(), Map.of());
        try (StandardSources sources = loader.standard.sources) {
            for (Map.Entry<String, String> module : loader.standard.all().entrySet()) {
                SourceFile source = sources.read(module.getValue());
                int[] ranges = Preprocessor.run(source, scratch, null, new Diagnostics())
                        .ranges();
                for (String name : StandardNameScanner.of(source.text(), ranges, true)) {
                    for (String path : ModuleParts.importedAs(module.getKey())) {
                        add(index, name, path);
                    }
                }
            }
        }
        return index;
    }

    private static <T> void add(Map<String, List<T>> index, String name, T declarer) {
        List<T> declarers = new ArrayList<>(index.getOrDefault(name, List.of()));
        declarers.remove(declarer);
        declarers.add(declarer);
        index.put(name, List.copyOf(declarers));
    }
}
