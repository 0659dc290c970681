package org.monkeyc.siblings.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.GrammarMessage;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.source.Span;

/**
 * The base of a generated parser. A statement with an error is reported and skipped, and parsing goes on with the next.
 *
 * @param <S> the language's statement
 */
public abstract class Grammar<S> {
    /** Past this, a file is not in the language at all, and skipping through the rest would help nobody. */
    private static final int MOST_ERRORS = 100;

    /** Ends a parse that cannot go on. The reason has been reported. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final TreeDepth depth = new TreeDepth();
    private final Set<String> skippedWords = new HashSet<>();
    private Lexemes lexemes;
    private Punctuation punctuation;
    private Repairs repairs;
    private AttemptErrors faults;
    private SyntaxErrors errors;

    /** The token after the latest block that had no closer. */
    private @Nullable Lexeme afterUnclosedBlock;

    @SuppressWarnings("NullAway.Init") // JavaCC's constructors pass nothing up, so parse sets the fields.
    protected Grammar() {}

    /** Generated: the token so many places ahead, where 0 is the last one taken. */
    public abstract Lexeme getToken(int ahead);

    /** Generated: takes a token. */
    public abstract Lexeme getNextToken();

    protected abstract boolean isName(Lexeme token);

    /** Parses the statements of the block with that opener, or of the whole file if it is null. */
    protected abstract List<S> statements(@Nullable Lexeme opener);

    /** Parses the file whose tokens the lexer will add to {@code found}. */
    final Parsed<S> parse(Lexemes found, Punctuation language, Repairs made, AttemptErrors log) {
        lexemes = found;
        punctuation = language;
        repairs = made;
        faults = log;
        errors = new SyntaxErrors(found, language);
        try {
            List<S> statements = statements(null);
            checkComments();
            boolean isSound = faults.tokens().isEmpty()
                    || new BlockMatching(lexemes, punctuation).surplus() == repairs.missingClosers();
            return new Parsed<>(lexemes.file(), isSound ? statements : List.of(), skippedWords, punctuation);
        } catch (Abandoned abandoned) {
            // A repair is chosen from all the tokens.
            while (faults.mayBeRepaired() && !isAhead(1, "")) {
                getNextToken();
            }
            return new Parsed<>(lexemes.file(), List.of(), skippedWords, punctuation);
        }
    }

    protected final Span span(Lexeme token) {
        return lexemes.span(token);
    }

    /** From the token to the last one taken. */
    protected final Span spanFrom(Lexeme first) {
        return span(first).to(span(getToken(0)));
    }

    protected final boolean isAhead(int ahead, String text) {
        return lexemes.text(getToken(ahead)).equals(text);
    }

    protected final void report(Diagnostic diagnostic) {
        faults.add(diagnostic);
    }

    /** Whether another statement comes before the end of the block with that opener, or of the file if it is null. */
    protected final boolean hasStatement(@Nullable Lexeme opener) {
        String next = lexemes.text(getToken(1));
        if (opener == null) {
            return !next.isEmpty();
        }
        if (repairs.hasEnded(opener, getToken(1))) {
            return false;
        }
        if (next.isEmpty()) {
            checkComments();
            if (!faults.hasSyntaxError()) {
                faults.addFirstOnLine(errors.unclosedBlock(opener));
            }
            faults.stoppedAt(getToken(1));
            throw new Abandoned();
        }
        return !next.equals(punctuation.blockCloser()) && !punctuation.dividesBlock(next);
    }

    /** Whether the block must be left without taking a closer, as it has none. If so, this reports that. */
    protected final boolean lacksCloser(Lexeme opener) {
        if (!repairs.hasEnded(opener, getToken(1))) {
            return false;
        }
        faults.addFirstOnLine(errors.unclosedBlock(opener));
        afterUnclosedBlock = getToken(1);
        return true;
    }

    /** Whether the statement is whole but for its semicolon. If so, this reports that, and the statement stands. */
    protected final boolean lacksSemicolon(Lexeme first) {
        Lexeme next = getToken(1);
        String text = lexemes.text(next);
        if (text.equals(";")) {
            return false;
        }
        if (next == afterUnclosedBlock) {
            return true;
        }
        boolean startsAnother = Punctuation.isWord(text)
                && lexemes.startsLine(next)
                && lexemes.indentation(next) <= lexemes.indentation(first);
        if (!startsAnother && !text.equals(punctuation.blockCloser())) {
            return false;
        }
        stopAt(next, errors.unexpected(first, next, Set.of(";")));
        return true;
    }

    /** Starts a part that can nest. {@link #leave} ends it. */
    protected final void enter() {
        if (!depth.enter()) {
            throw abandon(Diagnostic.error(span(getToken(1)), GrammarMessage.TOO_DEEP, TreeDepth.MOST_NESTING));
        }
    }

