package org.monkeyc.ir.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.InlinedLine;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.StmtVisitor;

/** Prints the statements of one function. */
final class StmtPrinter implements StmtVisitor {
    final ExprPrinter exprs;
    private final StringBuilder out;
    private final Map<Label, String> labels = new HashMap<>();
    private int depth;

    StmtPrinter(StringBuilder out, int depth) {
        this.out = out;
        this.depth = depth;
        this.exprs = new ExprPrinter(out, this);
    }

    @Override
    public void visitBlock(Stmt.Block block) {
        block("", block, 0);
    }

    @Override
    public void visitDeclare(Stmt.Declare declare) {
        out.append("var ");
        exprs.declaration(declare.local());
        exprs.print(" = ", declare.value());
    }

    @Override
    public void visitSetLocal(Stmt.SetLocal set) {
        exprs.print(exprs.nameOf(set.local()) + " = ", set.value());
    }

    @Override
    public void visitSetGlobal(Stmt.SetGlobal set) {
        exprs.print(set.field() + " = ", set.value());
    }

    @Override
    public void visitSetField(Stmt.SetField set) {
        exprs.print("", new Expr.GetField(set.object(), set.field(), 0));
        exprs.print(" = ", set.value());
    }

    @Override
    public void visitSetElement(Stmt.SetElement set) {
        exprs.print("", new Expr.GetElement(set.array(), set.index(), 0));
        exprs.print(" = ", set.value());
    }

    @Override
    public void visitEvaluate(Stmt.Evaluate evaluate) {
        exprs.print("", evaluate.expr());
    }

    @Override
    public void visitConstruct(Stmt.Construct construct) {
        exprs.list("construct " + construct.constructor().owner() + "(", construct.arguments(), ")");
    }

    @Override
    public void visitIf(Stmt.If branch) {
        branches(branch);
    }

    @Override
    public void visitLoop(Stmt.Loop loop) {
        labels.put(loop.label(), "loop" + (labels.size() + 1));
        exprs.print(labels.get(loop.label()) + ": while ", loop.condition());
        block(" ", loop.body(), loop.line());
        optionalBlock(" step ", loop.step());
    }

    @Override
    public void visitBreak(Stmt.Break jump) {
        out.append("break ").append(labels.get(jump.loop()));
    }

    @Override
    public void visitContinue(Stmt.Continue jump) {
        out.append("continue ").append(labels.get(jump.loop()));
    }

    @Override
    public void visitSwitch(Stmt.Switch choice) {
        exprs.print("switch ", choice.subject());
        endLine(choice.line());
        indent();
        for (Stmt.Case branch : choice.cases()) {
            exprs.list("case ", branch.keys(), "");
            block(" ", branch.body(), 0);
            out.append(' ');
        }
        block("default ", choice.otherwise(), 0);
    }

    @Override
    public void visitReturn(Stmt.Return exit) {
        out.append("return");
        Expr value = exit.value();
        if (value != null) {
            exprs.print(" ", value);
        }
    }

    @Override
    public void visitThrow(Stmt.Throw raise) {
        exprs.print("throw ", raise.thrown());
    }

    @Override
    public void visitTry(Stmt.Try attempt) {
        block("try ", attempt.body(), 0);
        for (Stmt.Catch handler : attempt.handlers()) {
            out.append(" catch ");
            exprs.declaration(handler.local());
            block(" ", handler.body(), handler.line());
        }
    }

    void block(String before, Stmt.Block block, int line) {
        out.append(before).append('{');
        endLine(line);
        depth++;
        for (Stmt statement : block.statements()) {
            indent();
            statement.accept(this);
            endLine(showsLineInHead(statement) ? 0 : statement.line());
        }
        depth--;
        indent().append('}');
    }

    /** Keeps a chain of branches at one depth. */
    private void branches(Stmt.If first) {
        Stmt.If branch = first;
        while (true) {
            exprs.print("if ", branch.condition());
            block(" ", branch.then(), branch.line());
            List<Stmt> rest = branch.otherwise().statements();
            if (rest.size() != 1 || !(rest.get(0) instanceof Stmt.If next)) {
                optionalBlock(" else ", branch.otherwise());
                return;
            }
            out.append(" else ");
            branch = next;
        }
    }

    private void optionalBlock(String before, Stmt.Block block) {
        if (!block.statements().isEmpty()) {
            block(before, block, 0);
        }
    }

    private void endLine(int line) {
        out.append(line >= InlinedLine.FIRST ? "  @inlined" : line > 0 ? "  @" + line : "")
                .append('\n');
    }

    private static boolean showsLineInHead(Stmt statement) {
        return switch (statement.kind()) {
            case BLOCK, IF, LOOP, SWITCH, TRY -> true;
            case DECLARE,
                    SET_LOCAL,
                    SET_GLOBAL,
                    SET_FIELD,
                    SET_ELEMENT,
                    EVALUATE,
                    CONSTRUCT,
                    BREAK,
                    CONTINUE,
                    RETURN,
                    THROW -> false;
        };
    }

    private StringBuilder indent() {
        return out.append("  ".repeat(depth));
    }
}
