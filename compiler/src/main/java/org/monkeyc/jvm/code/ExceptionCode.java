package org.monkeyc.jvm.code;

import org.monkeyc.ir.Function;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.names.MemberNames;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes throws and their handlers. */
final class ExceptionCode {
    private static final String THROWN = "org/monkeyc/runtime/Thrown";

    private ExceptionCode() {}

    static void raise(MethodWriter body, Stmt.Throw raise) {
        Instructions code = body.code;
        body.values.push(raise.thrown());
        body.blame(0);
        if (body.program.caught().mayCatch(raise.thrown().type())) {
            code.constant(site(body.function, body.statementLine()));
            code.invoke(Opcodes.INVOKEVIRTUAL, THROWN, "thrownAt", "(Ljava/lang/String;)L" + THROWN + ";");
        } else {
            code.invoke(Opcodes.INVOKEVIRTUAL, THROWN, "thrownWithTrace", "()L" + THROWN + ";");
        }
        code.op(Opcodes.ATHROW);
    }

    static void attempt(MethodWriter body, Stmt.Try attempt) {
        Instructions code = body.code;
        Label start = body.frames.here();
        int before = code.instructions();
        body.statements.block(attempt.body());
        if (code.instructions() == before) {
            return;
        }
        Label stop = body.frames.here();
        JumpTarget end = new JumpTarget();
        for (Stmt.Catch handler : attempt.handlers()) {
            code.jump(Opcodes.GOTO, end);
            String type = body.nameOf(handler.local().type());
            JumpTarget target = new JumpTarget();
            code.protect(start, stop, target, type);
            body.frames.push(type);
            code.place(target);
            int scope = body.frames.openScope();
            body.startStatement(handler.line());
            body.declare(handler.local());
            body.frames.cut(0);
            body.statements.block(handler.body());
            body.frames.closeScope(scope);
        }
        code.place(end);
    }

    /** The frame of a throw, as the runtime would show it. */
    private static String site(Function function, int line) {
        String owner = MemberNames.shown(function.owner());
        String file = function.owner().span().file().name();
        return (owner.isEmpty() ? "" : owner + ".") + MemberNames.shown(function.sourceName()) + " (" + file + ":"
                + line + ")";
    }
}
