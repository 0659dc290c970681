package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Takes the editor's requests and changes, and hands each to the class that answers it. */
final class Services implements TextDocumentService, WorkspaceService {
    private final Workspace workspace;
    private final Uris uris;
    private final LanguageClient client;
    private final Publisher publisher;

    /** Two, so that a search of the whole workspace does not hold up completion. */
    private final ExecutorService requests = Threads.pool("request", 2);

    private volatile Snapshot snapshot = Snapshot.EMPTY;
    private volatile boolean canConfirmEdits;

    Services(Workspace workspace, Uris uris, LanguageClient client) {
        this.workspace = workspace;
        this.uris = uris;
        this.client = client;
        this.publisher = new Publisher(workspace, uris, client);
    }

    void setCanConfirmEdits(boolean can) {
        canConfirmEdits = can;
    }

    void stop() {
        publisher.stop();
        requests.shutdown();
    }

    private <T extends @Nullable Object> CompletableFuture<T> answer(
            TextDocumentIdentifier document, Function<Request, T> work) {
        Snapshot asked = snapshot;
        return CompletableFutures.computeAsync(requests, cancel -> {
            cancel.checkCanceled();
            return work.apply(new Request(workspace, uris, asked, uris.pathOf(document.getUri()), cancel));
        });
    }

    private void change(Snapshot changed) {
        snapshot = changed;
        publisher.changed(changed);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        change(snapshot.with(
                uris.open(item.getUri(), item.getLanguageId()),
                new Snapshot.Document(item.getText(), item.getVersion())));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Path file = uris.pathOf(params.getTextDocument().getUri());
        Snapshot.Document document = snapshot.documents().get(file);
        if (document != null) {
            for (TextDocumentContentChangeEvent edit : params.getContentChanges()) {
                document = document.after(
                        edit,
                        Objects.requireNonNullElse(params.getTextDocument().getVersion(), 0));
            }
            change(snapshot.with(file, document));
        }
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        change(snapshot.without(uris.pathOf(params.getTextDocument().getUri())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        publisher.saved();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        publisher.saved();
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent()
                .getRemoved()
                .forEach(folder -> workspace.sources().roots().remove(uris.pathOf(folder.getUri())));
        params.getEvent().getAdded().forEach(folder -> addRoot(folder.getUri()));
        publisher.saved();
    }

    void addRoot(String uri) {
        if (Uris.isFile(uri)) {
            workspace.sources().roots().add(uris.pathOf(uri));
        }
    }

    /** The settings are in monkey.toml and on the command line, and none is in the editor. */
    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {}

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(), request -> Either.forRight(Completions.at(request, params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), Formatting::edits);
    }

    @Override
    public CompletableFuture<@Nullable SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return this.<@Nullable SignatureHelp>answer(
                params.getTextDocument(), request -> CallHelp.at(request, params.getPosition()));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return this.<@Nullable Hover>answer(
                params.getTextDocument(), request -> Navigation.hover(request, params.getPosition()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(Navigation.definitions(request, params.getPosition())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> implementation(
            ImplementationParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(Navigation.implementations(request, params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                request -> Navigation.references(
                        request, params.getPosition(), params.getContext().isIncludeDeclaration()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(params.getTextDocument(), request -> Navigation.highlights(request, params.getPosition()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(
                params.getTextDocument(), request -> Either3.forFirst(Rename.prepare(request, params.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), request -> {
            Rename.Result result =
                    new Rename(request, params.getPosition(), params.getNewName()).result(canConfirmEdits);
            if (request.snapshot().isOutdatedBy(snapshot)) {
                throw new ResponseErrorException(new ResponseError(
                        ResponseErrorCode.ContentModified, "The text changed during the rename.", null));
            }
            if (result.warning() != null) {
                client.showMessage(new MessageParams(MessageType.Warning, result.warning()));
            }
            return result.edit();
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), request -> publisher.fixes(request, params.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.withView(List.<DocumentSymbol>of(), Outline::symbols).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), request -> request.withView(List.of(), Outline::folds));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Colours::of);
    }

    @Override
    public CompletableFuture<Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>> symbol(
            WorkspaceSymbolParams params) {
        Snapshot asked = snapshot;
        return CompletableFutures.computeAsync(
                requests, cancel -> Either.forRight(Outline.search(workspace, uris, asked, params.getQuery(), cancel)));
    }
}
