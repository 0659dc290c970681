package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.Meaning.Binding;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Calls of functions, methods and properties, and the casts that look like calls. */
final class Calls {
    /** How a call was written, which matters in a Strict module. */
    enum Form {
        BRACKETED,
        /** A statement without brackets. */
        BARE,
        /** A name whose value is wanted. */
        READ,
        /** The target of an assignment. */
        WRITE
    }

    private Calls() {}

    static Expr call(Context context, ExprTree.Call tree) {
        if (OverrideQueries.isQuery(context, tree)) {
            return OverrideQueries.ask(context, tree);
        }
        return call(context, Names.meaning(context, tree.callee()), tree);
    }

    static Expr call(Context context, Meaning callee, ExprTree.Call tree) {
        // What follows a variable in "x y" was not meant as arguments.
        boolean isVariable = callee instanceof Meaning.OfLocal || callee instanceof Meaning.OfVariable;
        boolean isNoCall = isVariable && !tree.bracketed() && hiddenType(context, tree.callee()) == null;
        Arguments arguments = isNoCall ? Arguments.NONE : Arguments.check(context, tree.arguments());
        if (isCallable(callee)) {
            return invoke(context, callee, arguments, tree.bracketed() ? Form.BRACKETED : Form.BARE);
        }
        Type target = callee instanceof Meaning.OfType named ? named.type() : hiddenType(context, tree.callee());
        if (target == null) {
            Expr value = Expressions.read(context, callee, tree.callee());
            return Types.isBroken(value) ? value : context.report(notCallable(value.type(), tree));
        }
        if (arguments.size() != 1 || !arguments.isGiven(0)) {
            Diagnostic error = Diagnostic.error(tree.span(), TypeMessage.CAST_TAKES_ONE, Types.describe(target));
            return target == Types.ERROR ? Types.BROKEN : context.report(Conversions.suggestingNew(error, target));
        }
        return Conversions.cast(context, arguments.values().get(0), target, tree.span());
    }

    private static Diagnostic notCallable(Type type, ExprTree.Call tree) {
        Diagnostic error = Diagnostic.error(tree.callee().span(), TypeMessage.NOT_CALLABLE, Types.describe(type));
        return Types.isSequence(type) && tree.bracketed() && tree.arguments().size() == 1
                ? error.withHint(TypeMessage.INDEX_WITH_BRACKETS)
                : error;
    }

    static boolean isCallable(Meaning meaning) {
        return meaning instanceof Meaning.OfRoutines || meaning instanceof Meaning.OfBuiltIn;
    }

    /** {@code Name( x )} is a cast even where a variable or a module has the name of the class. */
    private static @Nullable Type hiddenType(Context context, ExprTree callee) {
        if (callee instanceof ExprTree.Identifier name) {
            Symbol type = Lookup.typeInModule(context, context.module(), name.name(), name.span());
            return type == null ? null : TypeResolver.apply(context, type, List.of(), name.span());
        }
        return null;
    }

    static Expr invoke(Context context, Meaning callee, Arguments arguments, Form form) {
        if (callee instanceof Meaning.OfBuiltIn builtIn) {
            int index = choose(context, builtIn.forms(), arguments, form, builtIn.name(), false);
            return index == Overloading.NONE
                    ? Types.BROKEN
                    : BuiltIns.call(context, builtIn, builtIn.forms().get(index), arguments);
        }
        Meaning.OfRoutines named = (Meaning.OfRoutines) callee;
        Routine routine =
                select(context, named.routines(), arguments, form, named.name(), named.binding() == Binding.SUPER);
        if (routine == null) {
            return Types.BROKEN;
        }
        Span span = named.name().span();
        if (routine.isMethod() && named.binding() == Binding.CLASS) {
            return Names.methodWithoutObject(context, routine, named.name());
        }
        List<Expr> values = new ArrayList<>(routine.tree.parameters().size() + 1);
        if (routine.isMethod()) {
            values.add(
                    named.receiver() != null
                            ? named.receiver()
                            : Names.implicitReceiver(context, routine, named.name()));
        }
        addArguments(context, routine, arguments, span, values);
        if (!routine.isMethod()) {
            return Names.after(named.receiver(), new Expr.Call(routine.function(), values, span.line()));
        }
        if (named.binding() != Binding.SUPER) {
            return new Expr.Call(routine.function(), values, span.line());
        }
        return routine.isAbstract()
                ? context.error(span, ClassMessage.SUPER_IS_ABSTRACT, routine.name(), routine.owner().type)
                : SuperCalls.call(context, routine, values, span.line());
    }

