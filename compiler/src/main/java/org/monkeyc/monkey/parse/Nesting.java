package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
                below.addAll(operandsOf(node));
            }
            level = below;
        }
        return false;
    }

    private static List<ExprTree> operandsOf(ExprTree node) {
        return switch (node.kind()) {
            case BINARY -> List.of(((ExprTree.Binary) node).left(), ((ExprTree.Binary) node).right());
            case UNARY -> List.of(((ExprTree.Unary) node).operand());
            case MEMBER -> List.of(((ExprTree.Member) node).target());
            case CALL -> present(((ExprTree.Call) node).arguments(), ((ExprTree.Call) node).callee());
            case INDEX -> List.of(((ExprTree.Index) node).target(), ((ExprTree.Index) node).index());
            case SLICE -> {
                ExprTree.Slice slice = (ExprTree.Slice) node;
                yield present(List.of(slice.target()), slice.start(), slice.end());
            }
            case ARRAY_LITERAL -> ((ExprTree.ArrayLiteral) node).elements();
            case NEW_OBJECT -> ((ExprTree.NewObject) node).arguments();
            case NEW_ARRAY -> List.of(((ExprTree.NewArray) node).length());
            case BROKEN -> present(List.of(), ((ExprTree.Broken) node).understood());
            case BOOL_LITERAL,
                    INT_LITERAL,
                    FLOAT_LITERAL,
                    STRING_LITERAL,
                    NULL,
                    SELF,
                    IDENTIFIER,
                    MODULE_LEVEL,
                    SUPER_MEMBER,
                    TYPE_NAME,
                    SKIPPED -> List.of();
        };
    }

    private static List<ExprTree> present(List<ExprTree> always, @Nullable ExprTree... optional) {
        List<ExprTree> all = new ArrayList<>(always);
        for (ExprTree operand : optional) {
            if (operand != null) {
                all.add(operand);
            }
        }
        return all;
    }
}
