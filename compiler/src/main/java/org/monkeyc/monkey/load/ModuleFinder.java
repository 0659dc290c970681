package org.monkeyc.monkey.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.monkey.load.LoadedModule.OnDisk;
import org.monkeyc.monkey.load.LoadedModule.Origin;
import org.monkeyc.monkey.load.LoadedModule.Standard;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.ModuleRoot;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/**
 * Finds the file that an Import means: beside the importer, in the project, on the module path, standard, or
 * in a Java library.
 */
final class ModuleFinder {
    private final MonkeyOptions options;
    private final SourceFiles files;
    private final StandardLibrary standard;
    private final Path project;
    private final List<Place> modulePath = new ArrayList<>();
    private final Set<Path> libraries;

    ModuleFinder(MonkeyOptions options, SourceFiles files, StandardLibrary standard, Diagnostics diagnostics) {
        this.options = options;
        this.files = files;
        this.standard = standard;
        this.project = options.mainFile().resolveSibling("");
        this.libraries = new LinkedHashSet<>(options.classPath());
        for (ModuleRoot root : options.modulePath()) {
            try {
                modulePath.add(Place.of(root, files));
            } catch (IOException e) {
                diagnostics.report(Diagnostic.warning(
                        null, ImportMessage.UNREADABLE_ARCHIVE, root.path(), String.valueOf(e.getMessage())));
            }
        }
    }

    /** Reports an ambiguous or wrongly capitalised import at {@code span}, but not a missing one. */
    @Nullable
    Origin find(String path, Origin importer, @Nullable Span span, Diagnostics diagnostics) {
        if (!(importer instanceof OnDisk from)) {
            String file = standard.findFrom(((Standard) importer).file(), path);
            return file == null ? null : new Standard(file);
        }
        String standardFile = standard.find(path);
        if (standardFile != null && standard.implicitFiles().contains(standardFile)) {
            return new Standard(standardFile);
        }
        OnDisk exact = search(path, places(from), false, span, diagnostics);
        // A program called mojo.monkey does not mean itself.
        if (exact != null && (standardFile == null || !exact.file().equals(from.file()))) {
            return exact;
        }
        if (standardFile != null) {
            return new Standard(standardFile);
        }
        OnDisk inLibrary = search(path, libraryPlaces(), false, span, diagnostics);
        if (inLibrary != null) {
            return inLibrary;
        }
        OnDisk similar = search(path, places(from), true, span, diagnostics);
        String lowerCase = standard.find(path.toLowerCase(Locale.ROOT));
        if (similar == null && lowerCase == null) {
            return null;
        }
        diagnostics.report(Diagnostic.warning(span, ImportMessage.LETTER_CASE, path)
                .withHint(ImportMessage.REAL_SPELLING, similar != null ? similar.file() : String.valueOf(lowerCase)));
        return similar != null ? similar : new Standard(String.valueOf(lowerCase));
    }

    /** The error for a module that {@link #find} did not find. */
    Diagnostic notFound(String path, Origin importer, Span span) {
        Diagnostic error = Diagnostic.error(span, ImportMessage.MODULE_NOT_FOUND, path);
        List<Place> places = importer instanceof OnDisk from ? places(from) : List.of();
        String similar = suggest(path, places);
        List<String> folders = new ArrayList<>();
        for (Place place : places) {
            if (place.folderOf(path + ".") != null) {
                folders.add(
                        place.folder().toString().isEmpty()
                                ? "."
                                : place.folder().toString());
            }
        }
        List<String> names = new ArrayList<>();
        for (String extension : ModulePaths.extensions(options.cerberus())) {
            names.addAll(ModulePaths.files(path.replace('.', '/'), extension));
        }
        String where = folders.isEmpty()
                ? "the standard modules"
                : "'" + String.join("', '", folders) + "' and the standard modules";
        error = error.withNote(null, ImportMessage.SEARCHED, String.join(" or ", names), where);
        return similar != null
                ? error.withHint(ImportMessage.DID_YOU_MEAN_MODULE, similar)
                : error.withHint(ImportMessage.ADD_MODULE_PATH);
    }

    boolean isInProject(Path file) {
        return !files.isInArchive(file)
                && file.toAbsolutePath()
                        .normalize()
                        .startsWith(project.toAbsolutePath().normalize());
    }

    /** Modules may also come from a jar that the program has imported. */
    void addLibrary(Path jar) {
        libraries.add(jar);
    }