    /** Chooses among the overloads that this code may use, and reaches them. */
    static @Nullable Routine select(
            Context context, List<Routine> overloads, Arguments arguments, Form form, Name name, boolean isSuper) {
        List<Routine> usable = new ArrayList<>(overloads.size());
        List<Signature> forms = new ArrayList<>(overloads.size());
        for (Routine routine : overloads) {
            if (routine.scope.shows(routine.access(), context.scope)) {
                usable.add(routine);
                forms.add(routine.signature());
            }
        }
        if (usable.isEmpty() || hidesOnlyFit(overloads, forms, arguments)) {
            Routine hidden = overloads.get(0);
            for (Routine routine : overloads) {
                hidden = usable.contains(routine) ? hidden : routine;
            }
            UnknownNames.reportHidden(context, hidden.scope, hidden.tree, name);
            return null;
        }
        if (usable.get(0).scope instanceof ClassSymbol owner
                && (owner.hasBrokenHeader || UnknownNames.hasMisnamedMember(context, owner))) {
            // The form that fits may be the member that was lost.
            forms.add(Signature.broken(name.text()));
        }
        int index = choose(context, forms, arguments, form, name, isSuper);
        // Even a failed call reaches what it meant, so that the faults in there show in the same run.
        Routine reached = usable.get(Math.max(index, 0));
        if (index != Overloading.NONE || !reached.scope.module().isStandard()) {
            mentionWithOverloads(context, reached, name.span());
        }
        return index == Overloading.NONE ? null : reached;
    }

    /** Whether only overloads that this code may not use take that many arguments. */
    private static boolean hidesOnlyFit(List<Routine> overloads, List<Signature> usable, Arguments arguments) {
        if (usable.size() == overloads.size()
                || overloads.get(0).scope.module().isStandard()
                || anyAccepts(usable, arguments.size())) {
            return false;
        }
        for (Routine routine : overloads) {
            if (routine.signature().accepts(arguments.size())) {
                return true;
            }
        }
        return false;
    }

    private static boolean anyAccepts(List<Signature> forms, int count) {
        for (Signature form : forms) {
            if (form.accepts(count)) {
                return true;
            }
        }
        return false;
    }

    private static int choose(
            Context context, List<Signature> forms, Arguments arguments, Form form, Name name, boolean isSuper) {
        boolean isPropertyUse = form == Form.READ || form == Form.WRITE;
        if (isPropertyUse && !anyAccepts(forms, arguments.size())) {
            if (form == Form.WRITE || forms.get(0).isProperty()) {
                context.error(
                        name.span(), form == Form.WRITE ? TypeMessage.READ_ONLY : TypeMessage.WRITE_ONLY, name.text());
                return Overloading.NONE;
            }
        }
        int index = Overloading.choose(context, forms, arguments, name.span());
        if (index == Overloading.NONE || !context.isStrict() || forms.get(index).isProperty()) {
            return index;
        }
        if (form == Form.WRITE) {
            context.error(name.span(), TypeMessage.NOT_A_PROPERTY, name.text());
        } else if (form == Form.READ && !isSuper) {
            context.report(Diagnostic.error(name.span(), TypeMessage.NEEDS_BRACKETS, name.text())
                    .withHint(TypeMessage.ADD_BRACKETS, name.text()));
        } else if (form != Form.BRACKETED && context.isPedantic()) {
            context.error(name.span(), TypeMessage.PEDANTIC_BRACKETS);
        }
        return index;
    }

    /**
     * Reaching one overload reaches those declared beside it. Standard modules and externs are exempt, because nothing
     * in their other overloads can be observed, and leaving them out saves time.
     */
    static void mentionWithOverloads(Context context, Routine routine, Span span) {
        if (!routine.scope.module().isStandard() && !routine.isExtern()) {
            for (Routine beside : routine.scope.routinesNamed(routine.name())) {
                context.mention(beside, span);
            }
        }
        context.mention(routine, span);
    }

    /** Converts the arguments that were given, and fills in the defaults. */
    static void addArguments(Context context, Routine routine, Arguments arguments, Span call, List<Expr> into) {
        List<Signature.Parameter> parameters = routine.signature().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (arguments.isGiven(i)) {
                into.add(Conversions.coerce(
                        context,
                        arguments.values().get(i),
                        parameters.get(i).type(),
                        arguments.spans().get(i)));
            } else {
                DefaultArgument absent = routine.defaultArgument(i);
                context.mention(absent, call);
                into.add(absent.argument(context, call));
            }
        }
    }

    /** A call that the language makes on the program's behalf, such as {@code HasNext()}. */
    static Expr implicitCall(Context context, Expr receiver, String method, Span span) {
        Meaning member = Names.memberOf(context, receiver.type(), receiver, new Name(method, span));
        if (isCallable(member)) {
            Expr result = invoke(context, member, Arguments.NONE, Form.BRACKETED);
            return result.type() == Primitive.VOID ? context.error(span, TypeMessage.NO_VALUE) : result;
        }
        Expr value = Expressions.read(context, member, new ExprTree.Broken(span));
        return Types.isBroken(value)
                ? value
                : context.error(span, TypeMessage.NOT_CALLABLE, Types.describe(value.type()));
    }
}
