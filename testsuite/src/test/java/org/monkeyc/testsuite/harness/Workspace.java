package org.monkeyc.testsuite.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.monkeyc.cli.Main;

/** A folder of projects and git repositories, whose commands have {@code home} in it as the user's home. */
public record Workspace(Path root) {
    public static boolean hasGit() {
        try {
            return Child.of("git", "--version").run().status() == 0;
        } catch (UncheckedIOException e) {
            return false;
        }
    }

    public Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    /** Runs monkeyc with one of the folders as its working directory. */
    public Run monkeyc(String folder, Object... arguments) {
        return command(folder, List.of(), arguments).run();
    }

    public Child command(String folder, List<String> jvmOptions, Object... arguments) {
        return atHome(Child.java(jvmOptions.toArray()), folder)
                .arguments("-Duser.home=" + root.resolve("home"))
                // No test may start a build of a tool.
                .arguments("-Dmonkeyc.checkout=" + root)
                .arguments("-cp", System.getProperty("java.class.path"), Main.class.getName())
                .arguments(arguments);
    }

    /** Commits all that is in a folder, which becomes a repository if it is none, and gives the hash. */
    public String commit(String folder) {
        git(folder, "init", "--quiet");
        git(folder, "add", "--all");
        git(folder, "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--quiet", "-m", "Change");
        return git(folder, "rev-parse", "HEAD");
    }

    public String git(String folder, Object... arguments) {
        Run git = atHome(Child.of("git"), folder).arguments(arguments).run();
        assertThat(git.status()).as(git.err()).isZero();
        return git.out().strip();
    }

    private Child atHome(Child child, String folder) {
        Path home = root.resolve("home");
        return child.in(root.resolve(folder))
                .environment(Map.of(
                        "HOME", home.toString(),
                        "XDG_CONFIG_HOME", home.resolve("config").toString(),
                        "XDG_CACHE_HOME", home.resolve("cache").toString()));
    }
}
