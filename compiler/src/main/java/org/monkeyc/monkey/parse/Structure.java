package org.monkeyc.monkey.parse;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;

/**
 * Reports the errors of block structure. One lost head or closer puts the parser out of step with the text, so that
 * much seems stray or misplaced. That is not reported until a block ends where its indentation says it should.
 */
final class Structure implements GrammarConstants {
    /** The mistake that has put the parser out of step, if it is. */
    @Nullable
    Token cause;

    private final Cursor cursor;
    private final Layout layout;
    private final SyntaxErrors errors;

    Structure(Cursor cursor, Layout layout, SyntaxErrors errors) {
        this.cursor = cursor;
        this.layout = layout;
        this.errors = errors;
    }

    /** A line that has no place where it stands. */
    void misplaced(Token first, Diagnostic error) {
        if (cause == null) {
            errors.report(error);
        }
        errors.doubtLine(first, Doubt.MAY_DECLARE);
        cause = first;
    }

    /** A block that {@code found} has ended. A mistake inside it may have cost it its closer. */
    void unclosed(Block block, Token found, Diagnostic error) {
        if (cause == null || cause.start < block.keyword.start) {
            errors.report(error);
        }
        // The next routine starts afresh.
        boolean isReplaced = block.isRoutine()
                && found.kind == block.keyword.kind
                && layout.indent(found) == layout.indent(block.keyword);
        cause = isReplaced ? null : block.keyword;
        if (block.isRoutine() && found.opensBlock()) {
            // If it is the new head that is the mistake, what follows still uses this routine's variables.
            errors.doubt(block.keyword.start, found.start, Doubt.SCOPE);
        }
        errors.doubtLine(block.keyword, Doubt.ALL_BUT_NAMES);
        errors.doubtLine(found, Doubt.ALL_BUT_NAMES);
    }

    /** Text with an error has been skipped. It may have been a head or a closer, by its words or its indentation. */
    void skipped(Token before) {
        Token first = cursor.after(before);
        int indent = layout.indent(first);
        Token below = cursor.next().kind == NEWLINE ? cursor.after(cursor.next()) : cursor.next();
        boolean shapesBlocks = !before.endsLine()
                || layout.indent(before) > indent
                || layout.indent(below) > indent
                || below.isBranch();
        for (Token token = first; token != cursor.next(); token = cursor.after(token)) {
            shapesBlocks |= token.opensBlock() || token.isCloser();
        }
        if (shapesBlocks) {
            cause = first;
        }
    }

    void closed(Block block, Token closer) {
        if (cause == null) {
            return;
        }
        int indent = layout.indent(block.keyword);
        boolean settles;
        if (block.outer == null) {
            settles = block.keyword.kind != METHOD && indent == 0;
        } else if (block.outer.holdsMembers()) {
            settles = indent > layout.indent(block.outer.keyword);
        } else {
            settles = block.keyword.start < cause.start && indent > layout.indent(block.outer.keyword);
        }
        if (settles && layout.indent(closer) == indent) {
            cause = null;
        }
    }
}
