package org.monkeyc.monkey.parse;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.source.Span;

/** Recognises the symbols of other languages at the place of an error, and says what Monkey has for them. */
final class ForeignHabits {
    /** Each symbol, longer ones first, and then Monkey's way. */
    private static final String[][] SYMBOLS = {
        {"==", "'='"},
        {"!=", "'<>'"},
        {"=<", "'<='"},
        {"=>", "'>='"},
        {"&&", "'And'"},
        {"||", "'Or'"},
        {"<<", "'Shl'"},
        {">>", "'Shr'"},
        {"//", "an apostrophe (')"},
        {"/*", "#Rem ... #End"},
        {"!", "'Not'"},
        {"%", "'Mod'"}
    };

    private ForeignHabits() {}

    /** The parser may have stopped at either half of a symbol, or just after it. */
    static Diagnostic explain(Diagnostic error, Span found) {
        String text = found.file().text();
        int at = found.start();
        boolean isLineEnd = at == found.end();
        for (String[] habit : SYMBOLS) {
            String symbol = habit[0];
            boolean matches = isLineEnd
                    ? symbol.length() == 2 && text.startsWith(symbol, at - 2)
                    : text.startsWith(symbol, at) || (symbol.length() == 2 && text.startsWith(symbol, at - 1));
            if (matches) {
                return error.withHint(SyntaxMessage.MONKEY_WRITES, habit[1]);
            }
        }
        return switch (found.text()) {
            case "{", "}" -> error.withHint(SyntaxMessage.NO_BRACES);
            case "^" -> error.withHint(SyntaxMessage.NO_POWER);
            default -> error;
        };
    }
}
