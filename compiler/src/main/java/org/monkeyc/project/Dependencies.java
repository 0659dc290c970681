package org.monkeyc.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ProjectMessage;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** Adds to a compilation what a project needs, and what the modules that it names need in turn. */
final class Dependencies {
    /**
     * A {@code monkey.toml} whose needs are to be met.
     *
     * @param module the name of the module that it describes; empty for the project
     * @param repository the fetched one that it lies in, and may not reach out of
     */
    private record User(
            String module, Manifest manifest, @Nullable Path repository) {}

    /** The place that a module's name stands for, and who said so. */
    private record Choice(Path place, Span span, boolean isProjects) {}

    private final Compilation compilation;
    private final Cache cache;
    private final Consumer<String> progress;
    private final SourceFiles files = new SourceFiles();
    private final List<User> users = new ArrayList<>();
    private final Map<String, Choice> choices = new HashMap<>();

    Dependencies(Compilation compilation, Cache cache, Consumer<String> progress) {
        this.compilation = compilation;
        this.cache = cache;
        this.progress = progress;
    }

    /** Goes breadth first, so that what is nearer to the project comes earlier and wins. */
    void addAll(Manifest project) {
        List<Setting> libraries = new ArrayList<>();
        users.add(new User("", project, null));
        for (int i = 0; i < users.size(); i++) {
            User user = users.get(i);
            Manifest manifest = user.manifest();
            compilation.dependOn(manifest.file());
            for (Manifest.Module module : manifest.modules()) {
                add(module, user);
            }
            for (Setting folder : manifest.values().parts(Key.MODPATH)) {
                compilation.modulePath(resolve(folder, user));
            }
            for (Setting entry : manifest.values().parts(Key.CLASSPATH)) {
                addToClassPath(entry, user);
            }
            libraries.addAll(manifest.javaLibraries());
        }
        for (Path jar : JavaLibraries.resolve(libraries, cache, progress)) {
            compilation.classPath(jar);
        }
    }

    /** Windows has no path with a star in it. */
    private void addToClassPath(Setting entry, User user) {
        if (!entry.text().endsWith("/*")) {
            compilation.classPath(resolve(entry, user));
            return;
        }
        Path folder =
                user.manifest().resolve(entry.text().substring(0, entry.text().length() - 1));
        for (String name : files.list(confined(folder, entry, user.repository()))) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                compilation.classPath(folder.resolve(name));
            }
        }
    }

    private void add(Manifest.Module module, User user) {
        Choice earlier = choices.get(module.name());
        if (earlier != null && (earlier.isProjects() || module.name().equals(user.module()))) {
            return;
        }
        Setting path = module.values().get(Key.PATH);
        Path top = path != null ? resolve(path, user) : fetch(module, user);
        Path repository = path != null ? user.repository() : top;
        Setting folder = module.values().get(Key.FOLDER);
        Path place = folder == null
                ? top
                : confined(top.resolve(folder.text().replace('\\', '/')).normalize(), folder, repository);
        if (!exists(place)) {
            throw ProjectException.of(
                    Diagnostic.error(module.span(), ProjectMessage.NO_MODULE_THERE, module.name(), place));
        }
        if (earlier == null) {
            choices.put(
                    module.name(),
                    new Choice(place, module.span(), user.module().isEmpty()));
            compilation.module(module.name(), open(module.name(), top, place, repository));
        } else if (!files.identity(earlier.place()).equals(files.identity(place))) {
            throw ProjectException.of(Diagnostic.error(module.span(), ProjectMessage.MODULE_CONFLICT, module.name())
                    .withNote(earlier.span(), ProjectMessage.OTHER_VERSION)
                    .withHint(ProjectMessage.CHOOSE_VERSION));
        }
    }

    /** Takes up the module's own {@code monkey.toml}, if it has one, and gives where its code is. */
    private Path open(String name, Path top, Path place, @Nullable Path repository) {
        Path own = place.resolve(Project.FILE_NAME);
        Path file = exists(own) ? own : top.resolve(Project.FILE_NAME);
        if (!exists(file)) {
            return place;
        }
        User user = new User(name, ManifestReader.read(file, files, cache), repository);
        Setting mainKey = user.manifest().values().get(Key.MAIN);
        Path main = mainKey == null ? null : resolve(mainKey, user);
        if (!exists(own) && main != null && !Project.absolute(main).startsWith(Project.absolute(place))) {
            // It describes another part of the repository.
            return place;
        }
        users.add(user);
        for (String extension : List.of(".monkey", ".cxs")) {
            if (exists(place.resolve(name + extension))
                    || exists(place.resolve(name).resolve(name + extension))) {
                return place;
            }
        }
        return main != null && exists(main) ? main : place;
    }

    private Path fetch(Manifest.Module module, User user) {
        String url = module.values().text(Key.GIT);
        Setting git = module.values().get(Key.GIT);
        if (git != null && !ValueForms.isRemote(url)) {
            url = Project.absolute(resolve(git, user)).toString();
        }
        String commit = module.values().text(Key.REV).toLowerCase(Locale.ROOT);
        Path folder = cache.folder().resolve("git").resolve(folderName(url)).resolve(commit);
        if (!exists(folder)) {
            try {
                GitFetch.into(folder, module.name(), url, commit, progress);
            } catch (IOException e) {
                throw ProjectException.of(Diagnostic.error(
                        module.span(), ProjectMessage.CANNOT_FETCH_MODULE, module.name(), JavaLibraries.reason(e)));
            }
        }
        return folder;
    }

    /** Messages show it, so it begins with the repository's name. */
    private static String folderName(String url) {
        String last = new File(url).getName();
        StringBuilder name = new StringBuilder();
        for (char c : (last.endsWith(".git") ? last.substring(0, last.lastIndexOf('.')) : last).toCharArray()) {
            name.append(c < 128 && Character.isLetterOrDigit(c) ? c : '-');
        }
        return name + "-" + Integer.toHexString(url.hashCode());
    }

    private static Path resolve(Setting path, User user) {
        return confined(user.manifest().resolve(path.text()), path, user.repository());
    }

    private static Path confined(Path path, Setting written, @Nullable Path repository) {
        if (repository != null && !Project.absolute(path).startsWith(Project.absolute(repository))) {
            throw ProjectException.of(
                    Diagnostic.error(written.span(), ProjectMessage.PATH_LEAVES_MODULE, written.text()));
        }
        return path;
    }

    private static boolean exists(Path path) {
        return path.toAbsolutePath().toFile().exists();
    }
}
