package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.parse.Characters;

/** What the answer to one request about one file is worked out from. */
record Request(Workspace workspace, Uris uris, Snapshot snapshot, Path path, CancelChecker cancel) {
    /** Gives {@code otherwise} for a file that is not in Monkey X or Cerberus X. */
    <T> T withView(T otherwise, Function<View, T> answer) {
        View view = workspace.view(snapshot, path);
        return view == null ? otherwise : answer.apply(view);
    }

    /** Null if there is no name at the position, or none that means anything. */
    @Nullable
    Subject subjectAt(Position position) {
        View view = workspace.view(snapshot, path);
        if (view == null) {
            return null;
        }
        int offset = view.offset(position);
        Index index = Index.ofFile(view, cancel);
        Use use = index.at(view.file(), offset);
        if (use == null) {
            // A member of a type parameter means something only in the instances, which any file may make.
            String text = view.file().text();
            int start = wordStart(text, offset);
            if (start < Characters.skipWord(text, start) && text.startsWith(".", start - 1)) {
                index = Index.ofNames(
                        view.reading(), Set.of(text.substring(start, Characters.skipWord(text, start))), cancel);
                use = index.at(view.file(), offset);
            }
        }
        return use == null || use.named().isEmpty() ? null : new Subject(view, index, use);
    }

    static int wordStart(String text, int offset) {
        int start = offset;
        while (start > 0 && Characters.isWordPart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** The name that a request is about. */
    record Subject(View view, Index index, Use use) {
        Definition named() {
            return use.named().get(0);
        }
    }

    static ResponseErrorException refusal(String why) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, why, null));
    }
}
