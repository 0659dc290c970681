package org.monkeyc.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.source.SourceFiles;

/** The settings in a {@code monkey.toml}. Whatever reads or applies them may throw {@link ProjectException}. */
public final class Project {
    public static final String FILE_NAME = "monkey.toml";

    /** These say where a game's saves are, so another program must not inherit them. */
    private static final List<String> IDENTITY = List.of("GLFW_APP_LABEL", "GLFW_APP_PUBLISHER");

    private final Manifest manifest;
    private final Cache cache;

    Project(Path file, SourceFiles files, Cache cache) {
        this.manifest = ManifestReader.read(file, files, cache);
        this.cache = cache;
    }

    /** The nearest project at or above a folder. A repository is no part of a project that lies around it. */
    public static @Nullable Project find(Path folder) {
        for (Path at = absolute(folder); at != null; at = at.getParent()) {
            if (at.resolve(FILE_NAME).toFile().isFile()) {
                return new Project(shown(at).resolve(FILE_NAME), new SourceFiles(), Cache.ofUser());
            }
            if (at.resolve(".git").toFile().exists()) {
                break;
            }
        }
        return null;
    }

    /** The project that a source file lies in, wherever the working directory is. */
    public static @Nullable Project owning(Path file) {
        return find(file.resolveSibling(""));
    }

    /** The project that there would be if the folder had a {@code monkey.toml} with this text. */
    public static Project ofText(Path folder, String text) {
        Path file = folder.resolve(FILE_NAME);
        return new Project(file, new SourceFiles(Map.of(file, text)), Cache.ofUser());
    }

    /** The folder of {@code monkey.toml}. Like the other paths, it may be relative to the working directory. */
    public Path folder() {
        return manifest.folder();
    }

    /** What the jar is called: by default the main file's name without its extension. */
    public String name() {
        String name = manifest.values().text(Key.NAME);
        return name.isEmpty() ? stem(main()) : name;
    }

    public boolean hasMain() {
        return manifest.main() != null;
    }

    public Path main() {
        Path main = manifest.main();
        if (main == null) {
            throw ProjectException.of(Diagnostic.error(null, ProjectMessage.NO_MAIN_KEY, manifest.file())
                    .withHint(ProjectMessage.WRITE_KEY_AS, Key.MAIN.example));
        }
        return main;
    }

    /** The main file, for a command that is about to read it from the disk. */
    public Path existingMain() {
        Path main = main();
        Setting key = manifest.values().get(Key.MAIN);
        if (key != null && !absolute(main).toFile().isFile()) {
            throw ProjectException.of(Diagnostic.error(key.span(), ProjectMessage.NO_MAIN_THERE, main));
        }
        return main;
    }

    /**
     * Gives a compilation the project's options, and adds its modules and libraries behind any that it has. What is not
     * in the cache is fetched, and {@code progress} gets a line for each step of that.
     */
    public Compilation configure(Compilation compilation, Consumer<String> progress) {
        Manifest.Values values = manifest.values();
        Path main = manifest.main();
        Path file = compilation.mainFile();
        if (values.get(Key.LANG) != null && (main == null || extension(main).equals(extension(file)))) {
            compilation.language(values.text(Key.LANG));
        }
        if (values.get(Key.CONFIG) != null) {
            compilation.config(values.text(Key.CONFIG));
        }
        if (values.get(Key.LIKE) != null) {
            compilation.like(values.text(Key.LIKE));
        }
        compilation
                .pedantic(Boolean.parseBoolean(values.text(Key.PEDANTIC)))
                .lenient(Boolean.parseBoolean(values.text(Key.LENIENT)))
                .forgiving(Boolean.parseBoolean(values.text(Key.FORGIVING)));
        for (Setting define : values.parts(Key.DEFINES)) {
            if (!IDENTITY.contains(define.key()) || main == null || isSameFile(main, file)) {
                boolean isString = define.kind() == Setting.Kind.STRING;
                compilation.define(define.key(), isString ? "\"" + define.text() + "\"" : define.text());
            }
        }
        new Dependencies(compilation, cache, progress).addAll(manifest);
        return compilation;
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static String extension(Path file) {
        return String.valueOf(file.getFileName()).substring(stem(file).length());
    }

    private static boolean isSameFile(Path one, Path other) {
        SourceFiles files = new SourceFiles();
        return files.identity(one).equals(files.identity(other));
    }

    static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** Messages name the files of a project that is near by as the user would. */
    private static Path shown(Path folder) {
        Path here = absolute(Path.of(""));
        return here.startsWith(folder) || folder.startsWith(here) ? here.relativize(folder) : folder;
    }
}
