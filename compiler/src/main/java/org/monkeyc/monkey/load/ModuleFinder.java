package org.monkeyc.monkey.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.monkey.load.LoadedModule.OnDisk;
import org.monkeyc.monkey.load.LoadedModule.Origin;
import org.monkeyc.monkey.load.LoadedModule.Standard;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** Finds the file that an Import means: beside the importer, in the project, on the module path, or standard. */
final class ModuleFinder {
    private final MonkeyOptions options;
    private final SourceFiles files;
    private final StandardLibrary standard;
    private final Path project;

    ModuleFinder(MonkeyOptions options, SourceFiles files, StandardLibrary standard) {
        this.options = options;
        this.files = files;
        this.standard = standard;
        this.project = options.mainFile().resolveSibling("");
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
        OnDisk exact = search(path, from, false, span, diagnostics);
        // A program called mojo.monkey does not mean itself.
        if (exact != null && (standardFile == null || !exact.file().equals(from.file()))) {
            return exact;
        }
        if (standardFile != null) {
            return new Standard(standardFile);
        }
        OnDisk similar = search(path, from, true, span, diagnostics);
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
        List<Path> folders = importer instanceof OnDisk from ? folders(from) : List.of();
        String similar = suggest(path, folders);
        List<String> places = new ArrayList<>();
        for (Path folder : folders) {
            places.add(folder.toString().isEmpty() ? "." : folder.toString());
        }
        List<String> names = new ArrayList<>();
        for (String extension : ModulePaths.extensions(options.cerberus())) {
            names.addAll(ModulePaths.files(path.replace('.', '/'), extension));
        }
        String where = places.isEmpty()
                ? "the standard modules"
                : "'" + String.join("', '", places) + "' and the standard modules";
        error = error.withNote(null, ImportMessage.SEARCHED, String.join(" or ", names), where);
        return similar != null
                ? error.withHint(ImportMessage.DID_YOU_MEAN_MODULE, similar)
                : error.withHint(ImportMessage.ADD_MODULE_PATH);
    }

    boolean isInProject(Path file) {
        return file.toAbsolutePath()
                .normalize()
                .startsWith(project.toAbsolutePath().normalize());
    }

    private List<Path> folders(OnDisk importer) {
        List<Path> folders = new ArrayList<>();
        folders.add(importer.folder());
        if (!project.equals(importer.folder())) {
            folders.add(project);
        }
        folders.addAll(options.modulePath());
        return folders;
    }

    private @Nullable OnDisk search(
            String path, OnDisk importer, boolean ignoreCase, @Nullable Span span, Diagnostics diagnostics) {
        List<Path> folders = folders(importer);
        for (int i = 0; i < folders.size(); i++) {
            for (String extension : ModulePaths.extensions(options.cerberus())) {
                List<String> names = ModulePaths.files(path.replace('.', '/'), extension);
                List<Path> plain = matches(folders.get(i), names.get(0), ignoreCase);
                List<Path> all = new ArrayList<>(plain);
                all.addAll(matches(folders.get(i), names.get(1), ignoreCase));
                if (all.size() > 1) {
                    diagnostics.report(
                            Diagnostic.error(span, ImportMessage.TWO_MODULE_FILES, path, all.get(0), all.get(1))
                                    .withHint(ImportMessage.RENAME_ONE));
                }
                if (!all.isEmpty()) {
                    String prefix = (i == 0 ? importer.prefix() : "")
                            + (plain.isEmpty() ? path + "." : ModulePaths.prefix(path));
                    return new OnDisk(all.get(0), prefix, isInProject(all.get(0)));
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
    private @Nullable String suggest(String path, List<Path> folders) {
        String prefix = ModulePaths.prefix(path);
        List<String> standardPaths = new ArrayList<>();
        for (String standardPath : standard.all().keySet()) {
            standardPaths.add(ModuleParts.shownPath(standardPath));
        }
        List<String> neighbours = new ArrayList<>();
        for (String candidate : standardPaths) {
            if (ModulePaths.prefix(candidate).equals(prefix)) {
                neighbours.add(ModulePaths.lastPart(candidate));
            }
        }
        for (Path root : folders) {
            Path folder = prefix.isEmpty() ? root : files.findExact(root, prefix.replace('.', '/'));
            if (folder != null) {
                addModulesIn(folder, neighbours);
            }
        }
        String last = ModulePaths.lastPart(path);
        String similar = Spelling.closest(last, neighbours);
        if (similar != null) {
            return prefix + similar;
        }
        for (String candidate : standardPaths) {
            if (ModulePaths.lastPart(candidate).equals(last)) {
                return candidate;
            }
        }
        return null;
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
