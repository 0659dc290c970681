package org.monkeyc.monkey.parse;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.source.SourceFile;

/** Recognises a statement or a head that is built as in another language, from where the parser stopped in it. */
final class ForeignForms implements GrammarConstants {
    private ForeignForms() {}

    static @Nullable SyntaxMessage advice(SourceFile file, Token last, Token found, Token following, String expected) {
        if (found.kind == IDENTIFIER && found.image.equalsIgnoreCase("As")) {
            return SyntaxMessage.TYPE_AFTER_COLON;
        }
        if (found.kind == COLON && following.endsLine()) {
            return SyntaxMessage.NO_COLON;
        }
        String text = file.text();
        int start = Characters.skipSpaces(text, file.lineStartOf(found.start));
        SyntaxMessage byLine =
                switch (Keywords.kindOf(text.substring(start, Characters.skipWord(text, start)), false)) {
                    case FUNCTION, METHOD -> inHead(last, found);
                    case FOR -> inFor(last, found);
                    case SELECT -> found.kind == CASE && last.kind == SELECT ? SyntaxMessage.SELECT_FORM : null;
                    case CASE -> inCase(last, found);
                    case ABSTRACT, FINAL, PROPERTY -> found.start == start ? SyntaxMessage.ATTRIBUTE_GOES_LAST : null;
                    default -> null;
                };
        if (byLine != null) {
            return byLine;
        }
        if (found.kind == COMMA && expected.equals("']'")) {
            int open = text.lastIndexOf('[', found.start);
            return Characters.isSpace(text.charAt(open - 1))
                    ? SyntaxMessage.LITERAL_READ_AS_INDEX
                    : SyntaxMessage.ONE_INDEX_IN_BRACKETS;
        }
        return inExpression(last, found, following);
    }

    private static @Nullable SyntaxMessage inHead(Token last, Token found) {
        if (found.kind == COLON && last.kind == NEW) {
            return SyntaxMessage.CONSTRUCTOR_FORM;
        }
        if ((found.kind == COLON && last.kind == RPAREN) || (isType(found) && last.startsDeclaration())) {
            return SyntaxMessage.RESULT_FOLLOWS_NAME;
        }
        if (isType(found)) {
            return SyntaxMessage.TYPE_AFTER_COLON;
        }
        return found.kind == LESS && last.kind == IDENTIFIER ? SyntaxMessage.ONLY_CLASSES_ARE_GENERIC : null;
    }

    private static @Nullable SyntaxMessage inFor(Token last, Token found) {
        if (found.kind == EACHIN || found.image.equalsIgnoreCase("In") || last.image.equalsIgnoreCase("Each")) {
            return SyntaxMessage.EACHIN_FORM;
        }
        return found.kind == SEMICOLON || (found.kind == LPAREN && last.kind == FOR)
                ? SyntaxMessage.COUNTED_FORM
                : null;
    }

    private static @Nullable SyntaxMessage inCase(Token last, Token found) {
        if (last.kind == CASE && (found.kind == ELSE || found.kind == OTHERWISE)) {
            return SyntaxMessage.DEFAULT_BRANCH;
        }
        return found.kind == TO || found.kind == RANGE ? SyntaxMessage.NO_CASE_RANGES : null;
    }

    private static @Nullable SyntaxMessage inExpression(Token last, Token found, Token following) {
        boolean touchesName = last.kind == IDENTIFIER && last.end == found.start;
        if (found.kind == QUESTION && !following.endsLine()) {
            return SyntaxMessage.NO_CONDITIONAL_OPERATOR;
        }
        if (touchesName && (found.kind == DOLLAR || found.kind == HASH || found.kind == QUESTION)) {
            return SyntaxMessage.SIGIL_ONLY_IN_DECLARATION;
        }
        return found.kind == BRACKETS && isType(last) ? SyntaxMessage.ARRAY_NEEDS_LENGTH : null;
    }

    private static boolean isType(Token token) {
        return token.kind >= VOID && token.kind <= STRING;
    }
}