    private List<Place> places(OnDisk importer) {
        List<Place> places = new ArrayList<>();
        places.add(new Place.Folder(importer.folder(), importer.prefix()));
        if (!project.equals(importer.folder())) {
            places.add(new Place.Folder(project, ""));
        }
        places.addAll(modulePath);
        return places;
    }

    /** These are opened only for an import that nothing else answers, as most hold only classes. */
    private List<Place> libraryPlaces() {
        List<Place> places = new ArrayList<>();
        for (Path library : libraries) {
            try {
                places.add(new Place.Folder(files.isFile(library) ? files.mount(library) : library, ""));
            } catch (IOException expected) {
                // The class path reports it.
            }
        }
        return places;
    }

    private @Nullable OnDisk search(
            String path, List<Place> places, boolean ignoreCase, @Nullable Span span, Diagnostics diagnostics) {
        for (Place place : places) {
            for (String extension : ModulePaths.extensions(options.cerberus())) {
                List<OnDisk> all = new ArrayList<>();
                for (Place.Candidate candidate : place.candidates(path, extension)) {
                    for (Path file : matches(place.folder(), candidate.file(), ignoreCase)) {
                        all.add(new OnDisk(file, candidate.prefix(), isInProject(file)));
                    }
                }
                if (all.size() > 1) {
                    diagnostics.report(Diagnostic.error(
                                    span,
                                    ImportMessage.TWO_MODULE_FILES,
                                    path,
                                    all.get(0).file(),
                                    all.get(1).file())
                            .withHint(ImportMessage.RENAME_ONE));
                }
                if (!all.isEmpty()) {
                    return all.get(0);
                }
            }
        }
        return null;
    }

    private List<Path> matches(Path folder, String name, boolean ignoreCase) {
        Path exact = files.findExact(folder, name);
        List<Path> candidates =
                ignoreCase ? files.findIgnoringCase(folder, name) : exact == null ? List.of() : List.of(exact);
        List<Path> found = new ArrayList<>(1);
        for (Path candidate : candidates) {
            if (files.isFile(candidate)) {
                found.add(candidate);
            }
        }
        return found;
    }

    /** A module with nearly this path, or else a standard one with the same last name in another package. */
    private @Nullable String suggest(String path, List<Place> places) {
        String prefix = ModulePaths.prefix(path);
        String last = ModulePaths.lastPart(path);
        String similar = Spelling.closest(last, modulesBelow(prefix, places));
        if (similar != null) {
            return prefix + similar;
        }
        for (String candidate : standardPaths()) {
            if (ModulePaths.lastPart(candidate).equals(last)) {
                return candidate;
            }
        }
        return null;
    }

    /** What may follow a prefix such as {@code brl.} in an Import: the modules there, and the standard packages. */
    SortedSet<String> importable(String prefix, OnDisk importer) {
        SortedSet<String> names = new TreeSet<>(modulesBelow(prefix, places(importer)));
        for (String path : standardPaths()) {
            if (path.startsWith(prefix) && path.indexOf('.', prefix.length()) >= 0) {
                names.add(path.substring(prefix.length(), path.indexOf('.', prefix.length())));
            }
        }
        return names;
    }

    private List<String> standardPaths() {
        List<String> paths = new ArrayList<>();
        for (String path : standard.all().keySet()) {
            paths.add(ModuleParts.shownPath(path));
        }
        return paths;
    }

    private List<String> modulesBelow(String prefix, List<Place> places) {
        List<String> neighbours = new ArrayList<>();
        for (String candidate : standardPaths()) {
            if (ModulePaths.prefix(candidate).equals(prefix)) {
                neighbours.add(ModulePaths.lastPart(candidate));
            }
        }
        for (Place place : places) {
            String inside = place.folderOf(prefix);
            Path folder =
                    inside == null ? null : inside.isEmpty() ? place.folder() : files.findExact(place.folder(), inside);
            if (folder != null) {
                addModulesIn(folder, neighbours);
            } else if (prefix.isEmpty() && place instanceof Place.Named named) {
                neighbours.add(named.name());
            }
        }
        return neighbours;
    }

    private void addModulesIn(Path folder, List<String> names) {
        for (String name : files.list(folder)) {
            for (String extension : ModulePaths.extensions(options.cerberus())) {
                if (name.endsWith(extension)) {
                    names.add(ModulePaths.withoutExtension(name));
                } else if (files.findExact(folder, name + "/" + name + extension) != null) {
                    names.add(name);
                }
            }
        }
    }
}
