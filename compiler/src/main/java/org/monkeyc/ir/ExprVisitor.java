package org.monkeyc.ir;

/** Acts on each kind of expression. It stands in for a switch statement, whose missing cases javac does not report. */
public interface ExprVisitor {
    void visitConstant(Expr.Constant expr);

    void visitGetLocal(Expr.GetLocal expr);

    void visitGetGlobal(Expr.GetGlobal expr);

    void visitGetField(Expr.GetField expr);

    void visitGetElement(Expr.GetElement expr);

    void visitLength(Expr.Length expr);

    void visitUnary(Expr.Unary expr);

    void visitBinary(Expr.Binary expr);

    void visitConcat(Expr.Concat expr);

    void visitConvert(Expr.Convert expr);

    void visitCodeToString(Expr.CodeToString expr);

    void visitCast(Expr.Cast expr);

    void visitTryCast(Expr.TryCast expr);

    void visitInstanceOf(Expr.InstanceOf expr);

    void visitCall(Expr.Call expr);

    void visitCallSuper(Expr.CallSuper expr);

    void visitNew(Expr.New expr);

    void visitNewArray(Expr.NewArray expr);

    void visitArrayOf(Expr.ArrayOf expr);

    void visitResize(Expr.Resize expr);

    void visitSlice(Expr.Slice expr);

    void visitConditional(Expr.Conditional expr);

    void visitSequence(Expr.Sequence expr);
}