    protected final void leave() {
        depth.leave();
    }

    protected final int nesting() {
        return depth.nesting();
    }

    /** Counts the token as a link in a chain of operators, calls or branches, and gives its place. */
    protected final Span link(Lexeme token) {
        if (!depth.link()) {
            throw abandon(Diagnostic.error(span(token), GrammarMessage.TOO_LONG, TreeDepth.MOST_LEVELS));
        }
        return span(token);
    }

    /**
     * Reports that the next token does not fit, and skips what is left of the statement.
     *
     * @param first the statement's first token
     * @param opener that of the block around the statement, if any
     * @param nesting what {@link #nesting} gave there
     * @param expected the kinds of token that would have fitted, as JavaCC gives them
     * @param images the spelling of each kind
     */
    protected final void recover(
            Lexeme first, @Nullable Lexeme opener, int nesting, int[][] expected, String[] images) {
        depth.unwindTo(nesting);
        Lexeme found = getToken(1);
        checkComments();
        Set<String> spellings = new HashSet<>();
        for (int[] sequence : expected) {
            spellings.add(images[sequence[0]].replace("\"", ""));
        }
        stopAt(found, followsFromEarlierError(found, first) ? null : errors.unexpected(first, found, spellings));
        if (found == first && !lexemes.startsLine(found)) {
            // Where semicolons are optional, the start of the faulty statement has passed for a whole one.
            skippedWords.add(lexemes.text(getToken(0)));
        }
        skipStatement(first, opener);
    }

    protected static BinaryOp operator(Span symbol) {
        return switch (symbol.text()) {
            case "+" -> BinaryOp.ADD;
            case "-" -> BinaryOp.SUBTRACT;
            case "*" -> BinaryOp.MULTIPLY;
            case "/" -> BinaryOp.DIVIDE;
            case "%" -> BinaryOp.REMAINDER;
            case "==" -> BinaryOp.EQUAL;
            case "!=" -> BinaryOp.NOT_EQUAL;
            case "<" -> BinaryOp.LESS;
            case "<=" -> BinaryOp.LESS_OR_EQUAL;
            case ">" -> BinaryOp.GREATER;
            case ">=" -> BinaryOp.GREATER_OR_EQUAL;
            case "&&" -> BinaryOp.AND;
            case "||" -> BinaryOp.OR;
            default -> throw new IllegalArgumentException(symbol.text());
        };
    }

    /** The text between a string literal's quotes. None of these languages has escapes. */
    protected static String unquote(Span literal) {
        return literal.file().text().substring(literal.start() + 1, literal.end() - 1);
    }

    private void stopAt(Lexeme found, @Nullable Diagnostic error) {
        if (error != null) {
            faults.addFirstOnLine(error);
        }
        faults.stoppedAt(found);
        if (faults.tokens().size() >= MOST_ERRORS) {
            throw new Abandoned();
        }
    }

    private boolean followsFromEarlierError(Lexeme found, Lexeme first) {
        String text = lexemes.text(found);
        String closer = punctuation.blockCloser();
        boolean isStrayBranch = (text.equals("else") || text.equals("elif"))
                && lexemes.text(lexemes.before(found)).equals(closer);
        boolean isStray = found == first && (text.equals(closer) || isStrayBranch);
        return faults.hasSyntaxError() && (text.isEmpty() || isStray);
    }

    /** Skips all but the blocks that are yet to come, whose statements may have syntax errors of their own. */
    private void skipStatement(Lexeme first, @Nullable Lexeme enclosingOpener) {
        StatementEnd end = new StatementEnd(lexemes, punctuation, repairs, first, enclosingOpener);
        int passed = first.index;
        while (true) {
            for (; passed < getToken(1).index; passed++) {
                Lexeme taken = lexemes.all().get(passed);
                skippedWords.add(lexemes.text(taken));
                end.pass(taken);
            }
            if (getToken(1) != first && end.isBefore(getToken(1))) {
                return;
            }
            String previous = lexemes.text(getToken(0));
            Lexeme taken = getNextToken();
            if (lexemes.text(taken).equals(punctuation.bodyStart())
                    && punctuation.startsStatements(lexemes.text(first), previous)
                    && lexemes.startsLine(getToken(1))) {
                Lexeme opener = punctuation.opensBlock(previous, lexemes.text(taken)) ? taken : end.opener();
                if (opener != null) {
                    enter();
                    statements(opener);
                    leave();
                }
            }
        }
    }

    private void checkComments() {
        Span opener = lexemes.unclosedComment();
        if (opener != null) {
            throw abandon(Diagnostic.error(opener, GrammarMessage.UNCLOSED_COMMENT));
        }
    }

    private Abandoned abandon(Diagnostic reason) {
        faults.addBeyondRepair(reason);
        return new Abandoned();
    }
}
