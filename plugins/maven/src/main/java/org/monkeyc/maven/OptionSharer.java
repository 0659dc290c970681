package org.monkeyc.maven;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The goals that the packaging runs must see the program as {@code package} does. So unless they have options of their
 * own, they get those of its execution.
 */
public final class OptionSharer extends AbstractMavenLifecycleParticipant {
    /** For each such execution, the parameters of {@code package} that its goal lacks, of which Maven would warn. */
    private static final Map<String, List<String>> UNKNOWN_PARAMETERS = Map.of(
            "default-check", List.of("thin", "runtimeJar"),
            "default-test", List.of("thin", "runtimeJar", "library"));

    @Override
    public void afterProjectsRead(MavenSession session) {
        for (MavenProject project : session.getProjects()) {
            Plugin plugin = project.getPlugin(Reactor.PLUGIN);
            if (plugin != null) {
                plugin.getExecutions().stream()
                        .filter(it -> it.getGoals().contains("package") && !"none".equals(it.getPhase()))
                        .reduce((chosen, next) -> next.getId().equals("default-package") ? next : chosen)
                        .ifPresent(packaging -> share(packaging, plugin));
            }
        }
    }

    private static void share(PluginExecution packaging, Plugin plugin) {
        if (!isConfiguredApart(packaging, plugin)) {
            return;
        }
        for (PluginExecution execution : plugin.getExecutions()) {
            List<String> unknown = UNKNOWN_PARAMETERS.get(execution.getId());
            if (unknown != null && !isConfiguredApart(execution, plugin)) {
                Xpp3Dom options = new Xpp3Dom("configuration");
                for (Xpp3Dom option : ((Xpp3Dom) packaging.getConfiguration()).getChildren()) {
                    if (!unknown.contains(option.getName())) {
                        options.addChild(new Xpp3Dom(option));
                    }
                }
                execution.setConfiguration(options);
            }
        }
    }

    private static boolean isConfiguredApart(PluginExecution execution, Plugin plugin) {
        return execution.getConfiguration() != null
                && !Objects.equals(execution.getConfiguration(), plugin.getConfiguration());
    }
}
