package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.OverrideQueries;
import org.monkeyc.monkey.check.expression.Meaning.Binding;
import org.monkeyc.monkey.check.resolve.Lookup;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Calls of functions, methods, properties and constructors, and the casts that look like calls. */
public final class Calls {
    private Calls() {}

    public static Expr call(Context context, ExprTree.Call tree) {
        if (OverrideQueries.isQuery(context, tree)) {
            return context.lowering().overrideQueries().ask(context, tree);
        }
        return call(context, Names.meaning(context, tree.callee()), tree);
    }

    public static Expr call(Context context, Meaning callee, ExprTree.Call tree) {
        // What follows a variable in "x y" was not meant as arguments.
        boolean isVariable = callee instanceof Meaning.OfLocal || callee instanceof Meaning.OfVariable;
        boolean isNoCall = isVariable && !tree.bracketed() && hiddenType(context, tree.callee()) == null;
        Arguments arguments = isNoCall ? Arguments.NONE : Expressions.arguments(context, tree.arguments());
        if (callee.isCallable()) {
            return invoke(context, callee, arguments, tree.bracketed() ? CallForm.BRACKETED : CallForm.BARE);
        }
        Type target = callee instanceof Meaning.OfType named ? named.type() : hiddenType(context, tree.callee());
        if (target == null) {
            Expr value = Names.read(context, callee, tree.callee().span());
            return Values.isBroken(value) ? value : context.fail(notCallable(value.type(), tree));
        }
        if (arguments.size() != 1 || !arguments.isGiven(0)) {
            Diagnostic error = Diagnostic.error(tree.span(), TypeMessage.CAST_TAKES_ONE, Types.describe(target));
            return target == Types.ERROR ? Values.BROKEN : context.fail(Conversions.suggestingNew(error, target));
        }
        return Conversions.cast(context, arguments.values().get(0), target, tree.span());
    }

    private static Diagnostic notCallable(Type type, ExprTree.Call tree) {
        Diagnostic error = Diagnostic.error(tree.callee().span(), TypeMessage.NOT_CALLABLE, Types.describe(type));
        return Types.isSequence(type) && tree.bracketed() && tree.arguments().size() == 1
                ? error.withHint(TypeMessage.INDEX_WITH_BRACKETS)
                : error;
    }

    /** {@code Name( x )} is a cast even where a variable or a module has the name of the class. */
    private static @Nullable Type hiddenType(Context context, ExprTree callee) {
        Symbol type = callee instanceof ExprTree.Identifier name
                ? Lookup.typeInModule(context, context.module(), new Name(name.name(), name.span()))
                : null;
        if (type == null) {
            return null;
        }
        context.tellMeaning(callee.span(), type);
        return TypeResolver.apply(context, type, List.of(), callee.span());
    }

    static Expr requireValue(Context context, Expr result, Span call) {
        return result.type() == Primitive.VOID ? context.fail(call, TypeMessage.NO_VALUE) : result;
    }

    /** The callee must be callable. */
    public static Expr invoke(Context context, Meaning callee, Arguments arguments, CallForm form) {
        if (callee instanceof Meaning.OfBuiltIn builtIn) {
            int index = RoutineChoice.choose(context, builtIn.forms(), arguments, form, builtIn.name(), false);
            return index == Overloading.NONE
                    ? Values.BROKEN
                    : BuiltIns.call(context, builtIn, builtIn.forms().get(index), arguments);
        }
        Meaning.OfRoutines named = (Meaning.OfRoutines) callee;
        boolean isSuper = named.binding() == Binding.SUPER;
        Routine routine = RoutineChoice.select(context, named.routines(), arguments, form, named.name(), isSuper);
        if (routine == null) {
            return Values.BROKEN;
        }
        Span span = named.name().span();
        if (routine.isMethod() && named.binding() == Binding.CLASS) {
            return Receivers.refuseThroughClass(context, routine, named.name());
        }
        List<Expr> values = new ArrayList<>(routine.tree().parameters().size() + 1);
        if (routine.isMethod()) {
            values.add(
                    named.receiver() != null ? named.receiver() : Receivers.implicit(context, routine, named.name()));
        }
        addArguments(context, routine, arguments, span, values);
        if (routine.isMethod() && isSuper) {
            return routine.isAbstract()
                    ? context.fail(
                            span,
                            ClassMessage.SUPER_IS_ABSTRACT,
                            routine.name(),
                            routine.owner().name())
                    : context.lowering().superCalls().call(context, routine, values, span.line());
        }
        Expr call = new Expr.Call(context.code().functionOf(routine), values, span.line());
        return routine.isMethod() ? call : Values.after(named.receiver(), call);
    }

    /** Converts the arguments that were given, and fills in the defaults. */
    public static void addArguments(Context context, Routine routine, Arguments arguments, Span call, List<Expr> into) {
        List<Signature.Parameter> parameters = context.signatureOf(routine).parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (arguments.isGiven(i)) {
                into.add(Conversions.coerce(
                        context,
                        arguments.values().get(i),
                        parameters.get(i).type(),
                        arguments.spans().get(i)));
            } else {
                DefaultArgument absent = new DefaultArgument(routine, i);
                context.mention(absent, call);
                into.add(Defaults.passedBy(context, absent, InitialValues.checked(context.lowering(), absent), call));
            }
        }
    }

    /** A call that the language makes on the program's behalf, such as {@code HasNext()}. */
    public static Expr implicitCall(Context context, Expr receiver, String method, Span span) {
        Meaning member = Names.memberOf(context, receiver.type(), receiver, new Name(method, span));
        if (member.isCallable()) {
            return requireValue(context, invoke(context, member, Arguments.NONE, CallForm.IMPLICIT), span);
        }
        Expr value = Names.read(context, member, span);
        return Values.isBroken(value)
                ? value
                : context.fail(span, TypeMessage.NOT_CALLABLE, Types.describe(value.type()));
    }

    static Expr newObject(Context context, ExprTree.NewObject tree) {
        Type type = TypeResolver.resolve(context, tree.type());
        Arguments arguments = Expressions.arguments(context, tree.arguments());
        ClassSymbol owner = context.classOf(type);
        Span span = tree.type().span();
        if (owner == null) {
            return type == Types.ERROR
                    ? Values.BROKEN
                    : context.fail(span, ClassMessage.NEW_OF_NON_CLASS, Types.describe(type));
        }
        if (owner.isInterface()) {
            return context.fail(span, ClassMessage.NEW_OF_INTERFACE, type);
        }
        if (context.isStrict()
                && context.isPedantic()
                && arguments.size() > 0
                && !tree.span().text().endsWith(")")) {
            context.error(span, TypeMessage.PEDANTIC_BRACKETS);
        }
        Routine constructor = RoutineChoice.selectConstructor(context, owner, arguments, span);
        if (constructor == null) {
            // The type is still known, which lets the uses of the object be checked.
            return new Expr.Cast(owner.type(), Values.BROKEN);
        }
        List<Expr> values = new ArrayList<>();
        addArguments(context, constructor, arguments, span, values);
        return context.lowering().construction().instantiate(context, constructor, values, span);
    }
}
