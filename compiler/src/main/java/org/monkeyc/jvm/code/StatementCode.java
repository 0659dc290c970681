package org.monkeyc.jvm.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.StmtVisitor;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Opcodes;

/** Writes statements. */
final class StatementCode implements StmtVisitor {
    private final MethodWriter body;
    private final Instructions code;
    private final Map<Label, LoopTargets> loops = new HashMap<>();

    private record LoopTargets(JumpTarget step, JumpTarget end) {}

    StatementCode(MethodWriter body) {
        this.body = body;
        this.code = body.code;
    }

    void writeAll(List<Stmt> statements) {
        for (int i = 0; i < statements.size() && code.isReachable(); i++) {
            int height = body.frames.height();
            body.startStatement(statements.get(i).line());
            statements.get(i).accept(this);
            body.frames.cut(height);
        }
    }

    void block(Stmt.Block block) {
        int scope = body.frames.openScope();
        writeAll(block.statements());
        body.frames.closeScope(scope);
    }

    @Override
    public void visitBlock(Stmt.Block block) {
        block(block);
    }

    @Override
    public void visitDeclare(Stmt.Declare declare) {
        body.values.push(declare.value());
        body.declare(declare.local());
    }

    @Override
    public void visitSetLocal(Stmt.SetLocal set) {
        setLocal(set.local(), set.value());
    }

    @Override
    public void visitSetGlobal(Stmt.SetGlobal set) {
        setField(Opcodes.PUTSTATIC, set.field(), set.value());
    }

    @Override
    public void visitSetField(Stmt.SetField set) {
        body.values.push(set.object());
        setField(Opcodes.PUTFIELD, set.field(), set.value());
    }

    @Override
    public void visitSetElement(Stmt.SetElement set) {
        body.values.push(set.array());
        body.values.push(set.index());
        body.values.push(set.value());
        body.blame(0);
        code.op(ArrayCode.access(Opcodes.IASTORE, (ArrayType) set.array().type()));
    }

    @Override
    public void visitEvaluate(Stmt.Evaluate evaluate) {
        body.values.drop(evaluate.expr());
    }

    @Override
    public void visitConstruct(Stmt.Construct construct) {
        body.calls.construct(construct);
    }

    @Override
    public void visitIf(Stmt.If branch) {
        List<Stmt> then = branch.then().statements();
        JumpTarget jump = then.size() == 1 ? targetOf(then.get(0)) : null;
        // A jump on a line of its own keeps its instruction, so that a debugger can stop there.
        if (jump != null && (then.get(0).line() == 0 || then.get(0).line() == branch.line())) {
            body.conditions.jumpIf(branch.condition(), true, jump);
            block(branch.otherwise());
            return;
        }
        JumpTarget otherwise = new JumpTarget();
        JumpTarget end = new JumpTarget();
        body.conditions.jumpIf(branch.condition(), then.isEmpty(), then.isEmpty() ? end : otherwise);
        block(branch.then());
        if (otherwise.isUsed() && !branch.otherwise().statements().isEmpty()) {
            code.jump(Opcodes.GOTO, end);
        }
        code.place(otherwise);
        if (otherwise.isUsed() || then.isEmpty()) {
            block(branch.otherwise());
        }
        code.place(end);
    }

    @Override
    public void visitLoop(Stmt.Loop loop) {
        JumpTarget head = code.loopHead();
        LoopTargets targets =
                new LoopTargets(loop.step().statements().isEmpty() ? head : new JumpTarget(), new JumpTarget());
        loops.put(loop.label(), targets);
        body.conditions.jumpIf(loop.condition(), false, targets.end());
        block(loop.body());
        if (targets.step() != head) {
            code.place(targets.step());
            block(loop.step());
        }
        code.jump(Opcodes.GOTO, head);
        code.place(targets.end());
    }

    @Override
    public void visitBreak(Stmt.Break jump) {
        code.jump(Opcodes.GOTO, targetsOf(jump.loop()).end());
    }

    @Override
    public void visitContinue(Stmt.Continue jump) {
        code.jump(Opcodes.GOTO, targetsOf(jump.loop()).step());
    }

    @Override
    public void visitSwitch(Stmt.Switch choice) {
        SwitchCode.write(body, choice);
    }

    @Override
    public void visitReturn(Stmt.Return exit) {
        leave(exit.value());
    }

    @Override
    public void visitThrow(Stmt.Throw raise) {
        ExceptionCode.raise(body, raise);
    }

    @Override
    public void visitTry(Stmt.Try attempt) {
        ExceptionCode.attempt(body, attempt);
    }

    private void setLocal(Local local, Expr value) {
        long amount = increment(local, value);
        if (amount == (short) amount) {
            code.increment(body.slotOf(local), (int) amount);
            return;
        }
        body.values.push(value);
        if (code.isReachable()) {
            code.local(Opcodes.ISTORE + JvmKinds.of(local.type()), body.slotOf(local));
        }
    }

    /** The constant that {@code value} adds to the local, or a number beyond any int. */
    private static long increment(Local local, Expr value) {
        if (value instanceof Expr.Binary binary
                && (binary.op() == BinaryOp.ADD || binary.op() == BinaryOp.SUBTRACT)
                && binary.left() instanceof Expr.GetLocal get
                && get.local() == local
                && binary.right() instanceof Expr.Constant constant
                && constant.value() instanceof Integer amount) {
            return binary.op() == BinaryOp.ADD ? amount.longValue() : -amount.longValue();
        }
        return Long.MAX_VALUE;
    }

    private void setField(int opcode, Field field, Expr value) {
        JavaMember member = body.program.members().of(field);
        body.values.push(value);
        if (field.foreign() != null) {
            body.boundary.toJava(field.type(), member.descriptor());
        }
        body.blame(0);
        code.field(opcode, member);
    }

    private void leave(@Nullable Expr value) {
        if (value == null) {
            code.op(Opcodes.RETURN);
        } else {
            body.values.push(value);
            code.op(Opcodes.IRETURN + JvmKinds.of(body.function.result()));
        }
    }

    private LoopTargets targetsOf(Label loop) {
        return Objects.requireNonNull(loops.get(loop));
    }

    private @Nullable JumpTarget targetOf(Stmt statement) {
        if (statement instanceof Stmt.Break jump) {
            return targetsOf(jump.loop()).end();
        }
        return statement instanceof Stmt.Continue jump ? targetsOf(jump.loop()).step() : null;
    }
}
