package org.monkeyc.siblings.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Guesses where a statement with an error in it ends, from its brackets, its lines and their indentation. */
final class StatementEnd {
    private final Lexemes lexemes;
    private final Punctuation punctuation;
    private final Repairs repairs;
    private final @Nullable Lexeme enclosingOpener;
    private final int indentation;
    private final Deque<Lexeme> openBlocks = new ArrayDeque<>();
    private int openBrackets;
    private String previous = "";

    StatementEnd(
            Lexemes lexemes, Punctuation punctuation, Repairs repairs, Lexeme first, @Nullable Lexeme enclosingOpener) {
        this.lexemes = lexemes;
        this.punctuation = punctuation;
        this.repairs = repairs;
        this.enclosingOpener = enclosingOpener;
        this.indentation = lexemes.indentation(first);
    }

    /** Takes note of a token of the statement. */
    void pass(Lexeme token) {
        endUnclosedBlocks(token);
        String text = lexemes.text(token);
        if (punctuation.opensBlock(previous, text)) {
            openBlocks.push(token);
        } else if (text.equals(punctuation.blockCloser())) {
            openBlocks.poll();
        } else if (text.equals("(") || text.equals("[")) {
            openBrackets++;
        } else if (text.equals(")") || text.equals("]")) {
            openBrackets--;
        }
        previous = text;
    }

    /** The opener of the innermost block that the statement has open. */
    @Nullable
    Lexeme opener() {
        return openBlocks.peek();
    }

    boolean isBefore(Lexeme token) {
        String text = lexemes.text(token);
        if (text.isEmpty()) {
            return true;
        }
        endUnclosedBlocks(token);
        if (!openBlocks.isEmpty()) {
            return false;
        }
        if (text.equals(punctuation.blockCloser())) {
            return enclosingOpener != null;
        }
        if (enclosingOpener != null && repairs.hasEnded(enclosingOpener, token)) {
            return true;
        }
        if (!lexemes.startsLine(token) || text.equals("else") || text.equals("elif")) {
            return false;
        }
        // Deeper lines carry the statement on, or are the body of a block that lacks its opener.
        if (lexemes.indentation(token) > indentation) {
            return false;
        }
        if (punctuation.statementKeywords().contains(text) || previous.equals(";") || isForeignComment(previous)) {
            return true;
        }
        if (previous.equals("\"")) {
            // The rest of that line went with its unclosed string.
            return !text.equals(")") && !text.equals("]");
        }
        boolean mayHaveEnded = previous.equals(punctuation.blockCloser())
                || (openBrackets <= 0 && endsOperand(previous.charAt(previous.length() - 1)));
        return mayHaveEnded && Character.isLetterOrDigit(text.charAt(0));
    }

    private void endUnclosedBlocks(Lexeme token) {
        while (!openBlocks.isEmpty() && repairs.hasEnded(openBlocks.element(), token)) {
            openBlocks.pop();
        }
    }

    /** Each lexer takes a comment in the style of another language as one stray token. */
    private static boolean isForeignComment(String token) {
        return token.startsWith("#") || token.startsWith("//") || token.startsWith("/*");
    }

    private static boolean endsOperand(char last) {
        return Character.isLetterOrDigit(last) || ")]\"".indexOf(last) >= 0;
    }
}
