package org.monkeyc.monkey.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.SourceReader;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.monkey.load.LoadedModule.OnDisk;
import org.monkeyc.monkey.load.LoadedModule.Origin;
import org.monkeyc.monkey.load.LoadedModule.Standard;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.ImportListener;
import org.monkeyc.monkey.preprocess.Preprocessor;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/**
 * Reads a program. Each module is preprocessed at the line of its first Import, because all of them share the config
 * variables; only then are they parsed, in any order.
 */
public final class Loader {
    /** Each import in a chain holds a few frames of the stack until the next is read. */
    static final int MAX_IMPORT_DEPTH = 10_000;

    final MonkeyOptions options;
    final Diagnostics diagnostics;
    final @Nullable TreeCache cache;
    final ConfigVariables config;
    final StandardLibrary standard;
    final ModuleFinder finder;
    final FileImportFinder fileImports;
    final List<LoadedModule> implicit = new ArrayList<>();
    final Set<LoadedModule> imported = new LinkedHashSet<>();

    private final SourceFiles files;
    private final TargetChains chains;

    /** By the real path of a file on disk, or by the name of a standard one. */
    private final Map<Object, LoadedModule> modules = new HashMap<>();

    private final List<IncludeRequest> includes = new ArrayList<>();
    private int depth;

    private Loader(
            MonkeyOptions options,
            TargetChains chains,
            SourceFiles files,
            @Nullable TreeCache cache,
            Diagnostics diagnostics) {
        this.options = options;
        this.cache = cache;
        this.chains = chains;
        this.files = files;
        this.diagnostics = diagnostics;
        this.config = new ConfigVariables(options.cerberus(), options.debug(), options.defines());
        this.standard = new StandardLibrary(options.cerberus());
        this.finder = new ModuleFinder(options, files, standard, diagnostics);
        this.fileImports = new FileImportFinder(files, options.lenient(), chains, diagnostics);
    }

    /** Null if the main file cannot be read. After any other error there are still modules to check. */
    public static @Nullable ProgramModules load(
            MonkeyOptions options,
            TargetChains chains,
            SourceFiles files,
            @Nullable TreeCache cache,
            Diagnostics diagnostics) {
        SourceFile source = SourceReader.read(files, options.mainFile(), null, diagnostics);
        return source == null ? null : new Loader(options, chains, files, cache, diagnostics).load(source);
    }

    private ProgramModules load(SourceFile source) {
        try (StandardSources sources = standard.sources) {
            for (String file : standard.implicitFiles()) {
                LoadedModule module = register(standard.pathOf(file), sources.read(file), new Standard(file));
                module.activeRanges = Preprocessor.run(module.source, config, null, diagnostics)
                        .ranges();
                implicit.add(module);
            }
            String name = ModulePaths.withoutExtension(source.name());
            LoadedModule main = register(name, source, new OnDisk(options.mainFile(), "", true));
            preprocess(main, null);
            for (IncludeRequest include : includes) {
                fileImports.include(include);
            }
            List<LoadedModule> written = new ArrayList<>(imported);
            written.removeAll(implicit);
            ParallelParsing.parse(written);
            return new LoadedProgram(this, main);
        }
    }

    @Nullable
    LoadedModule known(Origin origin) {
        return modules.get(key(origin));
    }

    private Object key(Origin origin) {
        return origin instanceof OnDisk onDisk ? files.identity(onDisk.file()) : ((Standard) origin).file();
    }

    private LoadedModule register(String path, SourceFile source, Origin origin) {
        LoadedModule module = new LoadedModule(path, source, origin, options.cerberus(), cache, diagnostics);
        modules.put(key(origin), module);
        return module;
    }

