package org.monkeyc.grammar;

/** Guesses where a statement with an error in it ends, from its brackets and its lines. */
final class StatementEnd {
    private final Lexemes lexemes;
    private final Punctuation punctuation;
    private final boolean isInBlock;
    private int openBlocks;
    private int openBrackets;
    private String previous = "";

    StatementEnd(Lexemes lexemes, Punctuation punctuation, boolean isInBlock) {
        this.lexemes = lexemes;
        this.punctuation = punctuation;
        this.isInBlock = isInBlock;
    }

    /** Takes note of a token of the statement. */
    void pass(Lexeme token) {
        previous = lexemes.text(token);
        if (punctuation.blockOpeners().contains(previous)) {
            openBlocks++;
        } else if (previous.equals(punctuation.blockCloser())) {
            openBlocks = Math.max(openBlocks - 1, 0);
        } else if (previous.equals("(") || previous.equals("[")) {
            openBrackets++;
        } else if (previous.equals(")") || previous.equals("]")) {
            openBrackets--;
        }
    }

    boolean isBefore(Lexeme token) {
        String text = lexemes.text(token);
        if (text.isEmpty()) {
            return true;
        }
        if (openBlocks > 0) {
            return false;
        }
        if (text.equals(punctuation.blockCloser())) {
            return isInBlock;
        }
        if (!lexemes.startsLine(token) || text.equals("else") || text.equals("elif")) {
            return false;
        }
        if (punctuation.statementKeywords().contains(text)) {
            return true;
        }
        boolean mayHaveEnded = previous.equals(";")
                || previous.equals(punctuation.blockCloser())
                || (openBrackets <= 0 && !previous.isEmpty() && endsOperand(previous.charAt(previous.length() - 1)));
        return mayHaveEnded && Character.isLetterOrDigit(text.charAt(0));
    }

    private static boolean endsOperand(char last) {
        return Character.isLetterOrDigit(last) || ")]\"".indexOf(last) >= 0;
    }
}
