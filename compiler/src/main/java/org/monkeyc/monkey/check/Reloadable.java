package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.State;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.reflection.Reflection;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Variable;

/** What the checker adds for a game that is to be reloaded as it runs. */
final class Reloadable {
    private static final String REFLECTION = "reflection";

    private final Lowering lowering;
    private final Environment environment;
    private final StateKeys keys;

    Reloadable(Lowering lowering) {
        this.lowering = lowering;
        this.environment = lowering.environment();
        this.keys = new StateKeys(environment);
    }

    /** The running game may hold objects and values that the edited code no longer names, or names again later. */
    void reachEarlierState() {
        for (String key : Objects.requireNonNull(environment.options().earlierState())) {
            keys.reach(key);
        }
    }

    /** Comes before the program is assembled, because it adds a function for each initialiser. */
    State describe(List<Variable> globals, @Nullable Reflection reflection) {
        String edition = reflection == null ? "" : editionOf(reflection);
        List<State.KeyedClass> classes = new ArrayList<>();
        for (ClassSymbol reached : environment.workList().classes()) {
            if (!reached.isExtern()) {
                String key = keys.of(reached.type()) + (isReflection(reached) ? edition : "");
                classes.add(new State.KeyedClass(key, reached.type()));
            }
        }
        List<State.KeyedVariable> variables = new ArrayList<>();
        for (Variable variable : inOrder(globals)) {
            if (!(variable.scope() instanceof ClassSymbol owner && owner.isExtern())) {
                Field field = lowering.code().fieldOf(variable);
                String key = keys.of(variable) + (isReflection(variable.scope()) ? edition : "");
                variables.add(new State.KeyedVariable(key, field, initialiserOf(variable, field.type())));
            }
        }
        return new State(classes, variables);
    }

    /** A Global's initialiser may read the fields of old objects, and a Field's may read Globals. */
    private List<Variable> inOrder(List<Variable> globals) {
        List<Variable> plain = new ArrayList<>();
        List<Variable> computedFields = new ArrayList<>();
        for (Declaration declaration : environment.workList().declarations()) {
            if (declaration instanceof Variable variable && !variable.isConst() && !variable.isExtern()) {
                if (!variable.hasInitialiser()) {
                    plain.add(variable);
                } else if (variable.isField()) {
                    (InitialValues.of(lowering, variable) instanceof Expr.Constant ? plain : computedFields)
                            .add(variable);
                }
            }
        }
        plain.addAll(globals);
        plain.addAll(computedFields);
        return plain;
    }

    private @Nullable Function initialiserOf(Variable variable, Type type) {
        if (!variable.hasInitialiser()) {
            return null;
        }
        Stmt body = new Stmt.Return(
                InitialValues.settled(lowering, variable), variable.span().line());
        return lowering.code()
                .defineHelper(
                        variable.scope(),
                        variable.name() + "#initialiser",
                        List.of(),
                        type,
                        variable.span(),
                        Stmt.Block.of(body));
    }

    private static boolean isReflection(Scope scope) {
        return scope.module().isStandard() && scope.module().path().startsWith(REFLECTION);
    }

    /**
     * The module {@code reflection} knows classes and members by number. So when those change, so do the keys of its
     * state: its tables are then made afresh, and a description that the game has kept cannot be carried over.
     */
    private String editionOf(Reflection reflection) {
        StringBuilder described = new StringBuilder();
        for (ClassSymbol reflected : reflection.classes().keySet()) {
            described.append(keys.of(reflected.type())).append(reflected.type().kind());
            described.append(reflected.type().base()).append(reflected.type().interfaces());
        }
        for (Declaration member : reflection.declarations()) {
            described.append(keys.of(member));
            if (member instanceof Routine routine) {
                described.append(lowering.signatures().of(routine).types());
                described.append(lowering.signatures().of(routine).result());
            } else if (member instanceof Variable variable) {
                described
                        .append(variable.tree().storage())
                        .append(lowering.signatures().typeOf(variable));
            }
        }
        return "#" + described.toString().hashCode();
    }
}
