package org.monkeyc.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** What the poms of a build say about this plugin. */
final class Reactor {
    static final String PLUGIN = "org.monkeyc:monkeyc-maven-plugin";
    private static final String PACKAGING = "monkey-app";

    private Reactor() {}

    /** Whether the packaging runs a goal, which the user then has not asked for. */
    static boolean isImplied(MojoExecution execution) {
        return execution.getExecutionId().equals("default-" + execution.getGoal());
    }

    /** Whether a project's jar is an executable one of ours, or at least may be. */
    static boolean makesJar(MavenProject project) {
        Plugin plugin = project.getPlugin(PLUGIN);
        return plugin != null
                && !project.getPackaging().equals("pom")
                && plugin.getExecutions().stream().anyMatch(it -> it.getGoals().contains("package"));
    }

    /** Why an implied goal would not see the program as the goal {@code package} will; null if it would. */
    static @Nullable String whyPackageKnowsBetter(MavenSession session, MavenProject project, MojoExecution goal) {
        if (!isImplied(goal)) {
            return null;
        }
        for (MavenProject needed : session.getProjectDependencyGraph().getUpstreamProjects(project, true)) {
            boolean isPackaged = needed.getArtifact().getFile() != null
                    && needed.getArtifact().getFile().isFile();
            if (needed.getPackaging().equals(PACKAGING) && !isPackaged) {
                return "it needs the jar of " + needed.getArtifactId() + ", which only the phase package makes";
            }
        }
        return null;
    }
}
