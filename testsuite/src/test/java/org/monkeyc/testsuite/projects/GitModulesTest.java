package org.monkeyc.testsuite.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Workspace;

class GitModulesTest {
    private static final String REPOSITORY = "a $(kit); repository";

    @TempDir
    Path root;

    private Workspace work = new Workspace(Path.of(""));
    private String first = "";

    @BeforeEach
    void publishTwoVersions() throws IOException {
        Display.require(Workspace.hasGit(), "git");
        work = new Workspace(root);
        work.write("game/main.monkey", "Import kit\nFunction Main()\nPrint VERSION\nEnd\n");
        work.write(REPOSITORY + "/.gitattributes", "* filter=mark export-ignore");
        work.write(REPOSITORY + "/src/code/empty file", "");
        work.write(REPOSITORY + "/src/code/kit.monkey", "Import kit.version");
        work.write(REPOSITORY + "/src/code/version.monkey", "Const VERSION:=1");
        first = work.commit(REPOSITORY);
        work.write(REPOSITORY + "/src/code/version.monkey", "Const VERSION:=2");
        work.commit(REPOSITORY);
    }

    @Test
    void fetchesThePinnedCommitOnceAndThenNeedsNoRepository() throws IOException {
        pin(first);

        assertThat(work.monkeyc("game").err()).contains("fetching the module 'kit' from ");
        Files.move(root.resolve(REPOSITORY), root.resolve("gone"));

        assertThat(work.monkeyc("game", "run")).isEqualTo(new Run(0, "1\n", ""));
    }

    @Test
    void aShortHashIsNoBranch() throws IOException {
        work.git(REPOSITORY, "branch", first.substring(0, 8));
        pin(first.substring(0, 8));

        assertThat(work.monkeyc("game", "run").out()).isEqualTo("1\n");
    }

    @Test
    void runsNoHookOrFilter() throws IOException {
        String mark = "touch '" + root.resolve("ran") + "'";
        for (String hook : List.of("reference-transaction", "post-checkout")) {
            work.write("hooks/" + hook, "#!/bin/sh\n" + mark).toFile().setExecutable(true);
        }
        work.write("home/.gitconfig", "");
        work.git("", "config", "--global", "core.hooksPath", root.resolve("hooks"));
        work.git("", "config", "--global", "filter.mark.smudge", mark);
        pin(first.substring(0, 12));

        assertThat(work.monkeyc("game").status()).isZero();

        assertThat(root.resolve("ran")).doesNotExist();
    }

    @Test
    void aFailedOrKilledFetchLeavesNothingThatCounts() throws IOException {
        pin("0123456789".repeat(4));
        assertThat(work.monkeyc("game").err()).contains("monkey.toml:3:1: error: ", "has no commit 0123456789");
        try (Stream<Path> folders = Files.list(root.resolve("home/cache/monkeyc/git"))) {
            Path cached = folders.findFirst().orElseThrow();
            assertThat(cached).isDirectoryNotContaining(Files::isDirectory);
            work.write(
                    cached.resolve(first + ".part/1/files/src/code/kit.monkey").toString(), "half");
        }
        pin(first);

        assertThat(work.monkeyc("game", "run").out()).isEqualTo("1\n");
    }

    @Test
    void twoBuildsAtOnceFetchOnce() throws IOException {
        pin(first);

        CompletableFuture<Run> other = CompletableFuture.supplyAsync(
                () -> work.monkeyc("game", "-o", "a.jar"), task -> new Thread(task).start());
        Run own = work.monkeyc("game", "-o", "b.jar");

        assertThat(own.err() + other.join().err()).containsOnlyOnce("fetching");
        assertThat(root.resolve("game/a.jar")).hasSameBinaryContentAs(root.resolve("game/b.jar"));
        assertThat(InProcess.run(root.resolve("game/a.jar")).out()).isEqualTo("1\n");
    }

    private void pin(String commit) throws IOException {
        work.write("game/monkey.toml", """
                main = "main.monkey"
                [modules]
                kit = { git = "../%s", rev = "%s", folder = "src/code" }
                """.formatted(REPOSITORY, commit));
    }
}
