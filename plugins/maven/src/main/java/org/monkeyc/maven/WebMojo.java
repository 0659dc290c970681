package org.monkeyc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.monkeyc.api.Choices;

/** Makes a static site that runs the program in a browser. */
@Mojo(
        name = "web",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.RUNTIME,
        threadSafe = true)
public final class WebMojo extends CompilerMojo {
    /** The folder of the site. */
    @Parameter(property = "monkeyc.webDirectory", defaultValue = "${project.build.directory}/web")
    private File webDirectory;

    @Parameter(defaultValue = "${plugin}", readonly = true, required = true)
    private PluginDescriptor plugin;

    private final RepositorySystem repositories;

    @Inject
    public WebMojo(RepositorySystem repositories) {
        this.repositories = repositories;
    }

    @Override
    void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        loadTool();
        Path site = webDirectory.toPath();
        String name = project.getName();
        build(
                site,
                project.getRuntimeClasspathElements(),
                site + " " + name,
                compilation -> compilation.writeSite(site, name, getLog()::info));
    }

    /** The tool is no dependency of the plugin, so that only those who use this goal download TeaVM. */
    private void loadTool() throws IOException {
        Dependency tool =
                new Dependency(new DefaultArtifact("org.monkeyc:monkeyc-web:" + Choices.version()), "runtime");
        CollectRequest wanted = new CollectRequest(List.of(tool), null, project.getRemotePluginRepositories());
        try {
            for (ArtifactResult found : repositories
                    .resolveDependencies(session.getRepositorySession(), new DependencyRequest(wanted, null))
                    .getArtifactResults()) {
                plugin.getClassRealm()
                        .addURL(found.getArtifact().getFile().toURI().toURL());
            }
        } catch (DependencyResolutionException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
