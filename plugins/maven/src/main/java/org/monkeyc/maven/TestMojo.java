package org.monkeyc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.monkeyc.api.TestReport;
import org.monkeyc.api.Tests;

/** Runs the Monkey tests, and leaves their report beside those of the Java tests. */
@Mojo(
        name = "test",
        defaultPhase = LifecyclePhase.TEST,
        requiresDependencyResolution = ResolutionScope.TEST,
        threadSafe = true)
public final class TestMojo extends CompilerMojo {
    /** The folder that is searched for test files. */
    @Parameter(property = "monkeyc.testDirectory", defaultValue = "${project.basedir}/src/test/monkey")
    private File testDirectory;

    /** Runs only the tests whose names hold one of these texts. */
    @Parameter(property = "monkeyc.filter")
    private List<String> filter = List.of();

    /** How many seconds each test may take. */
    @Parameter(property = "monkeyc.timeout", defaultValue = "60")
    private int timeout;

    /** Options for the JVM of each test. */
    @Parameter(property = "monkeyc.jvmOptions")
    private List<String> jvmOptions = List.of();

    /** Skips the tests. */
    @Parameter(property = "skipTests", defaultValue = "false")
    private boolean skipTests;

    /** Lets the build go on after a test has failed. */
    @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
    private boolean testFailureIgnore;

    @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
    private boolean skipAllTests;

    @Override
    void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException {
        if (skipTests || skipAllTests) {
            getLog().info("Monkey tests are skipped");
            return;
        }
        Path xml = buildFolder().resolve("surefire-reports/TEST-monkey.xml");
        Files.deleteIfExists(xml);
        Tests tests = tests();
        if (tests.files().isEmpty() && Reactor.isImplied(execution)) {
            getLog().info("No Monkey tests to run");
            return;
        }
        String obstacle = Reactor.whyPackageKnowsBetter(session, project, execution);
        if (obstacle != null) {
            throw new MojoFailureException("The Monkey tests cannot be built, because " + obstacle);
        }
        TestReport report = run(tests);
        report.writeJUnitXml(xml);
        report(report.build());
        report.text().lines().forEach(report.succeeded() ? getLog()::info : getLog()::error);
        if (!report.succeeded() && !testFailureIgnore) {
            throw new MojoFailureException("Monkey tests: " + report.summary());
        }
    }

    private Tests tests() throws DependencyResolutionRequiredException {
        Tests tests = Tests.of(compilation(entries(project.getTestClasspathElements())))
                .in(testDirectory.toPath())
                .workingFolder(project.getBasedir().toPath())
                .timeout(Duration.ofSeconds(timeout))
                .onResult(result -> getLog().info(result.headline()));
        filter.forEach(tests::filter);
        jvmOptions.forEach(tests::jvmOption);
        return tests;
    }

    private static TestReport run(Tests tests) throws IOException, MojoFailureException {
        try {
            return tests.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoFailureException("Interrupted while running the Monkey tests", e);
        }
    }
}
