package org.monkeyc.monkey.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;
import org.monkeyc.source.Span;

/** Decides what the user meant when blocks do not match: a closer forgotten, misspelt, wrong or one too many. */
final class Mismatches implements GrammarConstants {
    /** How far outwards a closer's block is sought, and how many open blocks one error lists. */
    private static final int MAX_BLOCKS = 32;

    private final Parser parser;
    private final Cursor cursor;
    private final Blocks blocks;
    private final SyntaxErrors errors;
    private final Layout layout;

    /** One token may end several blocks at once, which is one mistake. */
    private @Nullable Token lastUnclosedAt;

    Mismatches(Parser parser, Cursor cursor) {
        this.parser = parser;
        this.cursor = cursor;
        this.blocks = parser.blocks;
        this.errors = parser.errors;
        this.layout = parser.layout;
    }

    /** Whether the next token ends the block. If not, it has been dealt with, and the block goes on. */
    boolean ends(Block block) {
        Token next = cursor.next();
        if (!next.isCloser() && !next.isBranch()) {
            return !absorbDeclaration(block) && abandon(block, null);
        }
        if (block.isOneLineIf) {
            return blocks.owns(block, next) || endOneLineIf(block);
        }
        boolean hasLayout = blocks.trustsLayout && cursor.atLineStart();
        int offset = hasLayout ? layout.indent(next) - layout.indent(block.keyword) : 0;
        Block outer = offset > 0 ? null : outerOwner(block, next, offset < 0);
        if (outer != null && offset < 0) {
            return abandon(block, outer);
        }
        if (blocks.owns(block, next) && (offset <= 0 || next.isBranch() || next.kind == UNTIL)) {
            return true;
        }
        boolean isAligned = layout.indent(next) == layout.indent(block.keyword);
        if (outer != null && !(hasLayout && next.isCloser() && layout.indent(outer.keyword) < layout.indent(next))) {
            return abandon(block, null);
        }
        if (next.isCloser() && isAligned && block.strayIndent != layout.indent(next)) {
            reportUnclosed(block, unclosed(block, next));
            parser.lines.skipLine(cursor.last());
            block.isAbandoned = true;
            return true;
        }
        skipStray(block);
        return false;
    }

    /** Whether a module-level declaration comes next, back at the class's own depth after deeper members. */
    boolean leavesClass(Block type) {
        Token next = cursor.next();
        boolean fitsModule = next.endsImports() || next.kind == IMPORT;
        if (!fitsModule || !cursor.atLineStart() || layout.indent(next) > layout.indent(type.keyword)) {
            return false;
        }
        Token headEnd = type.keyword;
        while (!headEnd.endsLine()) {
            headEnd = cursor.after(headEnd);
        }
        Token member = cursor.after(headEnd);
        while (member.kind == NEWLINE || member.kind == PUBLIC || member.kind == PRIVATE) {
            member = cursor.after(member);
        }
        return layout.indent(member) > layout.indent(type.keyword);
    }

    /** Respells a word that stands alone where the block's closer belongs. */
    void repairCloser(Block block) {
        Token word = cursor.next();
        boolean standsAlone = cursor.after(word).endsLine() || block.keyword.kind == REPEAT;
        int indent = layout.indent(word);
        boolean isPlaced = indent == layout.indent(block.keyword)
                && (block.holdsMembers() || layout.indent(cursor.last()) > indent);
        if (cursor.atLineStart() && standsAlone && (isPlaced || word.image.equalsIgnoreCase("End" + block.name()))) {
            parser.repairs.respell(word, block.closer(), block.closers());
        }
    }

    /** After a reported opening brace, the closing one is no further mistake, and stands for the End. */
    void adoptBrace() {
        Token brace = cursor.next();
        if (errors.span(brace).text().equals("}") && errors.hasReportedBrace) {
            brace.kind = END;
            brace.image = "End";
        }
    }

