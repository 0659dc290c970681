package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** One file as a part of a program. */
record View(Reading reading, Module module) {
    SourceFile file() {
        return module.file();
    }

    int offset(Position position) {
        return Positions.offset(file().text(), position);
    }

    /** The tokens of its active text. */
    List<Token> tokens() {
        return tokens(module.activeRanges());
    }

    List<Token> tokens(int... ranges) {
        Lexer lexer = new Lexer(file(), reading.isCerberus()).read(ranges);
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.getNextToken(); token.kind != GrammarConstants.EOF; token = lexer.getNextToken()) {
            tokens.add(token);
        }
        return tokens;
    }

    Span span(Token token) {
        return new Span(file(), token.start, token.end);
    }
}
