package org.monkeyc.lib.brl;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.os.TextFiles;

/** One HTTP request and its response. It is set up on the program's thread, and performed on another. */
public final class Exchange {
    private static final int FAILED = -1;

    /** The JDK's client writes these itself, and refuses ours. */
    private static final Set<String> MANAGED_HEADERS =
            Set.of("connection", "content-length", "expect", "host", "upgrade");

    private final String verb;
    private final String url;
    private final int patienceSeconds;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Body received = new Body();
    private byte[] sent = new byte[0];
    private volatile @Nullable CompletableFuture<HttpResponse<Void>> response;
    private volatile boolean cancelled;
    private int status = FAILED;

    /** The exchange fails if nothing arrives for {@code patienceSeconds}. */
    public Exchange(String verb, String url, int patienceSeconds) {
        this.verb = verb;
        this.url = url;
        this.patienceSeconds = patienceSeconds;
    }

    public void setHeader(String name, String value) {
        headers.put(name, value);
    }

    public void setBody(String text, String encoding) {
        sent = Access.encode(text, encoding);
    }

    /** Waits for the whole response. */
    public void perform() {
        status = exchange();
    }

    /** The response's status code, or -1. */
    public int status() {
        return status;
    }

    private int exchange() {
        try {
            CompletableFuture<HttpResponse<Void>> pending =
                    Client.SHARED.sendAsync(request(), HttpResponse.BodyHandlers.ofByteArrayConsumer(received));
            response = pending;
            return cancelled ? FAILED : await(pending);
        } catch (IllegalArgumentException | ExecutionException | TimeoutException | CancellationException e) {
            return FAILED;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return FAILED;
        } finally {
            cancel();
        }
    }

    public void cancel() {
        cancelled = true;
        CompletableFuture<HttpResponse<Void>> pending = response;
        if (pending != null) {
            pending.cancel(true);
        }
    }

    public int bytesReceived() {
        return received.bytes.size();
    }

    public String text() {
        return TextFiles.decode(received.bytes.toByteArray());
    }

    private int await(CompletableFuture<HttpResponse<Void>> pending)
            throws InterruptedException, ExecutionException, TimeoutException {
        while (true) {
            int before = bytesReceived();
            try {
                return pending.get(patienceSeconds, TimeUnit.SECONDS).statusCode();
            } catch (TimeoutException e) {
                if (bytesReceived() == before) {
                    throw e;
                }
            }
        }
    }

    private HttpRequest request() {
        HttpRequest.Builder builder =
                HttpRequest.newBuilder(uri(url)).method(verb, HttpRequest.BodyPublishers.ofByteArray(sent));
        for (Map.Entry<String, String> header : headers.entrySet()) {
            if (!MANAGED_HEADERS.contains(header.getKey().toLowerCase(Locale.ROOT))) {
                builder.header(header.getKey(), header.getValue());
            }
        }
        return builder.build();
    }

    /** Programs write addresses as people type them: without a scheme, and with characters that a URI forbids. */
    private static URI uri(String url) {
        int fragment = url.indexOf('#');
        String wanted = fragment < 0 ? url : url.substring(0, fragment);
        int scheme = wanted.indexOf("://");
        StringBuilder text = new StringBuilder(scheme >= 0 && scheme < wanted.indexOf('/') ? "" : "http://");
        // The brackets around an IPv6 host are the only ones that a URI allows.
        int host = text.isEmpty() ? scheme + "://".length() : 0;
        int hostEnd = wanted.startsWith("[", host) ? wanted.indexOf(']') + 1 : 0;
        text.append(wanted, 0, hostEnd);
        byte[] codes = wanted.substring(hostEnd).getBytes(StandardCharsets.UTF_8);
        for (int i = 0; i < codes.length; i++) {
            int code = codes[i] & 0xff;
            boolean strayPercent = code == '%' && !(isHex(codes, i + 1) && isHex(codes, i + 2));
            if (code <= ' ' || code > '~' || "\"<>[\\]^`{|}".indexOf(code) >= 0 || strayPercent) {
                text.append('%').append(HexFormat.of().withUpperCase().toHexDigits(codes[i]));
            } else {
                text.append((char) code);
            }
        }
        return URI.create(text.toString());
    }

    private static boolean isHex(byte[] codes, int index) {
        return index < codes.length && HexFormat.isHexDigit(codes[index]);
    }

    private static final class Body implements Consumer<Optional<byte[]>> {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        @Override
        public void accept(Optional<byte[]> piece) {
            if (piece.isPresent()) {
                bytes.writeBytes(piece.get());
            }
        }
    }

    /** Making a client is slow, so it happens once, and on a background thread. */
    private static final class Client {
        private static final HttpClient SHARED =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

        private Client() {}
    }
}
