package org.monkeyc.siblings.dynamic;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.UntypedMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.siblings.grammar.Grammar;
import org.monkeyc.siblings.grammar.Lexeme;
import org.monkeyc.source.Span;

/** The base of a generated parser that builds {@link Node}s. */
public abstract class NodeGrammar extends Grammar<Node> {
    protected NodeGrammar() {}

    protected final Node integer(Lexeme token) {
        Span digits = span(token);
        long value = 0;
        try {
            value = Long.parseLong(digits.text());
        } catch (NumberFormatException tooLarge) {
            report(Diagnostic.error(digits, UntypedMessage.INTEGER_TOO_LARGE, Long.MAX_VALUE));
        }
        return new Node.Literal(digits, Expr.Constant.of(value));
    }

    protected final Node truth(Lexeme token, boolean value) {
        return new Node.Literal(span(token), Expr.Constant.of(value));
    }

    protected final Node binary(Lexeme symbol, Node left, Node right) {
        Span span = link(symbol);
        return new Node.Binary(span, operator(span), left, right);
    }
}