    /** Guesses the form of an If whose line, now skipped, held an error. */
    boolean looksLikeBlockIf(Block block, boolean guessIfUnindented) {
        for (Token token = block.keyword; token.start < cursor.last().start; token = cursor.after(token)) {
            if (token.kind == ELSE || (token.kind == THEN && cursor.after(token).kind != NEWLINE)) {
                return false;
            }
        }
        Token next = cursor.next();
        if (cursor.last().kind == THEN || !(next.endsLine() || cursor.atLineStart())) {
            return true;
        }
        Token below = next.kind == NEWLINE ? cursor.after(next) : next;
        int indent = layout.indent(block.keyword);
        boolean isUnindented = block.outer != null && layout.indent(block.outer.keyword) == indent;
        if (layout.indent(below) != indent) {
            return layout.indent(below) > indent;
        }
        return isUnindented ? guessIfUnindented : blocks.owns(new Block(block.keyword, null, 0), below);
    }

    /** A declaration indented inside a block was put there on purpose, so the block does not lack an End. */
    private boolean absorbDeclaration(Block block) {
        Token keyword = cursor.next();
        Block owner = block;
        while (!owner.isRoutine() && !owner.holdsMembers() && owner.outer != null) {
            owner = owner.outer;
        }
        if (!blocks.trustsLayout || keyword.kind == EOF || layout.indent(keyword) <= layout.indent(owner.keyword)) {
            return false;
        }
        Diagnostic error = errors.misplaced(keyword, owner.isRoutine() ? "inside a function" : "in a class");
        if (keyword.kind == GLOBAL || keyword.kind == FIELD) {
            errors.doubtLine(keyword, Doubt.ALL);
            parser.repairs.replace(keyword, "Local", error.withHint(SyntaxMessage.USE_INSTEAD, "Local"));
        } else {
            report(error);
            parser.readAsModuleItem();
        }
        return true;
    }

    private boolean endOneLineIf(Block block) {
        Token next = cursor.next();
        block.isAbandoned = true;
        Block outer = outerOwner(block, next, false);
        report(errors.error(next, SyntaxMessage.END_OF_ONE_LINE_IF, Keywords.spelling(next)));
        if (outer == null || (next.isCloser() && !layout.shareLine(outer.keyword, next))) {
            parser.lines.skipLine(cursor.last());
        }
        return true;
    }

    /** The nearest block further out that the token fits; if asked, only one that it is aligned with. */
    private @Nullable Block outerOwner(Block block, Token token, boolean mustAlign) {
        Block outer = block.outer;
        for (int i = 0; outer != null && i < MAX_BLOCKS; i++) {
            int offset = mustAlign ? layout.indent(token) - layout.indent(outer.keyword) : 0;
            boolean isAligned = offset == 0 || (offset > 0 && outer.keyword.kind == SELECT && token.isBranch());
            if (isAligned && blocks.owns(outer, token)) {
                return outer;
            }
            outer = outer.outer;
        }
        return null;
    }

    /** Ends a block that has no closer. {@code claimant} is the block that indentation gives the next token to. */
    private boolean abandon(Block block, @Nullable Block claimant) {
        Token next = cursor.next();
        block.isAbandoned = true;
        // The closer of a block on one line may have been skipped along with an error.
        boolean isExplained = layout.shareLine(block.keyword, cursor.last()) && errors.lastWasOnLineOf(block.keyword);
        if (lastUnclosedAt == next || block.isOneLineIf || isExplained || (next.kind == EOF && parser.lexer.gaveUp())) {
            return true;
        }
        lastUnclosedAt = next;
        if (next.kind != EOF && !(claimant != null && blocks.owns(block, next))) {
            reportUnclosed(block, unclosed(block, next));
            return true;
        }
        Diagnostic error = errors.error(block.keyword, SyntaxMessage.NEVER_CLOSED, block.name())
                .withHint(SyntaxMessage.NEEDS_CLOSER, block.closer());
        if (claimant != null) {
            int line = layout.line(claimant.keyword);
            error = error.withNote(errors.span(next), SyntaxMessage.CLOSER_BELONGS_OUTSIDE, claimant.name(), line);
        }
        Block outer = claimant == null ? block.outer : null;
        for (int i = 0; outer != null && i < MAX_BLOCKS; i++) {
            error = error.withNote(errors.span(outer.keyword), SyntaxMessage.ALSO_OPEN, outer.name());
            outer = outer.outer;
        }
        if (block.holdsMembers() && next.kind == EOF) {
            errors.noteLostNames();
        }
        reportUnclosed(block, error);
        return true;
    }

