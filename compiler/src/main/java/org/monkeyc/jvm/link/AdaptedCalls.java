package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaMember;

/** Sends the calls that need an adapter (see {@link AdapterWriter}) to it, and unboxes their results. */
final class AdaptedCalls extends Rewriter {
    private static final String BOXES = "org/monkeyc/lib/interop/Boxes";

    /** For each declaration that has an adapter, the static function that stands for that. */
    private final Map<Function, Function> standIns = new HashMap<>();

    private final Map<Function, Function> unboxers = new HashMap<>();
    private final Map<Function, JavaMember> added = new LinkedHashMap<>();

    void add(Function declared, JavaMember adapter) {
        List<Type> parameters = new ArrayList<>(declared.parameters());
        if (declared.kind() == Function.Kind.METHOD) {
            parameters.add(0, declared.owner());
        }
        Type result = declared.kind() == Function.Kind.CONSTRUCTOR ? declared.owner() : declared.result();
        if (result instanceof Primitive value
                && TypeCrossing.isBoxable(value)
                && Descriptors.result(adapter.descriptor()).startsWith("L")) {
            unboxers.put(declared, define(unboxer(value), value, List.of(ClassType.OBJECT)));
            result = ClassType.OBJECT;
        }
        standIns.put(declared, define(adapter, result, parameters));
    }

    boolean covers(Function declared) {
        return standIns.containsKey(declared);
    }

    /** Also puts the functions that it adds among the linked {@code members}. */
    Program apply(Program program, Map<Object, JavaMember> members) {
        if (standIns.isEmpty()) {
            return program;
        }
        members.putAll(added);
        return rewriteProgram(program).withForeignFunctions(added.keySet());
    }

    /** Outside Strict every method has an Int result, so one that is dropped must not be checked for being a number. */
    @Override
    public Stmt rewrite(Stmt statement) {
        return statement instanceof Stmt.Evaluate dropped
                ? new Stmt.Evaluate(redirect(dropped.expr()), dropped.line())
                : rewriteChildren(statement);
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr redirected = redirect(expr);
        if (expr instanceof Expr.Call call) {
            Function unboxer = unboxers.get(call.function());
            if (unboxer != null) {
                return new Expr.Call(unboxer, List.of(redirected), call.line());
            }
        }
        return redirected;
    }

    private Expr redirect(Expr original) {
        Expr expr = rewriteChildren(original);
        Function standIn = standIns.get(Symbols.function(expr));
        if (standIn == null) {
            return expr;
        }
        // A call through Super cannot be adapted, and has been refused.
        List<Expr> arguments = expr instanceof Expr.New made ? made.arguments() : ((Expr.Call) expr).arguments();
        return new Expr.Call(standIn, arguments, expr.line());
    }

    private Function define(JavaMember member, Type result, List<Type> parameters) {
        Function function = Function.foreignStatic(
                Descriptors.sourceName(member.owner()) + "." + member.name(), result, parameters.toArray(new Type[0]));
        added.put(function, member);
        return function;
    }

    private static JavaMember unboxer(Primitive value) {
        if (value == Primitive.BOOL) {
            return JavaMember.publicStatic(BOXES, "toBool", "(Ljava/lang/Object;)Z");
        }
        return value.isInteger()
                ? JavaMember.publicStatic(BOXES, "toInteger", "(Ljava/lang/Object;)J")
                : JavaMember.publicStatic(BOXES, "toFloat", "(Ljava/lang/Object;)D");
    }
}
