package org.monkeyc.monkey.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** An {@code #If} with its {@code #ElseIf}s and {@code #Else}, read ahead to its {@code #End}. */
public final class IfChain {
    /** The config variables that any of its branches sets, whether or not that branch is taken. */
    final List<String> settings = new ArrayList<>();

    /** Whether one of its own conditions has the string "jvm". Those of a nested chain do not count. */
    boolean namesJvm;

    /** Where each of its own directives starts, from the #If to the #End. */
    private final List<Integer> directives = new ArrayList<>();

    private final Span head;
    private int end;

    /** {@code opener} is the {@code #If}. */
    IfChain(Span opener, Lexer lexer) {
        SourceFile file = opener.file();
        String text = file.text();
        head = new Span(file, opener.start(), Characters.lineEnd(text, opener.start()));
        int depth = 0;
        int hash = opener.start();
        do {
            int wordStart = Characters.skipSpaces(text, hash + 1);
            int wordEnd = Characters.skipWord(text, wordStart);
            String word = text.substring(wordStart, wordEnd);
            end = Characters.lineEnd(text, hash);
            switch (word.toLowerCase(Locale.ROOT)) {
                case "rem" -> depth++;
                case "end", "endif" -> {
                    if (--depth == 0) {
                        directives.add(hash);
                    }
                }
                case "if", "elseif", "else" -> {
                    depth += word.equalsIgnoreCase("if") ? 1 : 0;
                    if (depth == 1) {
                        directives.add(hash);
                        namesJvm |= namesJvm(lexer.read(wordEnd, end));
                    }
                }
                default -> settings.add(word);
            }
            hash = DirectiveLines.nextHash(text, end);
        } while (depth > 0 && hash >= 0);
        end = depth > 0 ? text.length() : end;
    }

    static boolean namesJvm(Lexer expression) {
        for (Token token = expression.getNextToken(); !token.endsLine(); token = expression.getNextToken()) {
            if (token.kind == GrammarConstants.STRING_LITERAL && token.image.equals(ConfigVariables.JVM)) {
                return true;
            }
        }
        return false;
    }

    /** The line of its {@code #If}. */
    public Span head() {
        return head;
    }

    /** Its file and line, which are the same however often the program is read. */
    public String place() {
        return head.file().path() + ":" + head.line();
    }

    /** The lines of the branch whose directive holds an offset. */
    String branchAt(int offset) {
        String text = head.file().text();
        int start = Characters.lineEnd(text, offset);
        for (int directive : directives) {
            if (directive > offset) {
                return text.substring(start, directive).strip();
            }
        }
        return text.substring(start).strip();
    }

    boolean contains(SourceFile file, int line) {
        return file == head.file() && line >= head.line() && line <= file.lineOf(end);
    }

    boolean hasWord(String word) {
        String text = head.file().text();
        for (int at = head.start(); at < end; at++) {
            int wordEnd = Characters.skipWord(text, at);
            if (wordEnd - at == word.length() && text.startsWith(word, at)) {
                return true;
            }
            at = wordEnd;
        }
        return false;
    }
}
