package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.Meaning.Binding;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Gives names and dotted names their meaning, and reads the variables among them. */
final class Names {
    private Names() {}

    static Meaning meaning(Context context, ExprTree tree) {
        if (tree instanceof ExprTree.Identifier identifier) {
            Name name = new Name(identifier.name(), identifier.span());
            Symbol found = Lookup.unqualified(context, name.text(), name.span());
            if (found == null && context.declaration instanceof DefaultArgument written) {
                found = written.earlierParameter(name);
            }
            return of(context, found != null ? found : UnknownNames.unqualified(context, name), null, name);
        }
        if (tree instanceof ExprTree.Member member) {
            return member(context, member);
        }
        if (tree instanceof ExprTree.TypeName typeName) {
            return ofType(TypeResolver.resolve(context, typeName.type()));
        }
        if (tree instanceof ExprTree.ModuleLevel moduleLevel) {
            return inModule(context, context.module(), moduleLevel.name(), false);
        }
        if (tree instanceof ExprTree.SuperMember member) {
            return superMember(context, member);
        }
        return new Meaning.Value(Expressions.value(context, tree));
    }

    private static Meaning ofType(Type type) {
        return type == Types.ERROR ? Meaning.BROKEN : new Meaning.OfType(type);
    }

    private static Meaning of(Context context, Symbol symbol, @Nullable Expr receiver, Name name) {
        if (symbol instanceof LocalSymbol local) {
            return new Meaning.OfLocal(local, name);
        }
        if (!context.checker.redeclared.isEmpty() && context.checker.redeclared.contains(symbol)) {
            return disputed(context, symbol, name);
        }
        if (symbol instanceof Variable variable) {
            return new Meaning.OfVariable(variable, receiver, name);
        }
        if (symbol instanceof Symbol.Overloads overloads) {
            Binding binding = receiver == null ? Binding.IMPLICIT : Binding.OBJECT;
            return new Meaning.OfRoutines(overloads.routines(), binding, receiver, name);
        }
        if (symbol instanceof ModuleSymbol module) {
            return new Meaning.OfModule(module);
        }
        Type type = TypeResolver.apply(context, symbol, List.of(), name.span());
        return ofType(
                type == Primitive.VOID
                        ? context.error(name.span(), TypeMessage.VOID_NOT_ALLOWED)
                                .type()
                        : type);
    }

    /** A use of a name with two declarations is not judged, but the faults in the first one still show. */
    private static Meaning disputed(Context context, Symbol first, Name use) {
        if (first instanceof Symbol.Overloads overloads) {
            Calls.mentionWithOverloads(context, overloads.routines().get(0), use.span());
        } else if (first instanceof Variable variable) {
            context.mention(variable, use.span());
        }
        return Meaning.BROKEN;
    }

    private static Meaning inModule(Context context, ModuleSymbol module, Name name, boolean isQualified) {
        Symbol found = Lookup.inModule(context, module, name.text(), name.span());
        return of(
                context, found != null ? found : UnknownNames.inModule(context, module, name, isQualified), null, name);
    }

    private static Meaning member(Context context, ExprTree.Member tree) {
        Name name = tree.name();
        ModuleSymbol preferred = tree.target() instanceof ExprTree.Identifier qualifier
                ? Lookup.preferredModule(context, qualifier.name(), name.text())
                : null;
        Meaning target = preferred != null ? new Meaning.OfModule(preferred) : meaning(context, tree.target());
        if (target instanceof Meaning.OfModule qualifier) {
            return inModule(context, qualifier.module(), name, true);
        }
        if (target instanceof Meaning.OfType qualifier) {
            Meaning member = memberOf(context, qualifier.type(), null, name);
            return member instanceof Meaning.OfRoutines found
                    ? new Meaning.OfRoutines(found.routines(), Binding.CLASS, null, name)
                    : member;
        }
        Expr receiver = Conversions.settled(context, Expressions.read(context, target, tree.target()));
        return memberOf(context, receiver.type(), receiver, name);
    }

    static Meaning memberOf(Context context, Type type, @Nullable Expr receiver, Name name) {
        if (type == Types.ERROR || name.isMissing()) {
            return Meaning.BROKEN;
        }
        ClassSymbol owner = context.checker.classOf(type);
        if (owner == null) {
            return BuiltIns.member(context, type, receiver, name);
        }
        Symbol found = Lookup.inClass(owner, name.text(), context.scope);
        return of(context, found != null ? found : UnknownNames.member(context, owner, name), receiver, name);
    }

