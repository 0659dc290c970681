package org.monkeyc.monkey.check.body;

import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Inference;
import org.monkeyc.monkey.check.rules.RoutineRules;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;

/** The way into this room: checks the code of any reached declaration, and infers the types that {@code :=} leaves. */
public final class Bodies implements Inference {
    private final Lowering lowering;
    private final RoutineRules rules;

    public Bodies(Environment environment) {
        this.lowering = new Lowering(environment, this);
        this.rules = new RoutineRules(lowering.signatures(), lowering.overrides(), lowering.code());
    }

    public Lowering lowering() {
        return lowering;
    }

    @Override
    public Type typeOf(Variable variable) {
        return Types.settle(InitialValues.of(lowering, variable).type());
    }

    @Override
    public Type typeOf(DefaultArgument parameter) {
        return InitialValues.of(lowering, parameter).type();
    }

    public void check(Declaration declaration) {
        if (declaration instanceof Routine routine) {
            checkRoutine(routine);
        } else if (declaration instanceof Variable variable) {
            checkVariable(variable);
        } else {
            InitialValues.of(lowering, declaration);
        }
    }

    private void checkVariable(Variable variable) {
        Code code = lowering.code();
        if (variable.isExtern()) {
            code.foreigns().add(code.fieldOf(variable));
            return;
        }
        InitialValues.of(lowering, variable);
        if (!variable.isConst()) {
            code.fieldOf(variable);
        }
    }

    private void checkRoutine(Routine routine) {
        if (lowering.signatures().of(routine).isBroken()) {
            return;
        }
        RoutineContext context = new RoutineContext(lowering, routine);
        rules.check(context, routine);
        for (int i = 0; i < routine.tree().parameters().size(); i++) {
            if (routine.tree().parameters().get(i).value() != null) {
                context.mention(new DefaultArgument(routine, i), routine.span());
            }
        }
        if (routine.isExtern()) {
            lowering.code().foreigns().add(lowering.code().functionOf(routine));
        } else if (!routine.isGenerated()) {
            Routines.define(context);
        }
    }
}
