package org.monkeyc.tools.editor.fmt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Keywords;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Parser;
import org.monkeyc.monkey.parse.Roles;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.Preprocessor;
import org.monkeyc.source.SourceFile;

/**
 * A file as the compiler reads it, with the default settings.
 *
 * @param all the tokens of the active text, without line ends
 * @param active the offsets that are neither in a directive nor switched off by one
 */
record Tokens(SourceFile file, List<Token> all, Roles roles, BitSet active, List<Diagnostic> errors) {
    static Tokens of(SourceFile file, boolean isCerberus) {
        Diagnostics diagnostics = new Diagnostics();
        int[] ranges = Preprocessor.run(file, new ConfigVariables(isCerberus, false, Map.of()), null, diagnostics)
                .ranges();
        Lexer lexer = new Lexer(file, isCerberus);
        Roles roles = new Roles();
        Parser.module(lexer.read(ranges), roles, diagnostics);

        List<Token> all = new ArrayList<>();
        lexer.read(ranges);
        for (Token token = lexer.getNextToken(); token.kind != GrammarConstants.EOF; token = lexer.getNextToken()) {
            if (!token.endsLine()) {
                all.add(token);
            }
        }
        BitSet active = new BitSet();
        for (int i = 0; i < ranges.length; i += 2) {
            active.set(ranges[i], ranges[i + 1]);
        }
        // A file for another target is well formed, although its #Error would stop a build.
        List<Diagnostic> errors = diagnostics.all().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .filter(found -> found.message() != DirectiveMessage.ERROR_DIRECTIVE)
                .toList();
        return new Tokens(file, all, roles, active, errors);
    }

    boolean isKeyword(Token token) {
        return token.isKeyword() && roles.of(token) != Roles.Role.PATH;
    }

    /** The token as it is to be written. */
    String spelling(Token token) {
        if (isKeyword(token)) {
            return Keywords.spelling(token);
        }
        return token.kind == GrammarConstants.BRACKETS ? "[]" : file.text().substring(token.start, token.end);
    }

    /** Whether the other has the same tokens, on the same lines. */
    boolean matches(Tokens other) {
        if (all.size() != other.all.size() || !other.errors.isEmpty()) {
            return false;
        }
        for (int i = 0; i < all.size(); i++) {
            Token mine = all.get(i);
            Token theirs = other.all.get(i);
            if (mine.kind != theirs.kind
                    || !spelling(mine).equals(other.spelling(theirs))
                    || file.lineOf(mine.start) != other.file.lineOf(theirs.start)) {
                return false;
            }
        }
        return true;
    }
}
