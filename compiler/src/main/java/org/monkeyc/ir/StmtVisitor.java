package org.monkeyc.ir;

/** Acts on each kind of statement. It stands in for a switch statement, whose missing cases javac does not report. */
public interface StmtVisitor {
    void visitBlock(Stmt.Block statement);

    void visitDeclare(Stmt.Declare statement);

    void visitSetLocal(Stmt.SetLocal statement);

    void visitSetGlobal(Stmt.SetGlobal statement);

    void visitSetField(Stmt.SetField statement);

    void visitSetElement(Stmt.SetElement statement);

    void visitEvaluate(Stmt.Evaluate statement);

    void visitConstruct(Stmt.Construct statement);

    void visitIf(Stmt.If statement);

    void visitLoop(Stmt.Loop statement);

    void visitBreak(Stmt.Break statement);

    void visitContinue(Stmt.Continue statement);

    void visitSwitch(Stmt.Switch statement);

    void visitReturn(Stmt.Return statement);

    void visitThrow(Stmt.Throw statement);

    void visitTry(Stmt.Try statement);
}
