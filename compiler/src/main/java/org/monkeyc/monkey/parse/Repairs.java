package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Synonyms;
import org.monkeyc.diag.catalogue.SyntaxMessage;

/**
 * Changes a token into what the user evidently meant, so that parsing goes on as if nothing were wrong. A repair
 * outlasts a second reading of its declaration, and so its error is kept apart from the others.
 */
final class Repairs implements GrammarConstants {
    final List<Diagnostic> reported = new ArrayList<>();

    private final Cursor cursor;
    private final SyntaxErrors errors;

    /** The keywords, as spelt, that have been declared as names. Using one is not a further mistake. */
    private final Set<String> misused = new HashSet<>();

    /** Those of them that have not been met again. */
    private final Set<String> unused = new HashSet<>();

    Repairs(Cursor cursor, SyntaxErrors errors) {
        this.cursor = cursor;
        this.errors = errors;
    }

    /** A keyword that is never used as the name that it declares may just stand where the name is missing. */
    boolean mayHideName() {
        return !unused.isEmpty();
    }

    /** Consumes a keyword that stands where a name must. */
    void takeKeywordAsName() throws ParseException {
        Token word = cursor.next();
        if (isUsableAsName(word)) {
            word.image = word.image.toLowerCase(Locale.ROOT);
        } else if (!word.isKeyword()
                || cursor.after(word).kind == IDENTIFIER
                || startsNextLine(word)
                || followsOpenBracket(word)) {
            throw errors.expected("a name");
        } else if (word.kind == NEW && cursor.last().kind == FUNCTION) {
            throw new ParseException(errors.error(word, SyntaxMessage.KEYWORD_AS_NAME, word.image)
                    .withHint(SyntaxMessage.CONSTRUCTOR_FORM));
        } else if (cursor.last().kind == COLON && !misused.contains(word.image)) {
            throw errors.expected("a type");
        } else if (misused.add(word.image)) {
            report(errors.error(word, SyntaxMessage.KEYWORD_AS_NAME, word.image)
                    .withHint(SyntaxMessage.RENAME, word.image));
            int before = cursor.last().kind;
            if (cursor.last().startsDeclaration() || before == LOCAL || before == COMMA || before == LPAREN) {
                unused.add(word.image);
            }
        } else {
            unused.remove(word.image);
        }
        word.kind = IDENTIFIER;
        cursor.advance();
    }

    /** Makes a name of the keyword that comes next, where a value is due, if it has been declared as one. */
    void adoptKeywordAsName() {
        Token word = cursor.next();
        if (isUsableAsName(word) && cursor.after(word).kind != LPAREN) {
            word.image = word.image.toLowerCase(Locale.ROOT);
            word.kind = IDENTIFIER;
        } else if (!misused.isEmpty()
                && misused.contains(word.image)
                && word.kind != NEW
                && !startsNextLine(word)
                && !isUsedAsKeyword(word)) {
            word.kind = IDENTIFIER;
            unused.remove(word.image);
        }
    }

    /** The same at the start of a statement, where only what follows tells the name from the keyword. */
    void adoptKeywordAsTarget() {
        Token word = cursor.next();
        if (!misused.isEmpty() && misused.contains(word.image) && continuesName(cursor.after(word))) {
            word.kind = IDENTIFIER;
            unused.remove(word.image);
        }
    }

    /** Makes a name into the keyword that it nearly is, if there is one. */
    boolean respell(Token word, String expected, List<String> keywords) {
        String keyword = word.kind == IDENTIFIER ? Synonyms.closest(word.image, keywords) : null;
        if (keyword == null) {
            return false;
        }
        Diagnostic error = errors.error(word, SyntaxMessage.EXPECTED, expected, errors.describe(word));
        replace(word, keyword, error.withHint(SyntaxMessage.DID_YOU_MEAN_KEYWORD, keyword));
        return true;
    }

    /** Of a keyword in two words, the token becomes the first. */
    void replace(Token word, String keyword, Diagnostic error) {
        report(error);
        word.image = keyword.substring(0, Characters.skipWord(keyword, 0));
        word.kind = Keywords.kindOf(word.image, false);
    }

    /** Existing programs name their variables {@code object}, in any letter case, and the original lets them. */
    private static boolean isUsableAsName(Token word) {
        return word.kind == OBJECT || word.kind == THROWABLE;
    }

    /** Whether it is a value or a cast as it stands. */
    private boolean isUsedAsKeyword(Token word) {
        return (word.kind >= SELF && word.kind <= NULL) || (word.kind <= STRING && cursor.after(word).kind == LPAREN);
    }

    private boolean startsNextLine(Token word) {
        return cursor.atLineStart() && word.startsFreshLine() && !continuesName(cursor.after(word));
    }

    /** In {@code Function F( Return 1}, a bracket is missing, and no parameter is called Return. */
    private boolean followsOpenBracket(Token word) {
        return cursor.last().kind == LPAREN && !continuesName(cursor.after(word));
    }

    private static boolean continuesName(Token token) {
        return switch (token.kind) {
            case EQUAL, UPDATE, DOT, LBRACKET, COLON, DEFINE, COMMA, RPAREN, QUESTION, PERCENT, HASH, DOLLAR -> true;
            default -> false;
        };
    }

    private void report(Diagnostic error) {
        if (reported.size() < SyntaxErrors.MAX_KEPT) {
            reported.add(error);
        }
    }
}
