package org.monkeyc.tools.editor.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.AnnotatedTextEdit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Choices;

/** {@code monkeyc lsp}: the start and the end of a session, and what the server offers. */
public final class Server implements LanguageServer {
    private final Uris uris = new Uris();
    private final Services services;
    private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
    private volatile boolean isShutDown;

    private Server(List<Path> modulePath, LanguageClient client) {
        SourceTree sources = new SourceTree();
        Workspace workspace = new Workspace(new Settings(modulePath, sources, client), sources, uris);
        this.services = new Services(workspace, uris, client);
    }

    /** Serves until the editor says to exit, or closes the input. Gives the exit status. */
    public static int serve(List<Path> modulePath, InputStream in, OutputStream out) {
        // The server needs its client, which is made from the server.
        CompletableFuture<Endpoint> connection = new CompletableFuture<>();
        Server server = new Server(
                modulePath,
                ServiceEndpoints.toServiceObject(
                        new Endpoint() {
                            @Override
                            public CompletableFuture<?> request(String method, Object parameter) {
                                return connection.join().request(method, parameter);
                            }

                            @Override
                            public void notify(String method, Object parameter) {
                                connection.join().notify(method, parameter);
                            }
                        },
                        LanguageClient.class));
        ExecutorService reader = Threads.pool("reader", 1);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(reader)
                .configureGson(
                        gson -> gson.registerTypeAdapter(TextEdit.class, (JsonSerializer<TextEdit>) Server::write))
                .create();
        connection.complete(launcher.getRemoteEndpoint());
        Future<?> listening = launcher.startListening();
        // This has its turn when the input has ended.
        reader.execute(server::exit);
        server.ended.join();
        listening.cancel(true);
        reader.shutdown();
        server.services.stop();
        server.uris.deleteCopies();
        return server.isShutDown ? 0 : 1;
    }

    /** LSP4J would leave out an edit's annotation, and so have it applied without asking. */
    private static JsonObject write(TextEdit edit, Type declared, JsonSerializationContext context) {
        JsonObject json = new JsonObject();
        json.add("range", context.serialize(edit.getRange()));
        json.addProperty("newText", edit.getNewText());
        if (edit instanceof AnnotatedTextEdit annotated) {
            json.addProperty("annotationId", annotated.getAnnotationId());
        }
        return json;
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors give only the root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> services.addRoot(folder.getUri()));
        } else if (params.getRootUri() != null) {
            services.addRoot(params.getRootUri());
        }
        services.setCanConfirmEdits(Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .filter(edits -> Boolean.TRUE.equals(edits.getDocumentChanges()))
                .map(WorkspaceEditCapabilities::getChangeAnnotationSupport)
                .isPresent());
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(), new ServerInfo("monkeyc", Choices.version())));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setImplementationProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offered.setDocumentSymbolProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true));
        return offered;
    }

    /** The server writes no trace. */
    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.<@Nullable Object>completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return services;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return services;
    }
}
