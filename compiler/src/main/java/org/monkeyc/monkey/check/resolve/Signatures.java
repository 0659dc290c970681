package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/** The signatures of routines and the types of variables, each resolved when it is first needed. */
public final class Signatures {
    private final Environment environment;
    private final Inference inference;
    private final Memo<Routine, Signature> signatures = new Memo<>();
    private final Table<Variable, Type> types = new Table<>();

    public Signatures(Environment environment, Inference inference) {
        this.environment = environment;
        this.inference = inference;
    }

    public Type typeOf(Variable variable) {
        Type type = types.get(variable);
        if (type == null) {
            type = variable.tree().type() == null
                    ? inference.typeOf(variable)
                    : TypeResolver.declaredType(siteOf(variable), variable.tree());
            types.put(variable, type);
        }
        return type;
    }

    public Signature of(Routine routine) {
        Signature known = signatures.get(routine);
        if (known != null) {
            return known;
        }
        if (!signatures.begin(routine)) {
            environment.reporter().reportCycle(routine.scope(), routine);
            return Signature.broken(routine.name());
        }
        boolean isBroken = routine.tree().modifiers().isBroken();
        return signatures.finish(routine, isBroken ? Signature.broken(routine.name()) : resolve(routine));
    }

    /** Needs none of the other parameters, so it may be asked while the signature is being resolved. */
    public Type parameterType(Routine routine, int index) {
        DeclTree.Variable parameter = routine.tree().parameters().get(index);
        return parameter.type() == null
                ? inference.typeOf(new DefaultArgument(routine, index))
                : TypeResolver.declaredType(siteOf(routine), parameter);
    }

    private Signature resolve(Routine routine) {
        DeclTree.Routine tree = routine.tree();
        List<Signature.Parameter> parameters = new ArrayList<>(tree.parameters().size());
        for (int i = 0; i < tree.parameters().size(); i++) {
            DeclTree.Variable parameter = tree.parameters().get(i);
            parameters.add(new Signature.Parameter(
                    parameter.name().text(), parameterType(routine, i), parameter.value() != null));
        }
        Span shown = routine.isStandard() ? null : routine.span();
        if (routine.isConstructor()) {
            return new Signature(
                    "New " + routine.owner().name(), parameters, routine.owner().type(), shown, false);
        }
        Type result = TypeResolver.resolveResult(siteOf(routine), tree.result(), tree.name());
        return new Signature(
                routine.name(), parameters, result, shown, tree.modifiers().isProperty());
    }

    private Site siteOf(Declaration declaration) {
        return new Site(environment, declaration.scope(), declaration);
    }
}
