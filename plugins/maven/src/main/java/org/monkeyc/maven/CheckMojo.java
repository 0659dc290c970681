package org.monkeyc.maven;

import java.io.IOException;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Reports the errors in the Monkey code, after javac has made the classes that it may call. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.COMPILE,
        requiresDependencyResolution = ResolutionScope.RUNTIME,
        threadSafe = true)
public final class CheckMojo extends CompilerMojo {
    /** Checks the main file's public declarations, as for Java to call, with no Main. */
    @Parameter(property = "monkeyc.library", defaultValue = "false")
    private boolean library;

    @Override
    void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        String obstacle = Reactor.whyPackageKnowsBetter(session, project, execution);
        if (obstacle != null || (Reactor.isImplied(execution) && !mainFile.exists())) {
            getLog().warn("The Monkey code is not checked before the phase package, because "
                    + (obstacle != null ? obstacle : mainFile + " does not exist yet"));
            return;
        }
        // A check is stricter than a build about a file with no Main, so a library is built, in memory.
        build(
                buildFolder().resolve("monkeyc").resolve(execution.getExecutionId()),
                project.getRuntimeClasspathElements(),
                String.valueOf(library),
                compilation -> library ? compilation.library(true).compile() : compilation.check());
    }
}
