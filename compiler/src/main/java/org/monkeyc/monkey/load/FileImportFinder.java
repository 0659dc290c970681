package org.monkeyc.monkey.load;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** Finds the native code, libraries and data that a program names in quotes. */
final class FileImportFinder {
    /** Beyond any real data folder; it stops a folder that links to itself. */
    private static final int MAX_FOLDER_DEPTH = 12;

    /** What {@code ${TARGET}} is likely to have put in a name. */
    private static final List<String> TARGETS = List.of("jvm", "glfw", "stdcpp", "html5");

    private final SourceFiles files;
    private final boolean isLenient;
    private final TargetChains chains;
    private final Diagnostics diagnostics;
    private final Map<Path, FileImport> found = new LinkedHashMap<>();
    private final List<FileImport> included = new ArrayList<>();

    FileImportFinder(SourceFiles files, boolean isLenient, TargetChains chains, Diagnostics diagnostics) {
        this.files = files;
        this.isLenient = isLenient;
        this.chains = chains;
        this.diagnostics = diagnostics;
    }

    /** Each imported file once, in order of first mention, and then the included ones. */
    List<FileImport> all() {
        List<FileImport> all = new ArrayList<>(found.values());
        all.addAll(included);
        return List.copyOf(all);
    }

    /** Gives the file, if it was found. */
    @Nullable
    Path importFile(Path folder, String name, Span span) {
        if (isForAnotherTarget(extension(name))) {
            return null;
        }
        Path file = find(folder, orAndroidVersion(folder, name, span), span);
        if (file != null && files.isFolder(file)) {
            diagnostics.report(Diagnostic.error(span, ImportMessage.IMPORT_OF_FOLDER, name));
        } else if (file != null) {
            add(new FileImport(file, true, span));
        }
        return file;
    }

    /** Android is the original's only target in Java, so its file stands in for one that another target lacks. */
    private String orAndroidVersion(Path folder, String name, Span span) {
        if (extension(name).equals("java") && !exists(folder, name)) {
            for (String target : TARGETS) {
                String forAndroid = name.replace(target, "android");
                if (exists(folder, forAndroid)) {
                    chains.importedForAndroid(span);
                    return forAndroid;
                }
            }
        }
        return name;
    }

    private boolean exists(Path folder, String name) {
        return files.findExact(folder, name) != null
                || !files.findIgnoringCase(folder, name).isEmpty();
    }

    void include(IncludeRequest request) {
        boolean isNative = request.extensions().isEmpty()
                ? isForAnotherTarget(extension(request.name()))
                : request.extensions().stream().allMatch(FileImportFinder::isForAnotherTarget);
        if (isNative) {
            return;
        }
        Path source = find(request.folder(), request.name(), request.span());
        if (source != null) {
            String name = request.destination() + (files.isFile(source) ? source.getFileName() : "");
            collect(request, source, name, request.takesFolders() ? MAX_FOLDER_DEPTH : 1);
        }
    }

    private void collect(IncludeRequest request, Path path, String place, int depth) {
        if (files.isFile(path)) {
            if (request.extensions().isEmpty() || request.extensions().contains(extension(place))) {
                included.add(new FileImport(path, true, request.span(), place));
            }
        } else if (depth > 0) {
            String prefix = place.isEmpty() || place.endsWith("/") ? place : place + "/";
            for (String name : files.list(path)) {
                Path child = name.startsWith(".") ? null : files.findExact(path, name);
                if (child != null) {
                    collect(request, child, prefix + name, depth - 1);
                }
            }
        }
    }

    private @Nullable Path find(Path folder, String name, Span span) {
        Path exact = files.findExact(folder, name);
        if (exact != null) {
            return exact;
        }
        List<Path> similar = files.findIgnoringCase(folder, name);
        if (similar.size() == 1) {
            diagnostics.report(Diagnostic.warning(span, ImportMessage.LETTER_CASE, name)
                    .withHint(ImportMessage.REAL_SPELLING, similar.get(0)));
            return similar.get(0);
        }
        if (similar.isEmpty()) {
            reportMissing(folder, name, span);
        } else {
            diagnostics.report(Diagnostic.error(span, ImportMessage.TWO_FILES, name, similar.get(0), similar.get(1)));
        }
        return null;
    }

    private void reportMissing(Path folder, String name, Span span) {
        Diagnostic error = Diagnostic.error(span, ImportMessage.IMPORTED_FILE_NOT_FOUND, name);
        Path wanted;
        try {
            wanted = folder.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            diagnostics.report(error);
            return;
        }
        error = error.withNote(null, ImportMessage.LOOKED_FOR, wanted);
        // Another target's branch is given up only if its native code is reached, which the linker will find.
        if (isLenient
                || (extension(name).equals("java") && !chains.causesOf(span).isEmpty())) {
            diagnostics.report(error.withSeverity(Severity.WARNING));
            add(new FileImport(wanted, false, span));
            return;
        }
        List<String> neighbours = new ArrayList<>(files.list(wanted.resolveSibling("")));
        neighbours.removeIf(neighbour -> !extension(neighbour).equals(extension(name)));
        String similar = Spelling.closest(String.valueOf(wanted.getFileName()), neighbours);
        diagnostics.report((similar == null ? error : error.withHint(ImportMessage.DID_YOU_MEAN_MODULE, similar))
                .withNote(null, ImportMessage.LENIENT_FILE));
    }

    private void add(FileImport file) {
        found.putIfAbsent(files.identity(file.path()), file);
    }

    /** Native code in the languages of the original's other targets, which no JVM build could use. */
    private static boolean isForAnotherTarget(String extension) {
        return switch (extension) {
            case "c", "cc", "cpp", "cxx", "h", "hpp", "m", "mm", "cs", "js", "as", "bmx", "a", "lib", "o" -> true;
            default -> false;
        };
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
