package org.monkeyc.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Message;
import org.monkeyc.diag.catalogue.GrammarMessage;
import org.monkeyc.source.Span;

/** Words a parser's complaints. It relies on each grammar having tokens named {@code NAME} and {@code INTEGER}. */
final class SyntaxErrors {
    /** What may end the construct at hand, as opposed to the operators that could always carry it on. */
    private static final List<String> ENDINGS = List.of(",", ":", ";", ")", "]", "{", "}");

    private static final String TYPOGRAPHIC_QUOTES = "‘’‚“”„«»";
    private static final int LONGEST_QUOTED = 40;

    private final Lexemes lexemes;
    private final Punctuation punctuation;

    SyntaxErrors(Lexemes lexemes, Punctuation punctuation) {
        this.lexemes = lexemes;
        this.punctuation = punctuation;
    }

    Diagnostic unexpected(Lexeme found, Set<String> expected, boolean startsStatement) {
        String text = lexemes.text(found);
        Span span = lexemes.span(found);
        if (!text.isEmpty() && (text.charAt(0) < ' ' || text.charAt(0) > '~')) {
            return foreignCharacter(span);
        }
        Lexeme previous = lexemes.before(found);
        String wanted = startsStatement ? "a statement" : describe(expected);
        Diagnostic error;
        if (!startsStatement && (text.isEmpty() || lexemes.startsLine(found))) {
            error = Diagnostic.error(lexemes.span(previous), GrammarMessage.EXPECTED_AFTER, wanted, quote(previous));
        } else if (wanted.equals("a name") && isWord(text) && !expected.contains("}")) {
            error = Diagnostic.error(span, GrammarMessage.RESERVED_WORD, text);
        } else {
            error = Diagnostic.error(span, GrammarMessage.EXPECTED, wanted, quote(found));
        }
        Message advice = punctuation.advice(lexemes.text(previous), text);
        return advice == null ? error : error.withHint(advice, lexemes.text(previous));
    }

    /** The error to give instead, if the trouble at this token is a string that lacks its closing quote. */
    @Nullable
    Diagnostic unclosedString(Lexeme found) {
        if (!punctuation.hasStrings()) {
            return null;
        }
        // A string may span lines, so one without its end runs on to where the next should have started.
        for (Lexeme token : lexemes.all().subList(Math.max(found.index - 2, 0), found.index + 1)) {
            String text = lexemes.text(token);
            boolean ranOn = text.startsWith("\"") && text.contains("\n") && token != found && isOddlyQuoted(token);
            if (ranOn || text.equals("\"")) {
                Span quote = new Span(lexemes.file(), token.start, token.start + 1);
                return Diagnostic.error(quote, GrammarMessage.UNCLOSED_STRING);
            }
        }
        return null;
    }

    /** Blames the first block whose closer is indented less than its opener, which is the likelier culprit. */
    Diagnostic unclosedBlock(Lexeme stillOpen) {
        Lexeme culprit = stillOpen;
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token : lexemes.all().subList(stillOpen.index, lexemes.all().size())) {
            int change = blockChange(token);
            if (change > 0) {
                open.push(token);
            } else if (change < 0 && !open.isEmpty()) {
                Lexeme opener = open.pop();
                if (lexemes.startsLine(token) && lexemes.indentation(token) < lexemes.indentation(opener)) {
                    culprit = opener;
                    break;
                }
            }
        }
        return Diagnostic.error(
                lexemes.span(culprit), GrammarMessage.UNCLOSED_BLOCK, lexemes.text(culprit), punctuation.blockCloser());
    }

    boolean blocksBalance() {
        int open = 0;
        for (Lexeme token : lexemes.all()) {
            open += blockChange(token);
        }
        return open == 0;
    }

    private int blockChange(Lexeme token) {
        String text = lexemes.text(token);
        if (punctuation.blockOpeners().contains(text)) {
            return 1;
        }
        return text.equals(punctuation.blockCloser()) ? -1 : 0;
    }

    private boolean isOddlyQuoted(Lexeme from) {
        String text = lexemes.file().text();
        boolean isOdd = false;
        for (int at = from.start; at >= 0; at = text.indexOf('"', at + 1)) {
            isOdd = !isOdd;
        }
        return isOdd;
    }

    private static Diagnostic foreignCharacter(Span span) {
        int code = span.file().text().codePointAt(span.start());
        Span whole = new Span(span.file(), span.start(), span.start() + Character.charCount(code));
        if (TYPOGRAPHIC_QUOTES.indexOf(code) >= 0) {
            return Diagnostic.error(whole, GrammarMessage.TYPOGRAPHIC_QUOTE, whole.text());
        }
        String number = String.format(Locale.ROOT, "U+%04X", code);
        String shown = Character.isISOControl(code) ? number : "'" + whole.text() + "' (" + number + ")";
        return Diagnostic.error(whole, GrammarMessage.UNEXPECTED_CHARACTER, shown);
    }

    private static String describe(Set<String> expected) {
        if (expected.contains("<INTEGER>")) {
            return "an expression";
        }
        if (expected.contains("int")) {
            return "a type";
        }
        if (expected.contains("<NAME>")) {
            return "a name";
        }
        List<String> named = new ArrayList<>();
        for (String token : expected) {
            if (ENDINGS.contains(token) || !expected.contains("*")) {
                named.add("'" + token + "'");
            }
        }
        named.sort(null);
        return String.join(" or ", named);
    }

    private static boolean isWord(String text) {
        return !text.isEmpty() && Character.isLetter(text.charAt(0));
    }

    private String quote(Lexeme token) {
        String text = lexemes.text(token);
        if (text.length() > 1 && text.startsWith("\"")) {
            return "a string";
        }
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
    }
}
