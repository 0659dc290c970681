package org.monkeyc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.CommandLines;

/** Packages the project, and runs its jar in the project's folder. In a reactor it runs only the programs. */
@Mojo(name = "run", threadSafe = true)
@Execute(phase = LifecyclePhase.PACKAGE)
public final class RunMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project.build.directory}/${project.build.finalName}.jar", readonly = true)
    private File jar;

    @Parameter(defaultValue = "${project.basedir}", readonly = true)
    private File folder;

    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    /** The program's arguments. As a property they are separated by commas. */
    @Parameter(property = "monkeyc.arguments")
    private List<String> arguments = List.of();

    /** Options for the program's JVM. */
    @Parameter(property = "monkeyc.jvmOptions")
    private List<String> jvmOptions = List.of();

    /** Ends a game after this many frames. */
    @Parameter(property = "monkeyc.frames")
    private @Nullable Integer frames;

    /** Saves a game's last frame in this PNG file. */
    @Parameter(property = "monkeyc.screenshot")
    private @Nullable File screenshot;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        // Maven has packaged a copy of the project, and those that depend on it look at the original.
        project.getArtifact()
                .setFile(project.getExecutionProject().getArtifact().getFile());
        try {
            if (session.getProjects().size() > 1 && !isWanted()) {
                getLog().info("Nothing to run in " + project.getArtifactId());
                return;
            }
            Process program =
                    new ProcessBuilder(command()).directory(folder).inheritIO().start();
            try {
                int status = program.waitFor();
                if (status != 0) {
                    throw new MojoFailureException("The program ended with status " + status);
                }
            } finally {
                program.destroy();
            }
        } catch (IOException e) {
            throw new MojoExecutionException("Cannot run " + jar, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("Interrupted while running " + jar, e);
        }
    }

    /** Parents and libraries are in a reactor only for the sake of a program. */
    private boolean isWanted() throws IOException {
        if (!Reactor.makesJar(project)
                || session.getProjectDependencyGraph().getDownstreamProjects(project, true).stream()
                        .anyMatch(Reactor::makesJar)) {
            return false;
        }
        try (JarFile made = new JarFile(jar)) {
            return made.getManifest().getMainAttributes().containsKey(Attributes.Name.MAIN_CLASS);
        }
    }

    private List<String> command() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (frames != null) {
            command.add("-Dmonkeyc.frames=" + frames);
        }
        if (screenshot != null) {
            command.add("-Dmonkeyc.screenshot=" + screenshot);
        }
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", jar.getPath()));
        command.addAll(arguments);
        return CommandLines.exactly(command);
    }
}
