package org.monkeyc.gradle;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.monkeyc.api.BuildState;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;

/** What the tasks share: the compiler's options and inputs, and its diagnostics. */
public abstract class CompilerTask extends DefaultTask {
    private final MonkeyExtension options = getProject().getExtensions().getByType(MonkeyExtension.class);
    private final FileCollection modulePath = getProject().files((Callable<Object>) options::getModulePath);
    private final FileCollection sources = getProject().files((Callable<Object>) this::besideMainFile);
    private final ConfigurableFileCollection classPath = getProject().files();
    private final ConfigurableFileCollection resources = getProject().files();
    private final File record = new File(getTemporaryDir(), "inputs.state");

    /** The sources and data in and below the main file's folder. */
    @InputFiles
    public FileCollection getSources() {
        return sources;
    }

    @InputFiles
    public FileCollection getModulePath() {
        return modulePath;
    }

    @Classpath
    public ConfigurableFileCollection getClassPath() {
        return classPath;
    }

    /** Those folders of the class path whose files the loaders see. */
    @InputFiles
    public ConfigurableFileCollection getResources() {
        return resources;
    }

    @Input
    public String getOptions() {
        return options.describe() + modulePath.getFiles();
    }

    /** An import may name any file at all, so what the last run has read counts as well as the declared inputs. */
    final void watchFilesRead() {
        getOutputs().upToDateWhen(new Unchanged(record));
    }

    final Compilation compilation() throws IOException {
        new BuildState(record.toPath(), "").forget();
        Compilation compilation = options.compilation();
        modulePath.forEach(entry -> compilation.modulePath(entry.toPath()));
        for (File entry : classPath.filter(File::exists)) {
            if (resources.contains(entry)) {
                compilation.resources(entry.toPath());
            } else {
                compilation.classPath(entry.toPath());
            }
        }
        return compilation;
    }

    /** Shows the problems, and fails the task if one is an error. */
    final void conclude(Result result) throws IOException {
        for (Problem problem : result.problems()) {
            if (problem.kind() == Problem.Kind.ERROR) {
                getLogger().error("{}", problem.rendered().stripTrailing());
            } else {
                getLogger().warn("{}", problem.rendered().stripTrailing());
            }
        }
        if (!result.succeeded()) {
            throw new GradleException(
                    "The Monkey code has errors", result.crash().orElse(null));
        }
        new BuildState(record.toPath(), "").remember(result.filesRead(), List.of());
    }

    private Object besideMainFile() {
        return getProject()
                .fileTree(options.getMainFile().getParentFile())
                .include("**/*.monkey", "**/*.cxs", "**/*.data/**");
    }

    /** A class, because Gradle's configuration cache has to store it. */
    private static final class Unchanged implements Spec<Task> {
        private final File record;

        Unchanged(File record) {
            this.record = record;
        }

        @Override
        public boolean isSatisfiedBy(Task task) {
            try {
                return new BuildState(record.toPath(), "").isCurrent();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