    private static Meaning superMember(Context context, ExprTree.SuperMember tree) {
        if (tree.name().text().equals(Constructors.NAME)) {
            context.error(tree.span(), ClassMessage.SUPER_NEW_MISPLACED);
            return Meaning.BROKEN;
        }
        Expr self = self(context, "Super", tree.span());
        ClassSymbol owner = context.enclosingClass();
        if (Types.isBroken(self) || owner == null || owner.base == null || owner.hasBrokenHeader) {
            return Meaning.BROKEN;
        }
        Meaning member = memberOf(context, owner.base.type, self, tree.name());
        return member instanceof Meaning.OfRoutines found
                ? new Meaning.OfRoutines(found.routines(), Binding.SUPER, self, found.name())
                : member;
    }

    static Expr self(Context context, String keyword, Span span) {
        if (context.self == null) {
            return reportNoSelf(context, Diagnostic.error(span, NameMessage.NO_SELF, keyword));
        }
        context.usesSelf = true;
        return context.isBeforeSuper
                ? context.error(span, NameMessage.SELF_BEFORE_SUPER)
                : new Expr.GetLocal(context.self);
    }

    /** The object for a field or method that was named without one. */
    static Expr implicitReceiver(Context context, Declaration member, Name name) {
        if (context.self != null && context.self.type().isSubtypeOf(member.scope.holder())) {
            return self(context, "Self", name.span());
        }
        String kind = member instanceof Variable ? "field" : "method";
        Diagnostic missing =
                Diagnostic.error(name.span(), NameMessage.NEEDS_OBJECT, kind, name.text(), member.scope.holder());
        return context.scope.holder().isSubtypeOf(member.scope.holder())
                ? reportNoSelf(context, missing)
                : context.report(missing);
    }

    /** Refuses {@code Base.Method}, which as a call on Self would run the override and not what it seems to name. */
    static Expr methodWithoutObject(Context context, Routine method, Name name) {
        Type owner = method.scope.holder();
        if (context.self == null || !context.self.type().isSubtypeOf(owner)) {
            return implicitReceiver(context, method, name);
        }
        return context.report(Diagnostic.error(name.span(), NameMessage.NEEDS_OBJECT, "method", name.text(), owner)
                .withHint(NameMessage.CALL_THROUGH_SUPER, name.text()));
    }

    /** A Function that was meant as a Method is one mistake, however many members it names. */
    private static Expr reportNoSelf(Context context, Diagnostic missing) {
        return context.reportOnce(
                NameMessage.NO_SELF,
                missing.withHint(
                        context.declaration instanceof Variable
                                ? NameMessage.NO_OBJECT_IN_INITIALISER
                                : NameMessage.NO_OBJECT_IN_FUNCTION));
    }

    /** The object whose field is meant. */
    static Expr objectOf(Context context, Meaning.OfVariable field) {
        return field.receiver() != null ? field.receiver() : implicitReceiver(context, field.variable(), field.name());
    }

    static Expr read(Context context, Meaning.OfVariable named) {
        Variable variable = named.variable();
        Span span = named.name().span();
        context.mention(variable, span);
        if (variable.isConst() || (variable.tree.type() == null && Initialisers.isUntyped(variable.value()))) {
            return after(named.receiver(), variable.value());
        }
        if (variable.type() == Types.ERROR) {
            return Types.BROKEN;
        }
        if (variable.isGlobal()) {
            return after(named.receiver(), new Expr.GetGlobal(variable.field()));
        }
        Expr object = objectOf(context, named);
        return Types.isBroken(object) ? object : new Expr.GetField(object, variable.field(), span.line());
    }

    /** A static member reached through an object needs no object, but the calls that made that object still happen. */
    static Expr after(@Nullable Expr receiver, Expr value) {
        return receiver == null || isPlainRead(receiver) || Types.isBroken(value)
                ? value
                : new Expr.Sequence(List.of(new Stmt.Evaluate(receiver, 0)), value);
    }

    static boolean isPlainRead(Expr expr) {
        if (expr instanceof Expr.GetField field) {
            return isPlainRead(field.object());
        }
        if (expr instanceof Expr.GetElement element) {
            return isPlainRead(element.sequence()) && isPlainRead(element.index());
        }
        return expr instanceof Expr.GetLocal || expr instanceof Expr.GetGlobal || expr instanceof Expr.Constant;
    }
}
