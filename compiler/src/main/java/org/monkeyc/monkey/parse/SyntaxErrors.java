package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.diag.catalogue.TokenMessage;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Words the syntax errors of one file in the user's terms, and keeps them. */
final class SyntaxErrors implements GrammarConstants {
    /** Far more than are ever shown. Keeping every one would let a large file of nonsense fill the heap. */
    static final int MAX_KEPT = 1_000;

    private static final List<String> HEAD_WORDS =
            List.of("Extends", "Implements", "Abstract", "Final", "To", "Until", "Step");

    final List<Diagnostic> reported = new ArrayList<>();

    final List<ModuleTree.Guess> guesses = new ArrayList<>();

    /** Whether an error cost an import or a declaration, so that unknown names need no further explanation. */
    boolean hasLostNames;

    boolean hasReportedBrace;

    /** The text is the rest of a directive, which ends with its line. */
    boolean isDirective;

    private final SourceFile file;
    private final Cursor cursor;

    SyntaxErrors(SourceFile file, Cursor cursor) {
        this.file = file;
        this.cursor = cursor;
    }

    /** A second error on a line is nearly always an effect of the first, and is dropped. */
    void report(Diagnostic error) {
        boolean repeatsLine = lastLine() == lineOf(error);
        if (!repeatsLine && reported.size() < MAX_KEPT && !repeatsFaultyName(error)) {
            reported.add(error);
        }
    }

