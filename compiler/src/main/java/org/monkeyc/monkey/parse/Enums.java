package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Modifiers;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;

/** Reads another language's enumeration as one mistake, keeping its name and values so that their uses pass. */
final class Enums implements GrammarConstants {
    private Enums() {}

    static boolean startsAt(Token word, Cursor cursor) {
        Token following = cursor.after(word);
        return word.kind == IDENTIFIER
                && (word.image.equalsIgnoreCase("Enum") || word.image.equalsIgnoreCase("Enumerate"))
                && (following.kind == IDENTIFIER || following.kind == INVALID || following.endsLine());
    }

    /** Reports and skips the enumeration that comes next, and gives the names of its values. */
    static List<Token> skip(Parser parser, Cursor cursor) {
        Token word = cursor.advance();
        String instead = parser.lexer.cerberus ? "'Enumerate A,B,C' or 'Const A=0,B=1,C=2'" : "'Const A=0,B=1,C=2'";
        parser.errors.report(parser.errors.error(word, SyntaxMessage.NO_ENUM, word.image, instead));
        Token first = cursor.next();
        if (first.kind == IDENTIFIER && cursor.after(first).kind != COMMA) {
            Name name = parser.trees.name(cursor.advance());
            TypeTree unknown = new TypeTree.Named(List.of(new Name(Name.MISSING, name.span())), List.of(), name.span());
            parser.module.declarations.add(new DeclTree.Alias(name, unknown, Modifiers.PLAIN));
        }
        List<Token> values = new ArrayList<>();
        while (cursor.next().kind != EOF) {
            Token next = cursor.next();
            int depth = parser.layout.indent(next) - parser.layout.indent(word);
            boolean isCloser = next.kind == END
                    || next.image.equalsIgnoreCase("EndEnum")
                    || parser.errors.span(next).text().equals("}");
            if (isCloser && depth >= 0) {
                parser.lines.skipLine(cursor.last());
                break;
            }
            boolean isListed = !next.startsFreshLine()
                    && (values.isEmpty()
                            || parser.blocks.innermost() == null
                            || cursor.after(next).kind == COMMA
                            || cursor.after(next).endsLine());
            if (cursor.atLineStart() && depth <= 0 && !isListed) {
                break;
            }
            if (next.kind == IDENTIFIER && cursor.last().kind != EQUAL) {
                values.add(next);
            }
            cursor.advance();
        }
        return values;
    }
}
