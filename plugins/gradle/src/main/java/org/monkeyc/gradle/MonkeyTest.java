package org.monkeyc.gradle;

import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.SkipWhenEmpty;
import org.gradle.api.tasks.TaskAction;
import org.monkeyc.api.TestReport;
import org.monkeyc.api.Tests;

/** Runs the Monkey tests. */
public class MonkeyTest extends CompilerTask {
    private final File workingFolder = getProject().getProjectDir();
    private final ConfigurableFileCollection testSources = getProject().files();
    private final Property<File> reportFile = getProject().getObjects().property(File.class);
    private List<String> filter = new ArrayList<>();
    private List<String> jvmOptions = new ArrayList<>();
    private int secondsPerTest = 60;

    /** The test files, and the modules beside them. */
    @InputFiles
    @SkipWhenEmpty
    public ConfigurableFileCollection getTestSources() {
        return testSources;
    }

    /** Only the tests whose names hold one of these texts run, unless there is none. */
    @Input
    public List<String> getFilter() {
        return filter;
    }

    public void setFilter(List<String> filter) {
        this.filter = filter;
    }

    @Input
    public List<String> getJvmOptions() {
        return jvmOptions;
    }

    public void setJvmOptions(List<String> jvmOptions) {
        this.jvmOptions = jvmOptions;
    }

    @Input
    public int getSecondsPerTest() {
        return secondsPerTest;
    }

    public void setSecondsPerTest(int secondsPerTest) {
        this.secondsPerTest = secondsPerTest;
    }

    /** The JUnit XML. */
    @OutputFile
    public File getReportFile() {
        return reportFile.get();
    }

    @TaskAction
    public void test() throws IOException, InterruptedException {
        List<File> files = testSources.getAsFileTree().getFiles().stream()
                .filter(file -> Tests.isTestFile(file.toPath()))
                .sorted()
                .toList();
        if (files.isEmpty()) {
            throw new GradleException("Monkey tests: no file is named like NAME_test.monkey");
        }
        Tests tests = Tests.of(compilation())
                .workingFolder(workingFolder.toPath())
                .timeout(Duration.ofSeconds(secondsPerTest))
                .onResult(result -> getLogger().info("{}", result.headline()));
        files.forEach(file -> tests.in(file.toPath()));
        filter.forEach(tests::filter);
        jvmOptions.forEach(tests::jvmOption);
        TestReport report = tests.run();
        report.writeJUnitXml(getReportFile().toPath());
        conclude(report.build());
        if (!report.succeeded()) {
            throw new GradleException("Monkey tests failed:\n" + report.text());
        }
        getLogger().lifecycle("{}", report.summary());
    }

    Property<File> reportFile() {
        return reportFile;
    }
}
