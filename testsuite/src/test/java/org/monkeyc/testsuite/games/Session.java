package org.monkeyc.testsuite.games;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.monkeyc.testsuite.harness.Display;
import org.monkeyc.testsuite.harness.Monkeyc;

/** A {@code monkeyc run --reload} in a project's folder, with a programmer who edits and watches. */
final class Session implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    private final Path project;
    private final Process command;
    private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();

    Session(Path project, Object... arguments) throws IOException {
        this.project = project;
        command = Monkeyc.process("run", "--reload", "--verify", "-J-XX:TieredStopAtLevel=1")
                .arguments(arguments)
                .in(project)
                .environment(Display.environment(project.resolve("home")))
                .start();
        Thread reader = new Thread(() -> command.inputReader(UTF_8).lines().forEach(lines::add));
        reader.setUncaughtExceptionHandler((thread, closed) -> lines.add(closed.toString()));
        reader.start();
    }

    /** Saves as many editors do, by renaming. */
    void save(String name, byte[] content) throws IOException {
        Files.move(Files.write(project.resolve("draft"), content), project.resolve(name), ATOMIC_MOVE);
    }

    /** Replaces texts that the file has, given in pairs of old and new. */
    void edit(String name, String... replacements) throws IOException {
        String text = Files.readString(project.resolve(name));
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        save(name, text.getBytes(UTF_8));
    }

    /** Gives what was printed since the last call, once it holds all of these, in any order. */
    String await(String... texts) throws InterruptedException {
        StringBuilder seen = new StringBuilder();
        for (String text : texts) {
            while (seen.indexOf(text) < 0) {
                String line = lines.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                assertThat(line).as("waiting for '%s' after:%n%s", text, seen).isNotNull();
                seen.append(line).append('\n');
            }
        }
        return seen.toString();
    }

    /** Waits for a reload, and for the game to print this, without a restart. */
    void awaitReload(String text) throws InterruptedException {
        assertThat(await("monkeyc: re")).doesNotContain("restarting").satisfies(seen -> {
            if (!seen.contains(text)) {
                assertThat(await(text)).doesNotContain("restarting");
            }
        });
    }

    @Override
    public void close() {
        command.destroy();
        command.onExit().join();
    }
}
