package org.monkeyc.maven;

import java.util.Objects;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginManagement;
import org.apache.maven.project.MavenProject;

/**
 * Maven runs a goal such as {@code monkeyc:run} in every project of a reactor, and fails in the first whose pom
 * does not say what the prefix stands for. This tells them all.
 */
public final class PrefixSharer extends AbstractMavenLifecycleParticipant {
    @Override
    public void afterProjectsRead(MavenSession session) {
        if (session.getGoals().stream().anyMatch(goal -> goal.startsWith("monkeyc:"))) {
            session.getProjects().stream()
                    .map(project -> project.getPlugin(Reactor.PLUGIN))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(plugin -> session.getProjects().forEach(project -> manage(plugin, project)));
        }
    }

    private static void manage(Plugin plugin, MavenProject project) {
        Build build = project.getBuild();
        if (build.getPluginManagement() == null) {
            build.setPluginManagement(new PluginManagement());
        }
        PluginManagement management = build.getPluginManagement();
        if (!management.getPluginsAsMap().containsKey(Reactor.PLUGIN)) {
            Plugin bare = new Plugin();
            bare.setGroupId(plugin.getGroupId());
            bare.setArtifactId(plugin.getArtifactId());
            bare.setVersion(plugin.getVersion());
            management.addPlugin(bare);
            management.flushPluginMap();
        }
    }
}
