package org.monkeyc.grammar;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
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

    private final Depth depth = new Depth();
    private final Set<String> skippedWords = new HashSet<>();
    private Lexemes lexemes;
    private Punctuation punctuation;
    private Diagnostics diagnostics;
    private SyntaxErrors errors;
    private int errorCount;
    private int lastErrorLine;

    @SuppressWarnings("NullAway.Init") // JavaCC's constructors pass nothing up, so parse sets the fields.
    protected Grammar() {}

    /** Generated: the token so many places ahead, where 0 is the last one taken. */
    public abstract Lexeme getToken(int ahead);

    /** Generated: takes a token. */
    public abstract Lexeme getNextToken();

    /** Parses the statements of the whole file. */
    protected abstract List<S> program();

    /** Parses the file whose tokens the lexer will add to {@code found}. */
    public final Parsed<S> parse(Lexemes found, Punctuation language, Diagnostics reports) {
        lexemes = found;
        punctuation = language;
        diagnostics = reports;
        errors = new SyntaxErrors(found, language);
        try {
            List<S> statements = program();
            checkComments();
            boolean isSound = errorCount == 0 || errors.blocksBalance();
            return new Parsed<>(lexemes.file(), isSound ? statements : List.of(), skippedWords);
        } catch (Abandoned abandoned) {
            return new Parsed<>(lexemes.file(), List.of(), skippedWords);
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
        diagnostics.report(diagnostic);
    }

    /** Whether another statement comes before the end of the block with that opener, or of the file if it is null. */
    protected final boolean hasStatement(@Nullable Lexeme opener) {
        String next = lexemes.text(getToken(1));
        if (opener == null) {
            return !next.isEmpty();
        }
        if (next.isEmpty()) {
            checkComments();
            throw errorCount == 0 ? abandon(errors.unclosedBlock(opener)) : new Abandoned();
        }
        return !next.equals(punctuation.blockCloser());
    }

    /** Starts a part that can nest. {@link #leave} ends it. */
    protected final void enter() {
        if (!depth.enter()) {
            throw abandon(Diagnostic.error(span(getToken(1)), GrammarMessage.TOO_DEEP, Depth.MOST_NESTING));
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
            throw abandon(Diagnostic.error(span(token), GrammarMessage.TOO_LONG, Depth.MOST_LEVELS));
        }
        return span(token);
    }

    /**
     * Reports that the next token does not fit, and skips what is left of the statement.
     *
     * @param first the statement's first token
     * @param nesting what {@link #nesting} gave there
     * @param expected the kinds of token that would have fitted, as JavaCC gives them
     * @param images the spelling of each kind
     */
    protected final void recover(Lexeme first, int nesting, int[][] expected, String[] images) {
        depth.unwindTo(nesting);
        Lexeme found = getToken(1);
        checkComments();
        Diagnostic unclosedString = errors.unclosedString(found);
        if (unclosedString != null) {
            throw abandon(unclosedString);
        }
        Set<String> spellings = new HashSet<>();
        for (int[] sequence : expected) {
            spellings.add(images[sequence[0]].replace("\"", ""));
        }
        Diagnostic error = errors.unexpected(found, spellings, found == first);
        if (!mayFollowFromEarlierError(found, first)) {
            report(error);
        }
        lastErrorLine = Objects.requireNonNull(error.span()).line();
        if (++errorCount >= MOST_ERRORS) {
            throw new Abandoned();
        }
        if (found == first && !lexemes.startsLine(found)) {
            // Where semicolons are optional, the start of the faulty statement has passed for a whole one.
            skippedWords.add(lexemes.text(getToken(0)));
        }
        skipStatement(first, nesting > 1);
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

    private boolean mayFollowFromEarlierError(Lexeme found, Lexeme first) {
        String text = lexemes.text(found);
        boolean isStray = found == first && (text.equals(punctuation.blockCloser()) || text.equals("else"));
        return errorCount > 0 && (text.isEmpty() || isStray || span(found).line() == lastErrorLine);
    }

    private void skipStatement(Lexeme first, boolean isInBlock) {
        StatementEnd end = new StatementEnd(lexemes, punctuation, isInBlock);
        for (Lexeme taken : lexemes.all().subList(first.index, getToken(1).index)) {
            skippedWords.add(lexemes.text(taken));
            end.pass(taken);
        }
        while (getToken(1) == first || !end.isBefore(getToken(1))) {
            Lexeme taken = getNextToken();
            skippedWords.add(lexemes.text(taken));
            end.pass(taken);
        }
    }

    private void checkComments() {
        Span opener = lexemes.unclosedComment();
        if (opener != null) {
            throw abandon(Diagnostic.error(opener, GrammarMessage.UNCLOSED_COMMENT));
        }
    }

    private Abandoned abandon(Diagnostic reason) {
        report(reason);
        return new Abandoned();
    }
}
