package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.ExprTree;

/** Keeps trees shallow enough for every later stage to recurse over them. */
final class Nesting {
    /** For brackets, prefix operators and type arguments together, and again for blocks. Far beyond written code. */
    static final int MAX_NESTING = 2_000;

    /** A chain such as {@code a+b+c} is flat to read but as deep as it is long. Generated sums have thousands. */
    static final int MAX_DEPTH = 20_000;

    /** The most dimensions that an array may have on the JVM. */
    static final int MAX_DIMENSIONS = 255;

    private final Cursor cursor;
    private final SyntaxErrors errors;
    private int depth;

    Nesting(Cursor cursor, SyntaxErrors errors) {
        this.cursor = cursor;
        this.errors = errors;
    }

    void enter() throws ParseException {
        if (++depth > MAX_NESTING) {
            throw new ParseException(errors.error(cursor.last(), SyntaxMessage.NESTED_TOO_DEEPLY, MAX_NESTING));
        }
    }

    void leave() {
        depth--;
    }

    /** An error has left whatever was entered. */
    void reset() {
        depth = 0;
    }

    void checkDimensions(int count) throws ParseException {
        if (count > MAX_DIMENSIONS) {
            throw new ParseException(errors.error(cursor.last(), SyntaxMessage.NESTED_TOO_DEEPLY, MAX_DIMENSIONS));
        }
    }

    /** Each level takes at least one character, so only a long expression needs measuring. */
    void check(ExprTree expression) throws ParseException {
        if (expression.span().end() - expression.span().start() > MAX_DEPTH && isTooDeep(expression)) {
            throw new ParseException(Diagnostic.error(expression.span(), SyntaxMessage.EXPRESSION_TOO_LONG, MAX_DEPTH)
                    .withHint(SyntaxMessage.SPLIT_EXPRESSION));
        }
    }

    private static boolean isTooDeep(ExprTree root) {
        List<ExprTree> level = List.of(root);
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (depth > MAX_DEPTH) {
                return true;
            }
            List<ExprTree> below = new ArrayList<>();
            for (ExprTree node : level) {
                addOperands(node, below);
            }
            level = below;
        }
        return false;
    }

    private static void addOperands(ExprTree node, List<ExprTree> out) {
        if (node instanceof ExprTree.Binary binary) {
            out.add(binary.left());
            out.add(binary.right());
        } else if (node instanceof ExprTree.Unary unary) {
            out.add(unary.operand());
        } else if (node instanceof ExprTree.Member member) {
            out.add(member.target());
        } else if (node instanceof ExprTree.Call call) {
            out.add(call.callee());
            out.addAll(call.arguments());
        } else if (node instanceof ExprTree.Index index) {
            out.add(index.target());
            out.add(index.index());
        } else if (node instanceof ExprTree.Slice slice) {
            out.add(slice.target());
            out.addAll(slice.start() == null ? List.of() : List.of(slice.start()));
            out.addAll(slice.end() == null ? List.of() : List.of(slice.end()));
        } else if (node instanceof ExprTree.ArrayLiteral array) {
            out.addAll(array.elements());
        } else if (node instanceof ExprTree.NewObject creation) {
            out.addAll(creation.arguments());
        } else if (node instanceof ExprTree.NewArray array) {
            out.add(array.length());
        }
    }
}
