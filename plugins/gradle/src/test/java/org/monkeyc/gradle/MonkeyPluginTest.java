package org.monkeyc.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.api.Project;
import org.gradle.api.tasks.JavaExec;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Applies the plugin in a recent Gradle, of which only the API is to be had. {@code .ci/gradle} runs whole builds. */
class MonkeyPluginTest {
    @Test
    void declaresItsInputsAndOutputsAndBuilds(@TempDir Path folder) throws IOException {
        Path sources = Files.createDirectories(folder.toRealPath().resolve("src/main/monkey"));
        Path main = Files.writeString(sources.resolve("main.monkey"), "Function Main()\nEnd\n");
        Project project = ProjectBuilder.builder()
                .withProjectDir(folder.toFile())
                .withGradleUserHomeDir(new File("target/gradle-home").getAbsoluteFile())
                .build();

        project.getPluginManager().apply("org.monkeyc");

        MonkeyJar jar = (MonkeyJar) project.getTasks().getByName("monkeyJar");
        assertThat(jar.getInputs().getFiles().getFiles()).contains(main.toFile());
        assertThat(jar.getOutputs().getFiles().getFiles()).containsExactly(jar.getJarFile());
        JavaExec run = (JavaExec) project.getTasks().getByName("monkeyRun");
        assertThat(run.getMainClass().get()).isEqualTo("monkey.Main");
        assertThat(run.getClasspath().getFiles()).containsExactly(jar.getJarFile());

        Files.createDirectories(jar.getJarFile().toPath().resolveSibling(""));
        jar.build();
        assertThat(jar.getJarFile()).isNotEmpty();
    }
}
