package org.monkeyc.gradle;

import java.io.File;
import java.io.IOException;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Builds the executable jar, which includes the project's Java classes, its resources and its dependencies. */
public class MonkeyJar extends CompilerTask {
    private final Property<File> jarFile = getProject().getObjects().property(File.class);

    @OutputFile
    public File getJarFile() {
        return jarFile.get();
    }

    public void setJarFile(File file) {
        jarFile.set(file);
    }

    @TaskAction
    public void build() throws IOException {
        conclude(compilation().writeJar(getJarFile().toPath()));
    }

    Property<File> jarFile() {
        return jarFile;
    }
}