    /** A name with a letter that names cannot have is one mistake, however often it is used. */
    private boolean repeatsFaultyName(Diagnostic error) {
        if (error.message() == TokenMessage.NON_ASCII_NAME) {
            for (Diagnostic earlier : reported) {
                if (earlier.text().equals(error.text())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells the checker that the tree of some text is a guess. */
    void doubt(int start, int end, Doubt doubt) {
        if (start < end && guesses.size() < MAX_KEPT) {
            guesses.add(new ModuleTree.Guess(new Span(file, start, end), doubt));
        }
    }

    void doubtLine(Token first, Doubt doubt) {
        if (first.kind != EOF && guesses.size() < MAX_KEPT) {
            doubt(first.start, Characters.lineEnd(file.text(), first.start), doubt);
        }
    }

    boolean lastWasOnLineOf(Token token) {
        return lastLine() == file.lineOf(token.start);
    }

    void noteLostNames() {
        hasLostNames = true;
    }

    Span span(Token token) {
        return new Span(file, token.start, token.end);
    }

    Diagnostic error(Token token, SyntaxMessage message, Object... arguments) {
        return Diagnostic.error(span(token), message, arguments);
    }

    Diagnostic misplaced(Token keyword, String where) {
        return error(keyword, SyntaxMessage.MISPLACED, Keywords.spelling(keyword), where);
    }

    ParseException at(Span span, SyntaxMessage message, Object... arguments) {
        return new ParseException(Diagnostic.error(span, message, arguments));
    }

    ParseException atNext(SyntaxMessage message, Object... arguments) {
        return at(span(cursor.next()), message, arguments);
    }

    ParseException invalid(Token token) {
        hasReportedBrace |= span(token).text().equals("{");
        return new ParseException(ForeignHabits.explain(((Token.Invalid) token).problem, span(token)));
    }

    /** If the line was continued only to meet another statement, the fault is at the end of the line. */
    ParseException expected(String what) {
        boolean endedEarly = cursor.last().kind == NEWLINE && cursor.next().startsFreshLine();
        return found(endedEarly ? cursor.last() : cursor.next(), what);
    }

    ParseException found(Token token, String expected) {
        if (token.kind == INVALID) {
            return invalid(token);
        }
        Diagnostic slip = slipAt(token);
        if (slip != null) {
            return new ParseException(slip);
        }
        Diagnostic error = error(token, SyntaxMessage.EXPECTED, expected, describe(token));
        SyntaxMessage form = ForeignForms.advice(file, cursor.last(), token, cursor.after(token), expected);
        if (form != null) {
            return new ParseException(error.withHint(form));
        }
        String keyword = token.kind == IDENTIFIER ? Spelling.closest(token.image, HEAD_WORDS) : null;
        return new ParseException(
                keyword != null
                        ? error.withHint(SyntaxMessage.DID_YOU_MEAN_KEYWORD, keyword)
                        : ForeignHabits.explain(error, span(token)));
    }

    /** The increment or the string in single quotes that the parser has stopped at, or just after. */
    @Nullable
    Diagnostic slipAt(Token token) {
        if (token.endsLine()) {
            return Slips.ending(file, token.start);
        }
        Diagnostic after =
                token == cursor.next() && !cursor.atLineStart() ? Slips.increment(file, cursor.last().end - 2) : null;
        return after != null ? after : Slips.increment(file, token.start);
    }

    ParseException unclosed(Token open, String closer) {
        Token found = cursor.next();
        Diagnostic error = found(found, closer).diagnostic;
        if (found.kind == NEWLINE && cursor.after(found).bracketChange() < 0) {
            return new ParseException(error.withHint(SyntaxMessage.BREAK_BEFORE_BRACKET));
        }
        boolean isElsewhere = file.lineOf(open.start) != file.lineOf(found.start) && found.kind != INVALID;
        return new ParseException(isElsewhere ? error.withNote(span(open), SyntaxMessage.BRACKET_OPENED_HERE) : error);
    }

    String describe(Token token) {
        return switch (token.kind) {
            case NEWLINE -> "the end of the line";
            case EOF -> isDirective ? "the end of the line" : "the end of the file";
            case STRING_LITERAL -> "a string";
            default -> "'" + span(token).text() + "'";
        };
    }

    void requireName(String what) throws ParseException {
        if (cursor.next().kind != IDENTIFIER && !cursor.next().isKeyword()) {
            throw expected(what);
        }
    }

    /** After a declaration, only another or the End of the class may share the line. */
    void requireEnd() throws ParseException {
        Token next = cursor.next();
        if (!next.endsLine() && next.kind != SEMICOLON && next.kind != END && !next.startsDeclaration()) {
            throw expected("the end of the line");
        }
    }

    void requireEndOfHead() throws ParseException {
        if (!canFollowHead(cursor.next())) {
            throw expected("the end of the line");
        }
    }

    void requireEndOfCondition() throws ParseException {
        if (!canFollowHead(cursor.next())) {
            throw expected("'Then' or the end of the line");
        }
    }

    /** Lets through whatever could lead to a call: the checker says which expressions are statements. */
    void requireStatement() throws ParseException {
        Token next = cursor.next();
        boolean isLiteralWithMember = next.kind == STRING_LITERAL && cursor.after(next).kind == DOT;
        if (Enums.startsAt(next, cursor)) {
            throw expected("a statement");
        }
        if (next.startsStatement() || isLiteralWithMember || next.kind == LBRACKET) {
            return;
        }
        ParseException error = found(next, cursor.atLineStart() ? "a statement" : "the end of the statement");
        boolean continuesLine = cursor.atLineStart()
                && Precedence.of(next.kind) >= Precedence.LOOSEST
                && error.diagnostic.message() == SyntaxMessage.EXPECTED
                && error.diagnostic.hint() == null;
        throw continuesLine
                ? new ParseException(error.diagnostic.withHint(SyntaxMessage.BREAK_BEFORE_OPERATOR, describe(next)))
                : error;
    }

    /** In an expression, a type can only be cast to or have a member. */
    void requireUseOfType(TypeTree type) throws ParseException {
        if (cursor.next().kind != LPAREN && cursor.next().kind != DOT) {
            String written = type.span().text();
            Diagnostic error = Diagnostic.error(type.span(), SyntaxMessage.TYPE_IS_NO_VALUE, written);
            Span before = new Span(
                    file, file.lineStartOf(type.span().start()), type.span().start());
            if (cursor.next().kind == IDENTIFIER && before.text().isBlank()) {
                throw new ParseException(error.withHint(SyntaxMessage.TYPE_FOLLOWS_NAME, cursor.next().image, written));
            }
            throw new ParseException(
                    type instanceof TypeTree.Named
                            ? error.withHint(SyntaxMessage.BRACKET_COMPARISONS)
                            : error.withHint(SyntaxMessage.CAST_NEEDS_BRACKETS, written));
        }
    }

    void refuseDeclarationOf(Name name) throws ParseException {
        if (cursor.next().kind == COLON || cursor.next().kind == DEFINE) {
            throw at(name.span(), SyntaxMessage.MISSING_KEYWORD, name.text(), "'Local'");
        }
    }

    void refuseBeforeCase(List<StmtTree> statements) {
        if (!statements.isEmpty() && !(statements.get(0) instanceof StmtTree.Broken)) {
            report(Diagnostic.error(statements.get(0).span(), SyntaxMessage.BEFORE_FIRST_CASE));
        }
    }

    private static boolean canFollowHead(Token next) {
        return next.endsLine()
                || next.kind == SEMICOLON
                || next.startsStatement()
                || next.isCloser()
                || next.isBranch();
    }

    private int lastLine() {
        return reported.isEmpty() ? -1 : lineOf(reported.get(reported.size() - 1));
    }

    static int lineOf(Diagnostic error) {
        Span span = error.span();
        return span == null ? 0 : span.line();
    }
}
