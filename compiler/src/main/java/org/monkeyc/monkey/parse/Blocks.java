package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.StmtTree;

/** The open blocks. Tells the grammar where each ends, and leaves whatever does not fit to {@link Mismatches}. */
final class Blocks implements GrammarConstants {
    /** Ends the reading of a declaration whose blocks nest beyond the limit. */
    static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooDeep() {
            super(null, null, false, false);
        }
    }

    /** Whether indentation decides which block a closer belongs to, as it does when a declaration is read again. */
    boolean trustsLayout;

    /** How many times blocks have failed to match since the last reset. */
    int faults;

    private final Parser parser;
    private final Cursor cursor;
    private final SyntaxErrors errors;
    private @Nullable Mismatches mismatches;
    private @Nullable Block innermost;

    Blocks(Parser parser, Cursor cursor, SyntaxErrors errors) {
        this.parser = parser;
        this.cursor = cursor;
        this.errors = errors;
    }

    void reset(boolean useLayout) {
        trustsLayout = useLayout;
        faults = 0;
        innermost = null;
        mismatches = null;
    }

    @Nullable
    Block innermost() {
        return innermost;
    }

    /** A declaration or statement of the innermost block comes next. */
    void startItem() {
        parser.roles.startsIn(cursor.next(), innermost);
    }

    /** Opens a block at the keyword that comes next. */
    void open() {
        innermost = new Block(cursor.next(), innermost, faults);
        if (innermost.depth > Nesting.MAX_NESTING) {
            throw new TooDeep();
        }
    }

    /** Leaves the innermost block without looking for a closer. */
    void cancel() {
        innermost = current().outer;
    }

    void chooseIfForm(ExprTree condition) {
        Block block = current();
        block.isOneLineIf = condition instanceof ExprTree.Broken
                ? !mismatches().looksLikeBlockIf(block, true)
                : cursor.next().kind != NEWLINE;
    }

    /** After an error in a one-line If, whose statement may really have been part of its condition. */
    void reconsiderIfForm() {
        Block block = current();
        if (block.isOneLineIf && !block.hasBranch && mismatches().looksLikeBlockIf(block, false)) {
            block.isOneLineIf = false;
        }
    }

    void nameLoop(StmtTree.@Nullable LoopVariable variable) {
        current().loopVariable = variable == null ? null : variable.name().text();
    }

    /** Whether a statement or a separator of the innermost block comes next. */
    boolean holdsStatement() {
        Block block = current();
        while (true) {
            Token next = cursor.next();
            if (block.isOneLineIf && (next.endsLine() || cursor.atLineStart())) {
                block.isAbandoned = true;
                return false;
            }
            if (next.isKeyword()) {
                parser.repairs.adoptKeywordAsTarget();
            } else if (next.kind == INVALID) {
                mismatches().adoptBrace();
            } else if (trustsLayout && next.kind == IDENTIFIER) {
                mismatches().repairCloser(block);
            } else if (next.kind != EOF) {
                return true;
            }
            if (next.kind != EOF && !next.isCloser() && !next.isBranch() && !next.startsOnlyDeclaration()) {
                return true;
            }
            if ((!trustsLayout && owns(block, next)) || mismatches().ends(block)) {
                return false;
            }
        }
    }

    /** Whether an item of the innermost class or interface comes next. */
    boolean holdsMember() {
        Block block = current();
        while (true) {
            Token next = cursor.next();
            if (trustsLayout && next.kind == IDENTIFIER) {
                mismatches().repairCloser(block);
            } else if (next.kind == INVALID) {
                mismatches().adoptBrace();
            }
            boolean mayEnd = next.kind == EOF || next.kind == END || next.kind == CLASS || next.kind == INTERFACE;
            if (!mayEnd && !(trustsLayout && mismatches().leavesClass(block))) {
                return true;
            }
            if ((!trustsLayout && owns(block, next)) || mismatches().ends(block)) {
                return false;
            }
        }
    }

    boolean owns(Block block, Token token) {
        Token following = cursor.after(token);
        if (token.kind == END && following.isKeyword()) {
            cursor.after(following);
        }
        return block.owns(token, following);
    }

    boolean atBranch() {
        return !current().isAbandoned && cursor.next().isBranch();
    }

    /** Whether the innermost block has been ended by something that is indented as a part of it. */
    boolean isCutShort() {
        return current().isAbandoned && parser.layout.indent(cursor.next()) > parser.layout.indent(current().keyword);
    }

    boolean atUntil() {
        return !current().isAbandoned && cursor.next().kind == UNTIL;
    }

    /** Starts a branch at the keyword that comes next. */
    void branch(boolean mustBeLast) {
        Block block = current();
        Token last = block.lastBranch;
        if (last != null) {
            String lastName = Keywords.spelling(last);
            faults++;
            errors.report(errors.error(
                            cursor.next(), SyntaxMessage.AFTER_LAST_BRANCH, Keywords.spelling(cursor.next()), lastName)
                    .withNote(errors.span(last), SyntaxMessage.LAST_BRANCH_HERE, lastName));
        }
        parser.roles.startsIn(cursor.next(), block.outer);
        block.hasBranch = true;
        block.lastBranch = mustBeLast ? cursor.next() : null;
    }

    /** Consumes the closer of the innermost block, if it has one, and leaves the block. */
    void close() {
        Block block = current();
        if (block.isOneLineIf && block.outer != null) {
            block.outer.oneLineIf = block.keyword;
        }
        if (!block.isAbandoned) {
            parser.structure.closed(block, cursor.next());
            parser.roles.startsIn(cursor.next(), block.outer);
            consumeCloser(block);
            if (block.keyword.kind == TRY && !block.hasBranch && faults == block.faultsBefore) {
                parser.structure.unclosed(
                        block, cursor.last(), errors.error(block.keyword, SyntaxMessage.TRY_WITHOUT_CATCH));
            }
        }
        cancel();
    }

    /** If its blocks did not match, where the body ends is unknown, and so it is marked as not needing a Return. */
    List<StmtTree> closeRoutine(List<StmtTree> body) {
        Block block = current();
        close();
        if (faults == block.faultsBefore) {
            return body;
        }
        List<StmtTree> marked = new ArrayList<>(body);
        marked.add(new StmtTree.Broken(errors.span(cursor.last())));
        return List.copyOf(marked);
    }

    private void consumeCloser(Block block) {
        Token closer = cursor.advance();
        Token word = cursor.next();
        // In "End Function F()" the keyword starts the next declaration.
        boolean isOwnKeyword =
                word.kind == block.keyword.kind && !(word.startsDeclaration() && cursor.after(word).kind == IDENTIFIER);
        // The opener was another language's word, such as Type, and has been reported.
        boolean repeatsOpener = word.kind == IDENTIFIER
                && !parser.repairs.reported.isEmpty()
                && word.image.equalsIgnoreCase(errors.span(block.keyword).text());
        if (closer.kind == END && (isOwnKeyword || repeatsOpener || (word.isKeyword() && Block.namesBlock(word)))) {
            cursor.advance();
        }
        if (block.keyword.kind == FOR && cursor.next().kind == IDENTIFIER) {
            consumeLoopVariable(block, closer);
        }
        Token next = cursor.next();
        boolean isChecked = parser.lexer.cerberus && closer.kind != FOREVER && closer.kind != UNTIL;
        if (isChecked && !next.endsLine() && next.kind != SEMICOLON) {
            errors.report(errors.error(next, SyntaxMessage.TEXT_AFTER_CLOSER, Keywords.spelling(closer)));
        }
    }

    /** Any other name is the start of the next statement, unless it stands alone after a Next. */
    private void consumeLoopVariable(Block loop, Token closer) {
        Token name = cursor.next();
        Token following = cursor.after(name);
        boolean mayBeNamed = closer.kind == NEXT || parser.lexer.cerberus;
        if (name.image.equals(loop.loopVariable)) {
            if (following.kind != EQUAL && following.kind != UPDATE && following.kind != DOT) {
                cursor.advance();
            }
        } else if (mayBeNamed && (following.endsLine() || following.kind == SEMICOLON)) {
            if (loop.loopVariable != null) {
                faults++;
                errors.report(errors.error(
                                name,
                                SyntaxMessage.WRONG_LOOP_VARIABLE,
                                Keywords.spelling(closer),
                                name.image,
                                loop.loopVariable)
                        .withNote(errors.span(loop.keyword), SyntaxMessage.BLOCK_OPENED_HERE, "loop"));
            }
            cursor.advance();
        }
    }

    private Block current() {
        return Objects.requireNonNull(innermost);
    }

    private Mismatches mismatches() {
        if (mismatches == null) {
            mismatches = new Mismatches(parser, cursor);
        }
        return mismatches;
    }
}
