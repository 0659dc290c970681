package org.monkeyc.monkey.check.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Meaning.Binding;
import org.monkeyc.monkey.check.resolve.Lookup;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.resolve.TypeResolver;
import org.monkeyc.monkey.check.resolve.UnknownNames;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Gives names and dotted names their meaning, and reads what they mean. */
public final class Names {
    private Names() {}

    public static Meaning meaning(Context context, ExprTree tree) {
        return switch (tree.kind()) {
            case IDENTIFIER -> unqualified(context, new Name(((ExprTree.Identifier) tree).name(), tree.span()));
            case MEMBER -> member(context, (ExprTree.Member) tree);
            case TYPE_NAME -> ofType(TypeResolver.resolve(context, ((ExprTree.TypeName) tree).type()));
            case MODULE_LEVEL -> inModule(context, context.module(), ((ExprTree.ModuleLevel) tree).name(), false);
            case SUPER_MEMBER -> superMember(context, (ExprTree.SuperMember) tree);
            case BOOL_LITERAL,
                    INT_LITERAL,
                    FLOAT_LITERAL,
                    STRING_LITERAL,
                    ARRAY_LITERAL,
                    NULL,
                    SELF,
                    CALL,
                    SKIPPED,
                    NEW_OBJECT,
                    NEW_ARRAY,
                    INDEX,
                    SLICE,
                    UNARY,
                    BINARY,
                    BROKEN -> new Meaning.Value(Expressions.value(context, tree));
        };
    }

    private static Meaning unqualified(Context context, Name name) {
        context.listener().inScope(name.span(), context);
        Symbol found = Lookup.unqualified(context, name);
        if (found != null) {
            return of(context, found, null, name);
        }
        Expr parameter = context.earlierParameter(name);
        if (parameter != null) {
            return new Meaning.OfLocal(parameter, name);
        }
        if (UnknownNames.followsDoubtfulBracket(context, name) && isSomeMember(context, name.text())) {
            return Meaning.Value.BROKEN;
        }
        return of(context, UnknownNames.unqualified(context, name), null, name);
    }

    /** Whether a string, or a class that has been reached, has a member of that name. */
    private static boolean isSomeMember(Context context, String name) {
        for (Signature member : BuiltIns.membersOf(Primitive.STRING, true)) {
            if (member.name().equals(name)) {
                return true;
            }
        }
        for (ClassSymbol reached : context.environment().workList().classes()) {
            if (context.members().of(reached).containsKey(name)) {
                return true;
            }
        }
        return false;
    }

    private static Meaning ofType(Type type) {
        return type == Types.ERROR ? Meaning.Value.BROKEN : new Meaning.OfType(type);
    }

    private static Meaning of(Context context, Symbol symbol, @Nullable Expr receiver, Name name) {
        context.tellMeaning(name.span(), symbol);
        if (context.members().isRedeclared(symbol)) {
            return disputed(context, symbol, name);
        }
        return switch (symbol.kind()) {
            case LOCAL -> new Meaning.OfLocal(context.valueOf((LocalSymbol) symbol), name);
            case VARIABLE -> new Meaning.OfVariable((Variable) symbol, receiver, name);
            case OVERLOADS ->
                new Meaning.OfRoutines(
                        ((Overloads) symbol).routines(),
                        receiver == null ? Binding.IMPLICIT : Binding.OBJECT,
                        receiver,
                        name);
            case MODULE -> new Meaning.OfModule((ModuleSymbol) symbol);
            case CLASS, TYPE ->
                ofType(TypeResolver.notVoid(
                        context, TypeResolver.apply(context, symbol, List.of(), name.span()), name.span()));
            case ALIAS -> throw new IllegalArgumentException("a lookup follows aliases");
        };
    }

    /** A use of a name with two declarations is not judged, but the faults in the first one still show. */
    private static Meaning disputed(Context context, Symbol first, Name use) {
        if (first instanceof Overloads overloads) {
            context.mentionWithOverloads(overloads.routines().get(0), use.span());
        } else if (first instanceof Variable variable) {
            context.mention(variable, use.span());
        }
        return Meaning.Value.BROKEN;
    }

