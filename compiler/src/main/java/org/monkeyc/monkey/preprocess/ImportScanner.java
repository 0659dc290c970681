package org.monkeyc.monkey.preprocess;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Picks the imports out of the lines before a file's first declaration. A malformed one is left to the parser. */
final class ImportScanner implements GrammarConstants {
    private final SourceFile file;
    private final ConfigVariables config;
    private final ImportListener imports;
    private final Diagnostics diagnostics;
    private boolean isPublic = true;
    private boolean hasEnded;

    ImportScanner(SourceFile file, ConfigVariables config, ImportListener imports, Diagnostics diagnostics) {
        this.file = file;
        this.config = config;
        this.imports = imports;
        this.diagnostics = diagnostics;
    }

    boolean hasEnded() {
        return hasEnded;
    }

    /** Reads the active lines between two directives. */
    void read(Lexer lexer) {
        Token token = lexer.getNextToken();
        while (token.kind != EOF && !token.endsImports()) {
            if (token.kind == IMPORT || token.kind == INCLUDE) {
                token = readImport(token, lexer);
            } else {
                isPublic = token.kind == PUBLIC || (isPublic && token.kind != PRIVATE);
                token = token.kind == DOT ? skipPathPart(lexer) : lexer.getNextToken();
            }
        }
        hasEnded = token.kind != EOF;
    }

    /** The path of a Friend may hold keywords. */
    private static Token skipPathPart(Lexer lexer) {
        Token part = lexer.getNextToken();
        return part.isKeyword() ? lexer.getNextToken() : part;
    }

    /** Returns the token after the import. */
    private Token readImport(Token keyword, Lexer lexer) {
        Token first = lexer.getNextToken();
        if (first.kind == STRING_LITERAL) {
            importFile(keyword, first);
            return lexer.getNextToken();
        }
        StringBuilder path = new StringBuilder();
        Token part = first;
        while (keyword.kind == IMPORT && (part.kind == IDENTIFIER || part.isKeyword())) {
            path.append(part.image);
            Token next = lexer.getNextToken();
            if (next.kind != DOT) {
                if (next.endsLine() || next.kind == SEMICOLON || next.startsDeclaration()) {
                    imports.module(path.toString(), new Span(file, first.start, part.end), isPublic);
                }
                return next;
            }
            path.append('.');
            part = lexer.getNextToken();
        }
        return part;
    }

    private void importFile(Token keyword, Token literal) {
        Span span = new Span(file, literal.start, literal.end);
        String path = config.expand(literal.image);
        if (path == null) {
            diagnostics.report(Diagnostic.error(span, DirectiveMessage.SETTING_TOO_LONG, ConfigVariables.MAX_LENGTH));
        } else if (keyword.kind == IMPORT) {
            imports.file(path, span);
        } else {
            imports.include(path, span);
        }
    }
}
