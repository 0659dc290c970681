package org.monkeyc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.lib.mojo.LiveData;
import org.monkeyc.lib.reload.Build;
import org.monkeyc.lib.reload.Mailbox;
import org.monkeyc.lib.reload.Mailbox.Message;

/** The compiler's side of {@code run --reload}: it knows what one running program has, and sends it what is new. */
final class Reloader {
    private static final int POLL_MILLIS = 2;

    /** A frame that takes longer is most likely the endless loop that the edit mends. */
    private static final int FRAME_PATIENCE_SECONDS = 5;

    private static final int RELOAD_PATIENCE_SECONDS = 60;

    private final Process program;
    private final Mailbox mailbox;
    private Map<String, byte[]> resources;
    private @Nullable String obstacle;
    private int round;

    /** {@code built} wrote the jar from which the program runs. */
    Reloader(Process program, Path jar, Result built) {
        this.program = program;
        this.mailbox = new Mailbox(jar.toFile());
        this.resources = built.resources();
    }

    /** Gives a build that failed, or one that the game now runs. Null if the program has to restart. */
    @Nullable
    Result reload(Compilation compilation) throws IOException, InterruptedException {
        obstacle = obstacle != null ? obstacle : refusal();
        if (obstacle != null) {
            return null;
        }
        Result built = compile(compilation);
        obstacle = built.succeeded() ? send(built) : null;
        return obstacle == null ? built : null;
    }

    /** Builds once more for nothing, so that the first edit meets a compiler that is as warm as for the second. */
    void warmUp(Compilation compilation) throws IOException {
        if (refusal() == null) {
            compile(compilation);
        }
    }

    /** Why the program has to restart, once that is so. */
    @Nullable
    String obstacle() {
        return obstacle;
    }

    private @Nullable String refusal() {
        if (!resources.containsKey(Build.RESOURCE)) {
            return "the program is not a game";
        }
        return program.isAlive() ? null : "the game has ended";
    }

    /** Keeps all that the game has reached so far, unless the edit has broken code that nothing uses any more. */
    private Result compile(Compilation compilation) throws IOException {
        Set<String> state =
                Build.of(Objects.requireNonNull(resources.get(Build.RESOURCE))).keys();
        Result result = compilation.reloadable(state).compile();
        return result.succeeded() ? result : compilation.reloadable(Set.of()).compile();
    }

    /** Null once the game runs the new build, or else why it has to restart. */
    private @Nullable String send(Result built) throws IOException, InterruptedException {
        Map<String, byte[]> newer = built.resources();
        if (!newer.containsKey(Build.RESOURCE)) {
            return "the program is no longer a game";
        }
        Map<String, byte[]> update = new HashMap<>();
        for (Map.Entry<String, byte[]> entry : newer.entrySet()) {
            String name = entry.getKey();
            if (name.equals(Build.RESOURCE) || !Arrays.equals(entry.getValue(), resources.get(name))) {
                if (name.equals(Build.JAVA_RESOURCE)) {
                    return "the game's Java code or libraries have changed";
                }
                if (!name.equals(Build.RESOURCE) && !LiveData.canReplace(name)) {
                    return "the game's settings or included files have changed";
                }
                update.put(name, entry.getValue());
            }
        }
        resources = newer;
        mailbox.post(Message.UPDATE, ++round, update);
        if (await(Message.BEGUN, FRAME_PATIENCE_SECONDS) == null) {
            return silence("finish a frame", FRAME_PATIENCE_SECONDS);
        }
        Map<String, byte[]> outcome = await(Message.OUTCOME, RELOAD_PATIENCE_SECONDS);
        if (outcome == null) {
            return silence("take the new code", RELOAD_PATIENCE_SECONDS);
        }
        return outcome.isEmpty() ? null : outcome.keySet().iterator().next();
    }

    private String silence(String awaited, int seconds) {
        return Objects.requireNonNullElse(refusal(), "the game did not " + awaited + " in " + seconds + " seconds");
    }

    /** Null if the time runs out, or the game ends without a word. */
    private @Nullable Map<String, byte[]> await(Message message, int seconds) throws IOException, InterruptedException {
        long began = System.nanoTime();
        while (true) {
            boolean isLastLook = !program.isAlive() || System.nanoTime() - began > TimeUnit.SECONDS.toNanos(seconds);
            Map<String, byte[]> contents = mailbox.take(message, round);
            if (contents != null || isLastLook) {
                return contents;
            }
            Thread.sleep(POLL_MILLIS);
        }
    }
}
