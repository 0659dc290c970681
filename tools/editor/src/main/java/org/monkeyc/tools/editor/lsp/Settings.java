package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.project.Project;
import org.monkeyc.project.ProjectException;

/** The options with which a main file is read: the server's module path, and those of its {@code monkey.toml}. */
final class Settings {
    private final List<Path> modulePath;
    private final SourceTree sources;
    private final LanguageClient client;
    private final Set<String> shownFaults = ConcurrentHashMap.newKeySet();

    Settings(List<Path> modulePath, SourceTree sources, LanguageClient client) {
        this.modulePath = modulePath;
        this.sources = sources;
        this.client = client;
    }

    /** Null if the file is in no project, or in one that names no main file. */
    @Nullable
    Path projectMain(Path file) {
        try {
            Project project = Project.owning(file);
            return project == null ? null : project.main().toAbsolutePath().normalize();
        } catch (ProjectException e) {
            return null;
        }
    }

    /** A fault in {@code monkey.toml} is shown once, and the file is then read without it. */
    Compilation of(Path main) {
        Compilation compilation = Compilation.of(main);
        modulePath.forEach(compilation::modulePath);
        try {
            Project project = Project.owning(main);
            if (project != null) {
                project.configure(compilation, line -> client.logMessage(new MessageParams(MessageType.Info, line)));
            }
        } catch (ProjectException e) {
            String fault = String.valueOf(e.getMessage());
            if (shownFaults.add(fault)) {
                client.showMessage(new MessageParams(MessageType.Error, fault));
            }
        }
        if (!SourceTree.hasMain(Snapshot.EMPTY.read(main))) {
            addFoldersAbove(main, compilation);
        }
        return compilation;
    }

    /** A module may import its fellows by paths that start higher up, where its programs would be. */
    private void addFoldersAbove(Path module, Compilation compilation) {
        for (Path folder = module.getParent(); folder != null && sources.holds(folder); folder = folder.getParent()) {
            compilation.modulePath(folder);
            String name = String.valueOf(folder.getFileName());
            if (name.matches("[A-Za-z_]\\w*")) {
                compilation.module(name, folder);
            }
        }
    }
}
