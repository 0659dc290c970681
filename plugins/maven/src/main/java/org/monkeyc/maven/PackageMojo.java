package org.monkeyc.maven;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Builds the project's executable jar, which includes its Java classes, its resources and its dependencies. */
@Mojo(
        name = "package",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.RUNTIME,
        threadSafe = true)
public final class PackageMojo extends CompilerMojo {
    /** Builds the main file's public declarations for Java to call, with no Main. */
    @Parameter(property = "monkeyc.library", defaultValue = "false")
    private boolean library;

    /** Leaves the runtime out of the jar, and names it in the manifest. */
    @Parameter(property = "monkeyc.thin", defaultValue = "false")
    private boolean thin;

    /** Where a thin jar finds the runtime, from its own folder. */
    @Parameter(property = "monkeyc.runtimeJar", defaultValue = "monkey-runtime.jar")
    private String runtimeJar;

    @Override
    void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        Path jar = buildFolder().resolve(project.getBuild().getFinalName() + ".jar");
        build(jar, project.getRuntimeClasspathElements(), library + " " + thin + " " + runtimeJar, compilation -> {
            if (thin) {
                compilation.thin(runtimeJar);
            }
            return compilation.library(library).writeJar(jar);
        });
        project.getArtifact().setFile(jar.toFile());
    }
}