    /** What a standard module has to say is reported at {@code userImport}, the line that the user wrote. */
    private void preprocess(LoadedModule module, @Nullable Span userImport) {
        imported.add(module);
        enter(module);
        depth++;
        Diagnostics own = userImport == null ? diagnostics : new Diagnostics();
        TargetChains deciding = module.isStandard() ? TargetChains.plain() : chains;
        Preprocessor.ActiveText active =
                Preprocessor.run(module.source, config, deciding, new Importer(module, userImport), own);
        depth--;
        if (userImport != null) {
            for (Diagnostic said : own.all()) {
                diagnostics.report(said.at(userImport));
            }
        }
        module.activeRanges = active.ranges();
        module.lacksNames |= active.isIncomplete();
    }

    private void enter(LoadedModule module) {
        String folder = module.origin instanceof OnDisk onDisk
                ? onDisk.folder().toAbsolutePath().normalize().toString().replace('\\', '/')
                : "";
        config.enter(folder, module.path());
    }

    /** Follows the imports of one module. */
    private final class Importer implements ImportListener {
        private final LoadedModule importer;
        private final @Nullable Span userImport;

        Importer(LoadedModule importer, @Nullable Span userImport) {
            this.importer = importer;
            this.userImport = userImport;
        }

        @Override
        public void module(String path, Span span, boolean isPublic) {
            Origin origin = finder.find(path, importer.origin, span, diagnostics);
            if (origin == null) {
                if (!namesModuleFile(path, span)) {
                    reportMissing(path, span, isPublic);
                }
                return;
            }
            LoadedModule module = known(origin);
            module = module != null ? module : read(origin, path, span);
            if (module == null) {
                importer.lacksNames = true;
                return;
            }
            imported.add(module);
            importer.found.add(new Module.Import(ModulePaths.lastPart(path), module, span, isPublic));
        }

        @Override
        public void file(String path, Span span) {
            if (!namesModuleFile(path, span)
                    || !files.findIgnoringCase(folder(), path).isEmpty()) {
                Path file = fileImports.importFile(folder(), path, span);
                if (file != null && path.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    finder.addLibrary(file);
                }
            }
        }

        private boolean namesModuleFile(String written, Span span) {
            String meant = ModulePaths.ofFileName(written);
            return meant != null && importer.fileNamed.add(new Module.FileNamedImport(meant, span));
        }

        @Override
        public void include(String request, Span span) {
            includes.add(IncludeRequest.parse(folder(), request, span, diagnostics));
        }

        private Path folder() {
            if (importer.origin instanceof OnDisk onDisk) {
                return onDisk.folder();
            }
            throw new IllegalStateException("the standard module " + importer + " names a file");
        }

        private @Nullable LoadedModule read(Origin origin, String written, Span span) {
            if (depth >= MAX_IMPORT_DEPTH) {
                diagnostics.report(Diagnostic.error(span, ImportMessage.IMPORTS_TOO_DEEP, MAX_IMPORT_DEPTH));
                return null;
            }
            LoadedModule module;
            if (origin instanceof OnDisk onDisk) {
                SourceFile source = SourceReader.read(files, onDisk.file(), span, diagnostics);
                if (source == null) {
                    return null;
                }
                module = register(
                        ModulePaths.withoutRepeat(onDisk.prefix() + ModulePaths.lastPart(written)), source, origin);
            } else {
                String file = ((Standard) origin).file();
                module = register(standard.pathOf(file), standard.sources.read(file), origin);
            }
            chains.imported(module.source, span);
            preprocess(module, !module.isStandard() ? null : userImport != null ? userImport : span);
            enter(importer);
            return module;
        }

        /** The original passes over such an import, so old code has many that nothing needs. */
        private void reportMissing(String path, Span span, boolean isPublic) {
            Diagnostic error = finder.notFound(path, importer.origin, span);
            if (options.pedantic() && !options.lenient()) {
                diagnostics.report(error);
                importer.lacksNames = true;
            } else {
                diagnostics.report(error.withSeverity(Severity.WARNING), List.of(ImportMessage.MODULE_NOT_FOUND, path));
                importer.missing.add(new Module.MissingImport(path, span, isPublic));
            }
        }
    }
}
