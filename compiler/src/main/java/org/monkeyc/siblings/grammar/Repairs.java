package org.monkeyc.siblings.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.GrammarMessage;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** How the next attempt is to read a faulty file. Its text keeps its length, so that every position stays true. */
final class Repairs {
    /** No language has a use for it, so the parser stops there. */
    private static final char STRAY = '@';

    /** A closer with no block, and the line that would have opened one. */
    private record ExtraCloser(Span closer, int headLine) {}

    private final List<ExtraCloser> extraClosers = new ArrayList<>();

    /** From the offset of an opener that has no closer to that of the first token after its block. */
    private final Map<Integer, Integer> blockEnds = new HashMap<>();

    private String text;

    Repairs(SourceFile file) {
        this.text = file.text();
    }

    String text() {
        return text;
    }

    /** Takes the quote at this offset to open a string that should have ended on its line. */
    void cutString(int quote) {
        int lineEnd = text.indexOf('\n', quote);
        replace(quote, lineEnd < 0 ? text.length() : lineEnd, STRAY);
    }

    /** Leaves out a closer, and what follows it up to {@code end}. */
    void dropCloser(Span closer, int end, int headLine) {
        extraClosers.add(new ExtraCloser(closer, headLine));
        replace(closer.start(), end, ' ');
    }

    void endBlock(Lexeme opener, Lexeme before) {
        blockEnds.put(opener.start, before.start);
    }

    /** Whether the opener has no closer, and its block is over by this token. */
    boolean hasEnded(Lexeme opener, Lexeme token) {
        return !blockEnds.isEmpty() && blockEnds.getOrDefault(opener.start, Integer.MAX_VALUE) <= token.start;
    }

    int missingClosers() {
        return blockEnds.size();
    }

    /** An error on the head line means that it lacks its opener, which explains the closer too. */
    void reportExtraClosers(AttemptErrors faults) {
        for (ExtraCloser extra : extraClosers) {
            if (!faults.isOnLine(extra.headLine())) {
                faults.addFirstOnLine(Diagnostic.error(
                        extra.closer(),
                        GrammarMessage.EXTRA_CLOSER,
                        extra.closer().text()));
            }
        }
    }

    private void replace(int start, int end, char first) {
        char[] codes = text.toCharArray();
        Arrays.fill(codes, start, end, ' ');
        codes[start] = first;
        text = new String(codes);
    }
}
