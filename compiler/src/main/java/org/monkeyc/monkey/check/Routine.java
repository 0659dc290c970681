package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Role;
import org.monkeyc.source.Span;

/** A function, method or constructor. */
final class Routine extends Declaration {
    /** The extern symbol by which a standard module asks the compiler for a function's body. */
    private static final String GENERATED = "<generated>";

    final DeclTree.Routine tree;

    /** The constructor that a class gets when none of its own can be called without arguments. */
    final boolean isImplied;

    /** It has the name of an inherited method but not its signature, which has been reported. */
    boolean isFailedOverride;

    private final @Nullable DefaultArgument[] defaults;
    private @Nullable Signature signature;
    private @Nullable Function function;
    private boolean isResolving;

    Routine(Scope scope, DeclTree.Routine tree) {
        this(scope, tree, false);
    }

    Routine(Scope scope, DeclTree.Routine tree, boolean isImplied) {
        super(scope);
        this.tree = tree;
        this.isImplied = isImplied;
        this.defaults = new DefaultArgument[tree.parameters().size()];
    }

    @Override
    DeclTree tree() {
        return tree;
    }

    boolean isMethod() {
        return tree.role() == Role.METHOD;
    }

    boolean isConstructor() {
        return tree.role() == Role.CONSTRUCTOR;
    }

    boolean isAbstract() {
        return tree.modifiers().isAbstract();
    }

    boolean isGenerated() {
        return GENERATED.equals(tree.modifiers().symbol()) && scope.module().isStandard();
    }

    boolean isExtern() {
        return tree.modifiers().isExtern() && !isGenerated();
    }

    /** The class of a method or constructor. */
    ClassSymbol owner() {
        return (ClassSymbol) scope;
    }

    DefaultArgument defaultArgument(int index) {
        DefaultArgument argument = defaults[index];
        if (argument == null) {
            argument = new DefaultArgument(this, index);
            defaults[index] = argument;
        }
        return argument;
    }

    Signature signature() {
        if (signature == null) {
            if (isResolving) {
                scope.checker.reporter.report(scope, Diagnostic.error(span(), NameMessage.DEFINED_BY_ITSELF, name()));
                return Signature.broken(name());
            }
            isResolving = true;
            signature = tree.modifiers().isBroken() ? Signature.broken(name()) : resolveSignature();
        }
        return signature;
    }

    private Signature resolveSignature() {
        Context context = new Context(scope, this);
        List<Signature.Parameter> parameters = new ArrayList<>(defaults.length);
        for (int i = 0; i < defaults.length; i++) {
            DeclTree.Variable parameter = tree.parameters().get(i);
            Type type = parameterType(i);
            parameters.add(new Signature.Parameter(parameter.name().text(), type, parameter.value() != null));
        }
        Span shown = scope.module().isStandard() ? null : span();
        if (isConstructor()) {
            return new Signature("New " + owner().type.name(), parameters, owner().type, shown, false);
        }
        Type result = TypeResolver.resolveResult(context, tree.result(), tree.name());
        return new Signature(name(), parameters, result, shown, tree.modifiers().isProperty());
    }

    Type parameterType(int index) {
        DeclTree.Variable parameter = tree.parameters().get(index);
        return parameter.type() == null
                ? defaultArgument(index).value().type()
                : Initialisers.declaredType(new Context(scope, this), parameter);
    }

    Function function() {
        if (function == null) {
            function = isConstructor() ? Constructors.functionFor(this) : newFunction();
        }
        return function;
    }

    private Function newFunction() {
        return new Function(
                isMethod() ? Function.Kind.METHOD : Function.Kind.STATIC,
                scope.holder(),
                isMethod() ? Overrides.dispatchName(this) : name(),
                signature().types(),
                signature().result(),
                span(),
                isExtern() ? Foreigns.of(tree) : null);
    }

    @Override
    void check() {
        Routines.check(this);
    }
}
