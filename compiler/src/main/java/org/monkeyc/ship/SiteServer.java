package org.monkeyc.ship;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Serves the files of a folder to this computer alone. */
public final class SiteServer implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "txt", "text/plain; charset=utf-8",
            "wasm", "application/wasm");

    private final Path folder;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Port 0 stands for any that is free. */
    public SiteServer(Path folder, int port) throws IOException {
        this.folder = folder.toRealPath();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        server.createContext("/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = fileAt(exchange.getRequestURI().getPath());
            String method = exchange.getRequestMethod();
            if (!isLocal(exchange.getRequestHeaders().getFirst("Host"))) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_FORBIDDEN, -1);
            } else if (!method.equals("GET") && !method.equals("HEAD")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_BAD_METHOD, -1);
            } else if (file == null) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
            } else {
                send(file, method.equals("GET"), exchange);
            }
        }
    }

    /** Another site could point a name of its own at this computer, and then read what is served. */
    private static boolean isLocal(@Nullable String host) {
        return host == null || host.matches("(?i)(127\\.0\\.0\\.1|localhost)(:\\d+)?");
    }

    private @Nullable Path fileAt(String path) {
        try {
            Path named = folder.resolve("." + path + (path.endsWith("/") ? "index.html" : ""))
                    .toRealPath();
            return named.startsWith(folder) && Files.isRegularFile(named) ? named : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }

    private static void send(Path file, boolean withBody, HttpExchange exchange) throws IOException {
        String name = file.toString();
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, withBody ? Files.size(file) : -1);
        if (withBody) {
            Files.copy(file, exchange.getResponseBody());
        }
    }
}
