package org.monkeyc.siblings.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.GrammarMessage;
import org.monkeyc.diag.catalogue.Message;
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

    Diagnostic unexpected(Lexeme first, Lexeme found, Set<String> expected) {
        boolean startsStatement = found == first;
        String text = lexemes.text(found);
        Span span = lexemes.span(found);
        if (!text.isEmpty() && (text.charAt(0) < ' ' || text.charAt(0) > '~')) {
            return foreignCharacter(span);
        }
        if (text.equals("\"") && punctuation.hasStrings()) {
            return Diagnostic.error(span, GrammarMessage.UNCLOSED_STRING);
        }
        Lexeme previous = lexemes.before(found);
        String wanted = startsStatement ? "a statement" : describe(expected);
        Diagnostic error;
        if (!startsStatement && (text.isEmpty() || lexemes.startsLine(found))) {
            error = Diagnostic.error(lexemes.span(previous), GrammarMessage.EXPECTED_AFTER, wanted, quote(previous));
        } else if (wanted.equals("a name") && Punctuation.isWord(text) && !expected.contains("}")) {
            error = Diagnostic.error(span, GrammarMessage.RESERVED_WORD, text);
        } else {
            error = Diagnostic.error(span, GrammarMessage.EXPECTED, wanted, quote(found));
        }
        Message advice = advice(lexemes.text(first), lexemes.text(previous), text);
        return advice == null ? error : error.withHint(advice, lexemes.text(previous));
    }

    Diagnostic unclosedBlock(Lexeme opener) {
        return Diagnostic.error(
                lexemes.span(opener), GrammarMessage.UNCLOSED_BLOCK, lexemes.text(opener), punctuation.blockCloser());
    }

    private @Nullable Message advice(String first, String previous, String found) {
        if (punctuation.hasStrings() && found.equals("'")) {
            return GrammarMessage.USE_DOUBLE_QUOTES;
        }
        if (punctuation.hasStrings() && previous.endsWith("\\\"")) {
            return GrammarMessage.NO_ESCAPES;
        }
        return punctuation.advice(first, previous, found);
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

    private String quote(Lexeme token) {
        String text = lexemes.text(token);
        if (text.length() > 1 && text.startsWith("\"")) {
            return "a string";
        }
        if (text.equals("'")) {
            return "an apostrophe";
        }
        int shown = Math.min(LONGEST_QUOTED, text.contains("\n") ? text.indexOf('\n') : text.length());
        return "'" + (shown < text.length() ? text.substring(0, shown) + "..." : text) + "'";
    }
}