    private void reportUnclosed(Block block, Diagnostic error) {
        blocks.faults++;
        parser.structure.unclosed(block, cursor.next(), error);
        doubtPlaceOfCloser(block);
    }

    /** A word that stands where the indentation returns to the block's was probably meant to close it. */
    private void doubtPlaceOfCloser(Block block) {
        int indent = layout.indent(block.keyword);
        for (Token token = block.keyword; token != cursor.next() && parser.lines.spend(); token = cursor.after(token)) {
            Token first = cursor.after(token);
            if (token.kind == NEWLINE && layout.indent(first) == indent && !first.isBranch()) {
                errors.doubtLine(first, cursor.after(first).endsLine() ? Doubt.ALL : Doubt.ALL_BUT_NAMES);
                return;
            }
        }
    }

    private Diagnostic unclosed(Block block, Token found) {
        Token following = cursor.after(found);
        String written = found.kind == END && Block.namesBlock(following)
                ? "'" + found.image + " " + following.image + "'"
                : errors.describe(found);
        return errors.error(
                        found,
                        SyntaxMessage.UNCLOSED_BLOCK,
                        block.closer(),
                        block.name(),
                        layout.line(block.keyword),
                        written)
                .withNote(errors.span(block.keyword), SyntaxMessage.BLOCK_OPENED_HERE, block.name());
    }

    private void skipStray(Block block) {
        Token stray = cursor.next();
        int indent = layout.indent(stray);
        Token head = placeOfHead(block, stray);
        if (indent != block.strayIndent && !respellOpener(head, stray)) {
            if (head != null) {
                errors.doubt(head.start, stray.start, Doubt.ALL);
            }
            Diagnostic error = parser.recovery.stray(stray);
            if (stray.kind == END && followsBodilessMethod(block)) {
                error = error.withHint(SyntaxMessage.METHOD_WITHOUT_END);
            }
            Token oneLineIf = block.oneLineIf;
            boolean suitsIf = blocks.owns(new Block(new Token(IF, 0, 0, "If"), null, 0), stray);
            report(
                    suitsIf && oneLineIf != null && layout.indent(oneLineIf) == indent
                            ? error.withNote(errors.span(oneLineIf), SyntaxMessage.ONE_LINE_IF_IS_CLOSED)
                            : error);
        }
        block.strayIndent = stray.isBranch() ? indent : -1;
        block.lastStray = stray;
        if (stray.isCloser() && indent > layout.indent(block.keyword)) {
            // The block whose head was lost is over.
            parser.structure.cause = null;
        }
        parser.lines.skipLine(cursor.last());
    }

    private boolean followsBodilessMethod(Block block) {
        String word = "Abstract";
        Span lineEnd = errors.span(cursor.last());
        return block.keyword.kind == INTERFACE
                || lineEnd.file().text().regionMatches(true, lineEnd.end() - word.length(), word, 0, word.length());
    }

    /** The line that a stray closer is aligned with, or else the first of the deeper lines above it. */
    private @Nullable Token placeOfHead(Block block, Token stray) {
        Token head = null;
        Token token = block.lastStray != null ? block.lastStray : block.keyword;
        for (; token != stray && parser.lines.spend(); token = cursor.after(token)) {
            Token first = cursor.after(token);
            if (token.kind == NEWLINE
                    && first != stray
                    && (head == null || layout.indent(first) <= layout.indent(stray))) {
                head = first;
            }
        }
        return head;
    }

    /** Repairs the head of a stray closer, if that is a misspelt opener. A third reading uses it. */
    private boolean respellOpener(@Nullable Token head, Token stray) {
        List<String> openers = List.of("If", "While", "For", "Repeat", "Select", "Try");
        return head != null
                && layout.indent(head) == layout.indent(stray)
                && parser.repairs.respell(head, "the start of a block", openers);
    }

    private void report(Diagnostic error) {
        blocks.faults++;
        parser.structure.misplaced(cursor.next(), error);
    }
}
