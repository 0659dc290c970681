package org.monkeyc.tools.editor.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;

/**
 * The open documents at one moment. Work keeps the snapshot that it began with, so later edits cannot disturb it.
 *
 * @param documents the one that was edited last comes last
 */
record Snapshot(Map<Path, Document> documents) {
    static final Snapshot EMPTY = new Snapshot(Map.of());

    /** Its lines end in a bare line feed, as the compiler's do. That changes no line or column. */
    record Document(String text, int version) {
        Document {
            // The compiler would drop a byte order mark, and so count the first line's columns differently.
            text = text.replace("\r\n", "\n").replace('\r', '\n');
            text = text.startsWith("\uFEFF") ? " " + text.substring(1) : text;
        }

        Document after(TextDocumentContentChangeEvent change, int newVersion) {
            Range range = change.getRange();
            if (range == null) {
                return new Document(change.getText(), newVersion);
            }
            int start = Positions.offset(text, range.getStart());
            int end = Math.max(start, Positions.offset(text, range.getEnd()));
            return new Document(text.substring(0, start) + change.getText() + text.substring(end), newVersion);
        }
    }

    Snapshot with(Path file, Document document) {
        Map<Path, Document> changed = without(file).documents;
        changed.put(file, document);
        return new Snapshot(changed);
    }

    /** With a text that the editor does not have, to see what it would mean. */
    Snapshot supposing(Path file, String text) {
        return with(file, new Document(text, 0));
    }

    Snapshot without(Path file) {
        Map<Path, Document> changed = new LinkedHashMap<>(documents);
        changed.remove(file);
        return new Snapshot(changed);
    }

    /** Null for a file that is not open. */
    @Nullable
    Integer versionOf(Path file) {
        Document document = documents.get(file);
        return document == null ? null : document.version();
    }

    /** Whether a text has been edited between this snapshot and a later one. */
    boolean isOutdatedBy(Snapshot later) {
        return documents.entrySet().stream().anyMatch(open -> !open.getValue()
                .equals(later.documents.getOrDefault(open.getKey(), open.getValue())));
    }

    SourceFiles files() {
        Map<Path, String> texts = new HashMap<>();
        documents.forEach((file, document) -> texts.put(file, document.text()));
        return new SourceFiles(texts);
    }

    /** From the editor or else the disk. A file that cannot be read is empty. */
    SourceFile read(Path file) {
        Document open = documents.get(file);
        try {
            return new SourceFiles(open == null ? Map.of() : Map.of(file, open.text())).read(file);
        } catch (IOException e) {
            return new SourceFile(file.toString(), "");
        }
    }
}
