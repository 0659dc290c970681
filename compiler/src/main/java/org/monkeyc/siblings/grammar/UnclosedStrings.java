package org.monkeyc.siblings.grammar;

import java.util.List;

/** Finds a string that lacks its closing quote. Strings may span lines, so it runs on to the next one. */
final class UnclosedStrings {
    private UnclosedStrings() {}

    /** Cuts the first such string that is close to where the parser stopped, and says whether there was one. */
    static boolean repair(Lexemes lexemes, List<Lexeme> stops, Repairs repairs) {
        List<Lexeme> tokens = lexemes.all();
        for (Lexeme stop : stops) {
            int line = lexemes.span(stop).line();
            for (Lexeme token : tokens.subList(Math.max(stop.index - 2, 0), tokens.size())) {
                if (lexemes.span(token).line() > line) {
                    break;
                }
                if (isUnclosed(lexemes.text(token), token.start, repairs.text())) {
                    repairs.cutString(token.start);
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isUnclosed(String token, int start, String text) {
        if (!token.startsWith("\"") || text.charAt(start) != '"') {
            return false;
        }
        int lineEnd = token.indexOf('\n');
        if (lineEnd < 0) {
            return token.length() == 1;
        }
        String firstLine = token.substring(0, lineEnd).stripTrailing();
        boolean endsLikeCode = ";){},".indexOf(firstLine.charAt(firstLine.length() - 1)) >= 0;
        return endsLikeCode || hasOddQuotes(text, start);
    }

    private static boolean hasOddQuotes(String text, int from) {
        boolean isOdd = false;
        for (int at = from; at >= 0; at = text.indexOf('"', at + 1)) {
            isOdd = !isOdd;
        }
        return isOdd;
    }
}
