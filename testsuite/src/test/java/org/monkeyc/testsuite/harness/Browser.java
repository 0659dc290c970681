package org.monkeyc.testsuite.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.monkeyc.ship.Folders;

/** Headless Chromium, which can reach only loopback. It is driven through a pipe, by the DevTools protocol. */
public final class Browser implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    private static final List<String> OPTIONS = List.of(
            "--headless",
            "--remote-debugging-pipe",
            "--no-sandbox",
            "--no-first-run",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--disable-background-timer-throttling",
            "--disable-renderer-backgrounding",
            "--use-angle=swiftshader",
            "--enable-unsafe-swiftshader",
            "--mute-audio");

    private final Path profile = Files.createTempDirectory("monkeyc-browser");
    private final Process process;
    private final AtomicInteger lastId = new AtomicInteger();
    private final Map<Integer, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();

    public Browser(String... moreOptions) throws IOException {
        // Chromium wants the pipe as its files 3 and 4, which Java cannot give it.
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec chromium \"$@\" 3<&0 4>&1 </dev/null >/dev/null 2>&1", "sh"));
        command.addAll(OPTIONS);
        command.addAll(List.of(moreOptions));
        command.addAll(List.of("--user-data-dir=" + profile, "about:blank"));
        process = new ProcessBuilder(command).start();
        Thread reader = new Thread(this::readReplies, "browser");
        reader.setDaemon(true);
        reader.start();
    }

    /** An empty tab of 800 by 600 pixels. */
    public Tab newTab() {
        String target = send("", "Target.createTarget", Map.of("url", "about:blank", "newWindow", true))
                .get("targetId")
                .getAsString();
        JsonObject session = send("", "Target.attachToTarget", Map.of("targetId", target, "flatten", true));
        return new Tab(this, session.get("sessionId").getAsString()).resize(800, 600, 1);
    }

    JsonObject send(String session, String method, Map<String, ?> parameters) {
        int id = lastId.incrementAndGet();
        CompletableFuture<JsonObject> reply = new CompletableFuture<>();
        replies.put(id, reply);
        Map<String, ?> message = Map.of("id", id, "sessionId", session, "method", method, "params", parameters);
        try {
            synchronized (replies) {
                process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(UTF_8));
                process.getOutputStream().flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Chromium is not running; is it installed?", e);
        }
        JsonObject answer =
                reply.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        if (answer.has("error")) {
            throw new AssertionError(method + ": " + answer.get("error"));
        }
        return answer.getAsJsonObject("result");
    }

    private void readReplies() {
        try (Scanner messages = new Scanner(process.getInputStream(), UTF_8).useDelimiter("\0")) {
            while (messages.hasNext()) {
                JsonObject message = JsonParser.parseString(messages.next()).getAsJsonObject();
                CompletableFuture<JsonObject> reply =
                        message.has("id") ? replies.remove(message.get("id").getAsInt()) : null;
                if (reply != null) {
                    reply.complete(message);
                }
            }
        }
        replies.values().forEach(reply -> reply.completeExceptionally(new IOException("Chromium has ended")));
    }

    @Override
    public void close() throws IOException {
        // It ends when its pipe does.
        process.getOutputStream().close();
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        process.destroyForcibly();
        Folders.delete(profile);
    }
}
