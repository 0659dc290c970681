package org.monkeyc.monkey.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;

/**
 * Makes a tree of the text before a syntax error. It reads that text again with the tokens that would finish it: a
 * placeholder for the missing name or value, and the closing brackets.
 */
final class Completion implements GrammarConstants {
    private final Grammar grammar;
    private final Nesting nesting;

    Completion(Grammar grammar, Nesting nesting) {
        this.grammar = grammar;
        this.nesting = nesting;
    }

    /** A rule of the grammar, which adds what it reads to a list. */
    private interface Rule<T> {
        void read(List<T> out) throws ParseException;
    }

    /** The simple statement from after {@code before} to {@code last}; nothing if it cannot be finished. */
    List<StmtTree> statement(Token before, Token last) {
        return read(before, last, grammar::Simple);
    }

    @Nullable
    ExprTree value(Token before, Token last) {
        List<ExprTree> read = read(before, last, out -> out.add(grammar.Value()));
        return read.isEmpty() ? null : read.get(0);
    }

    List<DeclTree.Variable> variables(Token keyword, Token last, Section section) {
        return keyword.kind == CONST || keyword.kind == GLOBAL || keyword.kind == FIELD
                ? read(keyword, last, out -> grammar.Variables(section.storage(keyword), section.modifiers(), out))
                : List.of();
    }

    private <T> List<T> read(Token before, Token last, Rule<T> rule) {
        if (last.end <= before.end) {
            return List.of();
        }
        Token resume = grammar.last();
        Token rest = grammar.after(last);
        finish(before, last);
        grammar.moveTo(before);
        try {
            List<T> trees = new ArrayList<>();
            rule.read(trees);
            return trees;
        } catch (ParseException e) {
            return List.of();
        } finally {
            nesting.reset();
            last.next = rest;
            grammar.moveTo(resume);
        }
    }

    private void finish(Token before, Token last) {
        Deque<Integer> closers = new ArrayDeque<>();
        for (Token token = before; token != last; ) {
            token = grammar.after(token);
            if (token.bracketChange() > 0) {
                closers.push(token.kind == LPAREN ? RPAREN : RBRACKET);
            } else if (token.bracketChange() < 0) {
                closers.poll();
            }
        }
        Token end = last;
        if (last.expectsMore() || last.kind == GREATER || last.kind == COLON || last.kind == NEW) {
            end = append(end, IDENTIFIER);
        }
        for (int closer : closers) {
            end = append(end, closer);
        }
        end = append(end, EOF);
        end.next = end;
    }

    private static Token append(Token last, int kind) {
        Token added = new Token(kind, last.end, last.end, Name.MISSING);
        last.next = added;
        return added;
    }
}
