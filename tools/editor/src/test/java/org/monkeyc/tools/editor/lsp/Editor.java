package org.monkeyc.tools.editor.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonDeserializer;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.monkeyc.source.SourceFile;

/** An editor for tests, which talks to a server over the protocol. In a text, {@code ¦} marks the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    final LanguageServer server;
    final TextDocumentService documents;
    final List<String> messages = new CopyOnWriteArrayList<>();
    final CompletableFuture<Integer> status = new CompletableFuture<>();

    private final Path root;
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Map<String, String> open = new HashMap<>();
    private final ExecutorService threads = Threads.pool("test", 2);
    private final Pipe toServer = Pipe.open();
    private final Pipe toEditor = Pipe.open();
    private final Future<?> listening;
    private int version;
    private String current = "";
    private Position cursor = new Position(0, 0);

    Editor(Path root) throws IOException {
        this(root, new ClientCapabilities());
    }

    Editor(Path root, ClientCapabilities capabilities) throws IOException {
        this.root = root;
        threads.execute(() -> status.complete(Server.serve(
                List.of(), Channels.newInputStream(toServer.source()), Channels.newOutputStream(toEditor.sink()))));
        Launcher<LanguageServer> launcher = new LSPLauncher.Builder<LanguageServer>()
                .setLocalService(this)
                .setRemoteInterface(LanguageServer.class)
                .setInput(Channels.newInputStream(toEditor.source()))
                .setOutput(Channels.newOutputStream(toServer.sink()))
                .setExecutorService(threads)
                .configureGson(gson -> gson.registerTypeAdapter(TextEdit.class, (JsonDeserializer<TextEdit>)
                        (json, type, context) -> context.deserialize(json, AnnotatedTextEdit.class)))
                .create();
        listening = launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(root.toUri().toString(), "root")));
        await(server.initialize(params));
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(60, TimeUnit.SECONDS).join();
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }

    String uri(String name) {
        return name.contains(":") ? name : root.resolve(name).toUri().toString();
    }

    /** Opens the file, or replaces its text, without saving it. */
    Editor type(String name, String marked) {
        current = uri(name);
        String text = marked.replace("¦", "");
        cursor = Positions.of(new SourceFile("", marked), Math.max(0, marked.indexOf('¦')));
        if (open.put(current, text) == null) {
            documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(current, "monkey", ++version, text)));
        } else {
            change(new TextDocumentContentChangeEvent(text));
        }
        return this;
    }

    void change(TextDocumentContentChangeEvent change) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(current, ++version), List.of(change)));
    }

    TextDocumentIdentifier document() {
        return new TextDocumentIdentifier(current);
    }

    Position cursor() {
        return cursor;
    }

    /** Those of the last edit. */
    List<Diagnostic> diagnostics() throws InterruptedException {
        return awaitDiagnostics(sent -> sent.getUri().equals(current) && Objects.equals(sent.getVersion(), version));
    }

    List<Diagnostic> awaitDiagnostics(Predicate<PublishDiagnosticsParams> isWanted) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams sent =
                    Objects.requireNonNull(published.poll(60, TimeUnit.SECONDS), "no diagnostics came");
            if (isWanted.test(sent)) {
                return sent.getDiagnostics();
            }
        }
    }

    List<String> completions() {
        return await(documents.completion(new CompletionParams(document(), cursor))).getRight().getItems().stream()
                .map(CompletionItem::getLabel)
                .toList();
    }

    List<? extends Location> definitions() {
        return await(documents.definition(new DefinitionParams(document(), cursor)))
                .getLeft();
    }

    String hover() {
        return await(documents.hover(new HoverParams(document(), cursor)))
                .getContents()
                .getRight()
                .getValue();
    }

    WorkspaceEdit rename(String newName) {
        return await(documents.rename(new RenameParams(document(), cursor, newName)));
    }

    /** The text of a file as the edit would leave it. */
    String after(WorkspaceEdit edit, String name) throws IOException {
        String text = open.get(uri(name));
        text = text != null ? text : Files.readString(root.resolve(name));
        List<TextEdit> edits = new ArrayList<>(edit.getChanges().getOrDefault(uri(name), List.of()));
        Collections.reverse(edits);
        for (TextEdit change : edits) {
            text = text.substring(0, Positions.offset(text, change.getRange().getStart()))
                    + change.getNewText()
                    + text.substring(Positions.offset(text, change.getRange().getEnd()));
        }
        return text;
    }

    /** Such as {@code main.monkey:3}, with lines counted from 1. */
    static List<String> places(List<? extends Location> locations) {
        return locations.stream()
                .map(at -> at.getUri().replaceAll(".*/", "") + ":"
                        + (at.getRange().getStart().getLine() + 1))
                .toList();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams sent) {
        published.add(sent);
    }

    @Override
    public void showMessage(MessageParams message) {
        messages.add(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
        showMessage(message);
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new AssertionError("the server sends no telemetry");
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new AssertionError("the server asks no questions");
    }

    @Override
    public void close() throws IOException {
        toServer.sink().close();
        await(status);
        toEditor.sink().close();
        assertThat(listening).succeedsWithin(Duration.ofMinutes(1));
        threads.shutdown();
    }
}