    private static Meaning inModule(Context context, ModuleSymbol module, Name name, boolean isQualified) {
        context.listener().inModule(name.span(), context, module);
        Symbol found = Lookup.inModule(context, module, name);
        return of(
                context, found != null ? found : UnknownNames.inModule(context, module, name, isQualified), null, name);
    }

    private static Meaning member(Context context, ExprTree.Member tree) {
        Name name = tree.name();
        ModuleSymbol preferred = tree.target() instanceof ExprTree.Identifier qualifier
                ? Lookup.preferredModule(context, qualifier.name(), name)
                : null;
        if (preferred != null) {
            context.tellMeaning(tree.target().span(), preferred);
            return inModule(context, preferred, name, true);
        }
        Meaning target = meaning(context, tree.target());
        if (target instanceof Meaning.OfModule qualifier) {
            return inModule(context, qualifier.module(), name, true);
        }
        if (target instanceof Meaning.OfType qualifier) {
            return boundAs(Binding.CLASS, memberOf(context, qualifier.type(), null, name));
        }
        Expr receiver =
                Conversions.settled(context, read(context, target, tree.target().span()));
        context.listener().hasType(tree.target().span(), receiver.type());
        return memberOf(context, receiver.type(), receiver, name);
    }

    private static Meaning boundAs(Binding binding, Meaning member) {
        return member instanceof Meaning.OfRoutines found
                ? new Meaning.OfRoutines(found.routines(), binding, found.receiver(), found.name())
                : member;
    }

    static Meaning memberOf(Context context, Type type, @Nullable Expr receiver, Name name) {
        context.listener().inType(name.span(), context, type, receiver != null);
        if (type == Types.ERROR || name.isMissing()) {
            return Meaning.Value.BROKEN;
        }
        ClassSymbol owner = context.classOf(type);
        if (owner == null) {
            return BuiltIns.member(context, type, receiver, name);
        }
        Symbol found = MemberLookup.inClass(context, owner, name.text());
        return of(context, found != null ? found : UnknownNames.member(context, owner, name), receiver, name);
    }

    private static Meaning superMember(Context context, ExprTree.SuperMember tree) {
        if (tree.name().text().equals(Routine.NEW)) {
            context.error(tree.span(), ClassMessage.SUPER_NEW_MISPLACED);
            return Meaning.Value.BROKEN;
        }
        Expr self = Receivers.self(context, "Super", tree.span());
        ClassSymbol owner = context.enclosingClass();
        if (Values.isBroken(self)
                || owner == null
                || owner.base() == null
                || owner.header().isBroken()) {
            return Meaning.Value.BROKEN;
        }
        return boundAs(Binding.SUPER, memberOf(context, owner.base().type(), self, tree.name()));
    }

    /** The value of something that was named: a function or method is called without arguments. */
    public static Expr read(Context context, Meaning meaning, Span written) {
        return switch (meaning.kind()) {
            case VALUE -> ((Meaning.Value) meaning).expr();
            case LOCAL -> ((Meaning.OfLocal) meaning).value();
            case VARIABLE -> readVariable(context, (Meaning.OfVariable) meaning);
            case MODULE -> context.fail(written, NameMessage.NOT_A_VALUE, written.text(), "module");
            case TYPE -> context.fail(written, NameMessage.NOT_A_VALUE, written.text(), "type");
            case ROUTINES, BUILT_IN ->
                Calls.requireValue(context, Calls.invoke(context, meaning, Arguments.NONE, CallForm.READ), written);
        };
    }

    private static Expr readVariable(Context context, Meaning.OfVariable named) {
        Variable variable = named.variable();
        Span span = named.name().span();
        context.mention(variable, span);
        if (variable.isConst() || variable.tree().type() == null) {
            Expr initial = InitialValues.of(context.lowering(), variable);
            if (variable.isConst() || Values.isUntyped(initial)) {
                return Values.after(named.receiver(), initial);
            }
        }
        if (context.lowering().signatures().typeOf(variable) == Types.ERROR) {
            return Values.BROKEN;
        }
        if (variable.isGlobal()) {
            return Values.after(
                    named.receiver(), new Expr.GetGlobal(context.code().fieldOf(variable)));
        }
        Expr object = named.receiver() != null ? named.receiver() : Receivers.implicit(context, variable, named.name());
        return Values.isBroken(object)
                ? object
                : new Expr.GetField(object, context.code().fieldOf(variable), span.line());
    }
}
