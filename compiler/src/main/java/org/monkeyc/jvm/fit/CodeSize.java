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
        if (statement instanceof Stmt.Block) {
            return 0;
        }
        if (statement instanceof Stmt.Declare || statement instanceof Stmt.SetLocal) {
            return 2;
        }
        if (statement instanceof Stmt.Evaluate || statement instanceof Stmt.SetElement) {
            return 1;
        }
        if (statement instanceof Stmt.Switch choice) {
            int size = SWITCH;
            int keySize = choice.subject().type() == Primitive.STRING ? STRING_KEY : INT_KEY;
            for (Stmt.Case branch : choice.cases()) {
                size += INSTRUCTION + keySize * branch.keys().size();
            }
            return size;
        }
        if (statement instanceof Stmt.Try attempt) {
            return HANDLER * attempt.handlers().size();
        }
        return statement instanceof Stmt.Throw ? 2 * INSTRUCTION : INSTRUCTION;
    }

    /** The size of an expression without its children. */
    static int own(Expr expr) {
        if (expr instanceof Expr.GetLocal || expr instanceof Expr.Constant) {
            return 2;
        }
        if (expr instanceof Expr.Binary binary) {
            boolean jumps = binary.type() == Primitive.BOOL;
            return jumps ? 2 * INSTRUCTION : 1;
        }
        if (expr instanceof Expr.Call call) {
            return INSTRUCTION
                    + (call.function().foreign() == null
                            ? 0
                            : INSTRUCTION + call.arguments().size());
        }
        if (expr instanceof Expr.GetField || expr instanceof Expr.GetGlobal || expr instanceof Expr.GetElement) {
            return INSTRUCTION;
        }
        if (expr instanceof Expr.Concat concat) {
            return BUILDER + INSTRUCTION * concat.parts().size();
        }
        if (expr instanceof Expr.ArrayOf literal) {
            return 2 * INSTRUCTION
                    + (Limits.isPacked(literal)
                            ? 0
                            : ELEMENT * literal.elements().size());
        }
        boolean isShort = expr instanceof Expr.Convert || expr instanceof Expr.Length || expr instanceof Expr.Cast;
        return isShort ? INSTRUCTION : 3 * INSTRUCTION;
    }
}
