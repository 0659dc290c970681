package org.monkeyc.jvm.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.source.Span;

/**
 * Java may leave null in an array of strings or of arrays. Such an array is shared, so it cannot be repaired as it
 * arrives; instead, each read of an element gives an empty one for null. Only the types that Java sees pay for this.
 */
final class NullElementGuards extends Rewriter {
    /** For each element type at risk, the function that replaces null. */
    private final Map<Type, Function> guards = new LinkedHashMap<>();

    private NullElementGuards() {}

    static Program guard(Program program) {
        NullElementGuards pass = new NullElementGuards();
        pass.noteShared(program.foreigns());
        pass.noteShared(program.exports());
        return pass.guards.isEmpty()
                ? program
                : pass.rewriteProgram(program).withForeignFunctions(pass.guards.values());
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr rewritten = rewriteChildren(expr);
        Function guard = expr instanceof Expr.GetElement ? guards.get(expr.type()) : null;
        return guard == null ? rewritten : new Expr.Call(guard, List.of(rewritten, Expr.zero(expr.type())), 0);
    }

    private void noteShared(Program.Symbols symbols) {
        for (Function function : symbols.functions()) {
            for (Type parameter : function.parameters()) {
                noteShared(parameter, function.span());
            }
            noteShared(function.result(), function.span());
        }
        for (Field field : symbols.fields()) {
            noteShared(field.type(), field.span());
        }
    }

    private void noteShared(Type type, Span declaration) {
        if (!(type instanceof ArrayType array) || isOurOwn(declaration)) {
            return;
        }
        Type element = array.element();
        if ((element == Primitive.STRING || element instanceof ArrayType) && !guards.containsKey(element)) {
            guards.put(
                    element, Function.foreignStatic("java.util.Objects.requireNonNullElse", element, element, element));
            noteShared(element, declaration);
        }
    }

    /** The runtime and the standard modules, whose paths are in angle brackets, leave no nulls. */
    private static boolean isOurOwn(Span declaration) {
        return declaration.file().path().startsWith("<");
    }
}
