package org.monkeyc.gradle;

import java.io.File;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.plugins.JavaPlugin;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.JavaExec;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** The plugin {@code org.monkeyc}. It keeps to what Gradle 4.4, which Debian has, shares with the newer versions. */
public final class MonkeyPlugin implements Plugin<Project> {
    @Override
    public void apply(Project project) {
        project.getPluginManager().apply(JavaPlugin.class);
        project.getExtensions().create("monkey", MonkeyExtension.class, project.file("src/main/monkey/main.monkey"));
        SourceSetContainer sourceSets = (SourceSetContainer) project.property("sourceSets");
        SourceSet main = sourceSets.getByName("main");

        MonkeyJar jar = add(project, "monkeyJar", MonkeyJar.class, "build", "Builds the Monkey program's jar.");
        jar.jarFile().set(inBuildFolder(project, "monkey/" + project.getName() + ".jar"));
        compileAgainst(main, jar);
        project.getTasks().getByName("assemble").dependsOn(jar);

        MonkeyTest test = add(project, "monkeyTest", MonkeyTest.class, "verification", "Runs the Monkey tests.");
        test.reportFile().set(inBuildFolder(project, "test-results/monkeyTest/TEST-monkey.xml"));
        test.getTestSources().from(project.fileTree("src/test/monkey"));
        test.getResources().from((Callable<Object>) () -> main.getOutput().getResourcesDir());
        compileAgainst(sourceSets.getByName("test"), test);
        project.getTasks().getByName("check").dependsOn(test);

        JavaExec run = add(project, "monkeyRun", JavaExec.class, "application", "Runs the Monkey program.");
        run.classpath(jar);
        run.setStandardInput(System.in);
        run.jvmArgs("--enable-native-access=ALL-UNNAMED");
        run.setProperty(run.hasProperty("mainClass") ? "mainClass" : "main", "monkey.Main");
    }

    private static void compileAgainst(SourceSet sourceSet, CompilerTask task) {
        task.getClassPath().from((Callable<Object>) sourceSet::getRuntimeClasspath);
        task.getResources().from((Callable<Object>) () -> sourceSet.getOutput().getResourcesDir());
        task.watchFilesRead();
    }

    private static Provider<File> inBuildFolder(Project project, String name) {
        return project.provider(
                () -> project.getLayout().getBuildDirectory().file(name).get().getAsFile());
    }

    private static <T extends Task> T add(Project project, String name, Class<T> type, String group, String purpose) {
        T task = project.getTasks().create(name, type);
        task.setGroup(group);
        task.setDescription(purpose);
        return task;
    }
}
