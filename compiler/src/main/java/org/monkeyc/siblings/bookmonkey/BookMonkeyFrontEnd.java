package org.monkeyc.siblings.bookmonkey;

import static org.monkeyc.ir.ClassType.OBJECT;
import static org.monkeyc.siblings.dynamic.RuntimeSymbols.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.siblings.closure.CaptureMode;
import org.monkeyc.siblings.dynamic.DynamicCompiler;
import org.monkeyc.siblings.dynamic.LanguageRules;
import org.monkeyc.siblings.dynamic.Node;
import org.monkeyc.siblings.dynamic.RuntimeSymbols;
import org.monkeyc.siblings.grammar.Grammar;
import org.monkeyc.siblings.grammar.Lexemes;
import org.monkeyc.siblings.grammar.ParseAttempts;
import org.monkeyc.siblings.grammar.Spelt;
import org.monkeyc.source.SourceFile;

/** Compiles Book Monkey to the IR. */
public final class BookMonkeyFrontEnd {
    private BookMonkeyFrontEnd() {}

    /** Gives null after reporting errors. */
    public static @Nullable Program compile(SourceFile file, Diagnostics diagnostics) {
        return DynamicCompiler.compile(new Parsing().parse(file, diagnostics), rules(), diagnostics);
    }

    /** Whether a file starts as Book Monkey programs do and no Monkey X module can, whatever its extension says. */
    public static boolean recognises(SourceFile file) {
        String text = file.text();
        int start = 0;
        while (start < text.length() && isBlank(text.charAt(start))) {
            start++;
        }
        int end = start;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
            end++;
        }
        return text.startsWith("//", start) || List.of("let", "puts", "fn").contains(text.substring(start, end));
    }

    private static boolean isBlank(char code) {
        return Character.isWhitespace(code) || Character.isSpaceChar(code);
    }

    private static LanguageRules rules() {
        return new LanguageRules(
                CaptureMode.COPY,
                /* functionsNameThemselves= */ true,
                /* bindsBeforeUse= */ true,
                /* strict= */ false,
                /* hasStrings= */ true,
                List.of(
                        builtin("puts", OBJECT, RuntimeSymbols.VALUES),
                        builtin("len", Primitive.INT64, OBJECT),
                        builtin("first", OBJECT, OBJECT),
                        builtin("last", OBJECT, OBJECT),
                        builtin("rest", OBJECT, OBJECT),
                        builtin("push", OBJECT, OBJECT, OBJECT),
                        builtin("keys", OBJECT, OBJECT),
                        builtin("values", OBJECT, OBJECT),
                        builtin("add", OBJECT, OBJECT, OBJECT, OBJECT)));
    }

    public static List<Spelt> tokens(SourceFile file) {
        return new Parsing().tokens(file);
    }

    private static final class Parsing extends ParseAttempts<Node> {
        Parsing() {
            super(new BookMonkeyPunctuation());
        }

        @Override
        protected Grammar<Node> parser(Lexemes lexemes) {
            return BookMonkeyParser.reading(lexemes);
        }
    }
}
