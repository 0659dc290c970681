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
import org.monkeyc.ir.walk.Lines;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Opcodes;

/** Writes statements. */
final class Statements {
    private final Body body;
    private final Code code;
    private final Map<Label, LoopTargets> loops = new HashMap<>();

    private record LoopTargets(Target step, Target end) {}

    Statements(Body body) {
        this.body = body;
        this.code = body.code;
    }

    void writeAll(List<Stmt> statements) {
        for (int i = 0; i < statements.size() && code.isReachable(); i++) {
            int height = body.frames.height();
            write(statements.get(i));
            body.frames.cut(height);
        }
    }

    void block(Stmt.Block block) {
        int scope = body.frames.openScope();
        writeAll(block.statements());
        body.frames.closeScope(scope);
    }

    private void write(Stmt statement) {
        body.startStatement(Lines.of(statement));
        if (statement instanceof Stmt.Declare declare) {
            body.values.push(declare.value());
            body.declare(declare.local());
        } else if (statement instanceof Stmt.SetLocal set) {
            setLocal(set.local(), set.value());
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            body.values.drop(evaluate.expr());
        } else if (statement instanceof Stmt.SetField set) {
            body.values.push(set.object());
            setField(Opcodes.PUTFIELD, set.field(), set.value());
        } else if (statement instanceof Stmt.SetGlobal set) {
            setField(Opcodes.PUTSTATIC, set.field(), set.value());
        } else if (statement instanceof Stmt.SetElement set) {
            body.values.push(set.array());
            body.values.push(set.index());
            body.values.push(set.value());
            body.blame(0);
            code.op(ArrayCode.access(Opcodes.IASTORE, (ArrayType) set.array().type()));
        } else if (statement instanceof Stmt.Construct construct) {
            body.calls.construct(construct);
        } else {
            control(statement);
        }
    }

    private void control(Stmt statement) {
        Target jump = targetOf(statement);
        if (jump != null) {
            code.jump(Opcodes.GOTO, jump);
        } else if (statement instanceof Stmt.If branch) {
            branch(branch);
        } else if (statement instanceof Stmt.Return exit) {
            leave(exit.value());
        } else if (statement instanceof Stmt.Block block) {
            block(block);
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop);
        } else if (statement instanceof Stmt.Switch choice) {
            SwitchCode.write(body, choice);
        } else if (statement instanceof Stmt.Throw raise) {
            ExceptionCode.raise(body, raise);
        } else {
            ExceptionCode.attempt(body, (Stmt.Try) statement);
        }
    }

    private void setLocal(Local local, Expr value) {
        long amount = increment(local, value);
        if (amount == (short) amount) {
            code.increment(body.slotOf(local), (int) amount);
            return;
        }
        body.values.push(value);
        if (code.isReachable()) {
            code.local(Opcodes.ISTORE + Kinds.of(local.type()), body.slotOf(local));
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
            code.op(Opcodes.IRETURN + Kinds.of(body.function.result()));
        }
    }

    private void branch(Stmt.If branch) {
        List<Stmt> then = branch.then().statements();
        Target jump = then.size() == 1 ? targetOf(then.get(0)) : null;
        // A jump on a line of its own keeps its instruction, so that a debugger can stop there.
        if (jump != null && (Lines.of(then.get(0)) == 0 || Lines.of(then.get(0)) == branch.line())) {
            body.conditions.jumpIf(branch.condition(), true, jump);
            block(branch.otherwise());
            return;
        }
        Target otherwise = new Target();
        Target end = new Target();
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

    private void loop(Stmt.Loop loop) {
        Target head = code.loopHead();
        LoopTargets targets = new LoopTargets(loop.step().statements().isEmpty() ? head : new Target(), new Target());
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

    private @Nullable Target targetOf(Stmt statement) {
        if (statement instanceof Stmt.Break jump) {
            return Objects.requireNonNull(loops.get(jump.loop())).end();
        }
        return statement instanceof Stmt.Continue jump
                ? Objects.requireNonNull(loops.get(jump.loop())).step()
                : null;
    }
}
