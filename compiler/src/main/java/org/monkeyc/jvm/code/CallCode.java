package org.monkeyc.jvm.code;

import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Opcodes;

/** Writes calls and the making of objects. */
final class CallCode {
    private final MethodWriter body;
    private final Instructions code;

    CallCode(MethodWriter body) {
        this.body = body;
        this.code = body.code;
    }

    void call(Expr.Call call) {
        int height = body.frames.height();
        JavaMember member = prepare(call.function(), call.arguments(), call.line());
        code.call(member);
        receive(call.function(), member, height);
    }

    void drop(Expr.Call call) {
        JavaMember member = prepare(call.function(), call.arguments(), call.line());
        code.call(member);
        body.boundary.drop(JavaConversionCode.resultOf(member.descriptor()));
    }

    void callSuper(Expr.CallSuper call) {
        int height = body.frames.height();
        JavaMember member = prepare(call.function(), call.arguments(), call.line());
        // Named through the base class, a method is found even if it is the default of a distant interface.
        String base = body.nameOf(Objects.requireNonNull(body.function.owner().base()));
        boolean isInherited = Objects.requireNonNull(body.function.owner().base())
                .isSubtypeOf(call.function().owner());
        if (isInherited) {
            code.invoke(Opcodes.INVOKESPECIAL, base, member.name(), member.descriptor());
        } else {
            code.invoke(Opcodes.INVOKESPECIAL, member);
        }
        receive(call.function(), member, height);
    }

    void create(Expr.New creation) {
        code.allocate(body.nameOf(creation.type()));
        code.invoke(Opcodes.INVOKESPECIAL, prepare(creation.constructor(), creation.arguments(), creation.line()));
    }

    void construct(Stmt.Construct construct) {
        code.local(Opcodes.ALOAD, 0);
        body.frames.push(Opcodes.UNINITIALIZED_THIS);
        code.invoke(Opcodes.INVOKESPECIAL, prepare(construct.constructor(), construct.arguments(), construct.line()));
        body.frames.initialiseReceiver(body.nameOf(body.function.owner()));
    }

    /** Pushes the arguments, and gives the member to invoke. */
    private JavaMember prepare(Function function, List<Expr> arguments, int line) {
        JavaMember member = body.program.members().of(function);
        List<String> wanted =
                function.foreign() == null ? List.of() : JavaConversionCode.parametersOf(member.descriptor());
        int firstConverted = arguments.size() - wanted.size();
        for (int i = 0; i < arguments.size(); i++) {
            body.values.push(arguments.get(i));
            if (i >= firstConverted) {
                body.boundary.toJava(arguments.get(i).type(), wanted.get(i - firstConverted));
            }
        }
        if (function.kind() == Function.Kind.CONSTRUCTOR) {
            for (int i = body.program.members().markersOf(function); i > 0; i--) {
                body.values.push(Expr.zero(ClassType.OBJECT));
            }
        }
        body.blame(line);
        return member;
    }

    private void receive(Function function, JavaMember member, int height) {
        if (function.foreign() != null) {
            body.frames.cut(height);
            body.frames.push(Opcodes.NULL);
            boolean mayBeNull = !member.owner().startsWith("org/monkeyc/runtime/");
            body.boundary.fromJava(JavaConversionCode.resultOf(member.descriptor()), function.result(), mayBeNull);
        }
    }
}
