package org.monkeyc.jvm.fit;

import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Walker;

/** Estimates bytes of bytecode. Real code is seldom larger, and never more than about twice as large. */
final class CodeSize extends Walker {
    private static final int INSTRUCTION = 3;
    private static final int SWITCH = 16;
    private static final int INT_KEY = 8;
    private static final int STRING_KEY = 22;
    private static final int HANDLER = 5;
    private static final int BUILDER = 10;
    private static final int ELEMENT = 5;

    private int total;

    private CodeSize() {}

    static int of(Stmt statement) {
        CodeSize size = new CodeSize();
        size.visit(statement);
        return size.total;
    }

    static int of(Expr expr) {
        CodeSize size = new CodeSize();
        size.visit(expr);
        return size.total;
    }

    @Override
    public void visit(Stmt statement) {
        total += own(statement);
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        total += own(expr);
        if (!(expr instanceof Expr.ArrayOf literal && Limits.isPacked(literal))) {
            visitChildren(expr);
        }
    }

    /** The size of a statement without its children. */
    static int own(Stmt statement) {
        return switch (statement.kind()) {
            case BLOCK -> 0;
            case EVALUATE, SET_ELEMENT -> 1;
            case DECLARE, SET_LOCAL -> 2;
            case SET_GLOBAL, SET_FIELD, CONSTRUCT, IF, LOOP, BREAK, CONTINUE, RETURN -> INSTRUCTION;
            case THROW -> 2 * INSTRUCTION;
            case SWITCH -> ofSwitch((Stmt.Switch) statement);
            case TRY -> HANDLER * ((Stmt.Try) statement).handlers().size();
        };
    }

    /** The size of an expression without its children. */
    static int own(Expr expr) {
        return switch (expr.kind()) {
            case CONSTANT, GET_LOCAL -> 2;
            case GET_GLOBAL, GET_FIELD, GET_ELEMENT, LENGTH, CONVERT, CAST -> INSTRUCTION;
            case BINARY -> expr.type() == Primitive.BOOL ? 2 * INSTRUCTION : 1;
            case CALL -> ofCall((Expr.Call) expr);
            case CONCAT -> BUILDER + INSTRUCTION * ((Expr.Concat) expr).parts().size();
            case ARRAY_OF -> ofLiteral((Expr.ArrayOf) expr);
            case UNARY,
                    CODE_TO_STRING,
                    TRY_CAST,
                    INSTANCE_OF,
                    CALL_SUPER,
                    NEW,
                    NEW_ARRAY,
                    RESIZE,
                    SLICE,
                    CONDITIONAL,
                    SEQUENCE -> 3 * INSTRUCTION;
        };
    }

    private static int ofSwitch(Stmt.Switch choice) {
        int size = SWITCH;
        int keySize = choice.subject().type() == Primitive.STRING ? STRING_KEY : INT_KEY;
        for (Stmt.Case branch : choice.cases()) {
            size += INSTRUCTION + keySize * branch.keys().size();
        }
        return size;
    }

    private static int ofCall(Expr.Call call) {
        return call.function().foreign() == null
                ? INSTRUCTION
                : 2 * INSTRUCTION + call.arguments().size();
    }

    private static int ofLiteral(Expr.ArrayOf literal) {
        int stored = Limits.isPacked(literal) ? 0 : literal.elements().size();
        return 2 * INSTRUCTION + ELEMENT * stored;
    }
}
