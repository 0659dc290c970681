package org.monkeyc.tools.resolver;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsBuildingRequest;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.filter.DependencyFilterUtils;
import org.eclipse.aether.util.repository.SimpleResolutionErrorPolicy;
import org.jspecify.annotations.Nullable;
import org.monkeyc.project.JavaResolver;

/** Resolves as {@code mvn} would, with the user's settings, but runs no plugin or extension. */
public final class Entry implements JavaResolver {
    /** By default the resolver's locks hold only within one JVM. */
    private static final Map<String, Object> FILE_LOCKS = Map.of(
            "aether.syncContext.named.factory", "file-lock",
            "aether.syncContext.named.nameMapper", "file-gav",
            "aether.syncContext.named.time", "600");

    @Override
    public List<Path> resolve(List<String> coordinates, Consumer<String> progress) throws IOException {
        progress.accept("resolving " + String.join(", ", coordinates));
        ContextOverrides overrides = ContextOverrides.create()
                .withUserSettings(true)
                .withMavenSystemHomeOverride(mavenHome())
                .configProperties(FILE_LOCKS)
                .transferListener(new Progress(progress))
                .build();
        try (Context maven = new StandaloneStaticRuntime().create(overrides)) {
            // Maven would remember a failure for a day, and monkeyc has no option to make it try again.
            DefaultRepositorySystemSession session = new DefaultRepositorySystemSession(maven.repositorySystemSession())
                    .setOffline(isOffline(maven))
                    .setResolutionErrorPolicy(new SimpleResolutionErrorPolicy(false, false));
            List<Dependency> wanted = coordinates.stream()
                    .map(text -> new Dependency(new DefaultArtifact(text), JavaScopes.COMPILE))
                    .toList();
            DependencyRequest request = new DependencyRequest(
                    new CollectRequest(wanted, List.of(), maven.remoteRepositories()),
                    DependencyFilterUtils.classpathFilter(JavaScopes.RUNTIME));
            return maven.repositorySystem().resolveDependencies(session, request).getArtifactResults().stream()
                    .map(ArtifactResult::getArtifact)
                    .filter(artifact -> List.of("jar", "zip").contains(artifact.getExtension()))
                    .map(artifact -> artifact.getFile().toPath().toAbsolutePath())
                    .toList();
        } catch (DependencyResolutionException | SettingsBuildingException | RuntimeException e) {
            throw new IOException(explain(e), e);
        }
    }

    /** MIMA applies every setting but this one. */
    private static boolean isOffline(Context maven) throws SettingsBuildingException {
        SettingsBuildingRequest request = new DefaultSettingsBuildingRequest()
                .setSystemProperties(System.getProperties())
                .setUserSettingsFile(maven.mavenUserHome().settingsXml().toFile());
        if (maven.mavenSystemHome() != null) {
            request.setGlobalSettingsFile(maven.mavenSystemHome().settingsXml().toFile());
        }
        return new DefaultSettingsBuilderFactory()
                .newInstance()
                .build(request)
                .getEffectiveSettings()
                .isOffline();
    }

    /** The first message says what was wanted, and often only the last says why it could not be had. */
    private static String explain(Throwable failure) {
        StringBuilder text = new StringBuilder();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = cause.getMessage();
            if (message != null && text.indexOf(message) < 0) {
                text.append(text.isEmpty() ? "" : ": ").append(message.strip());
            }
        }
        return text.isEmpty() ? failure.toString() : text.toString();
    }

    /** Where an installed Maven has its {@code conf/settings.xml}. */
    private static @Nullable Path mavenHome() throws IOException {
        String home = System.getenv().getOrDefault("MAVEN_HOME", "");
        if (!home.isEmpty()) {
            return Path.of(home);
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            File launcher = new File(folder, "mvn");
            if (launcher.isAbsolute() && launcher.isFile()) {
                return launcher.toPath().toRealPath().resolveSibling("..").normalize();
            }
        }
        return null;
    }
}
