package org.monkeyc.maven;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.monkeyc.api.Choices;

/** Adds a Monkey library to a Java project's classes, before javac runs, so that the Java code can call it. */
@Mojo(
        name = "compile",
        defaultPhase = LifecyclePhase.PROCESS_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class CompileMojo extends CompilerMojo {
    @Override
    void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (project.getArtifacts().stream()
                .noneMatch(artifact -> artifact.getArtifactId().equals("monkey-runtime"))) {
            throw new MojoFailureException(
                    "A Monkey library needs its runtime: add the dependency org.monkeyc:monkey-runtime:"
                            + Choices.version());
        }
        // The classes are made apart, so that it is known which are ours when some have to go.
        Path staged = buildFolder().resolve("monkeyc").resolve(execution.getExecutionId() + "-classes");
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        List<String> dependencies = new ArrayList<>(project.getCompileClasspathElements());
        dependencies.remove(project.getBuild().getOutputDirectory());
        build(staged, dependencies, "", compilation -> {
            withdraw(staged, classes);
            return compilation.library(true).writeClasses(staged);
        });
        for (Path name : filesUnder(staged)) {
            Path copy = classes.resolve(name);
            if (!Files.exists(copy) || Files.mismatch(staged.resolve(name), copy) >= 0) {
                Files.createDirectories(copy.resolveSibling(""));
                Files.copy(staged.resolve(name), copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static void withdraw(Path staged, Path classes) {
        try {
            for (Path name : filesUnder(staged)) {
                Files.deleteIfExists(classes.resolve(name));
                Files.delete(staged.resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> filesUnder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }
}
