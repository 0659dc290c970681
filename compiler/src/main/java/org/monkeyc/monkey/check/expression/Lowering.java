package org.monkeyc.monkey.check.expression;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.code.Construction;
import org.monkeyc.monkey.check.code.OverrideQueries;
import org.monkeyc.monkey.check.code.SuperCalls;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Inference;
import org.monkeyc.monkey.check.resolve.Memo;
import org.monkeyc.monkey.check.resolve.Overrides;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.DefaultArgument;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.tree.Name;

/** What lowering bodies to IR reads and fills in one compilation, beside the tables of its {@link Environment}. */
public final class Lowering {
    /**
     * The checked initialiser of a variable, or default of a parameter.
     *
     * @param self the object whose members a default names, if it names any
     * @param namedParameter an earlier parameter that a default names
     */
    record InitialValue(
            Expr value, @Nullable Local self, @Nullable Name namedParameter) {}

    private final Environment environment;
    private final Signatures signatures;
    private final Overrides overrides;
    private final Code code;
    private final Construction construction;
    private final SuperCalls superCalls;
    private final OverrideQueries overrideQueries;
    private final Memo<Declaration, InitialValue> initialValues = new Memo<>();
    private final Table<DefaultArgument, Function> defaultSuppliers = new Table<>();
    private final Set<Type> usedAsObject = new LinkedHashSet<>();

    public Lowering(Environment environment, Inference inference) {
        this.environment = environment;
        this.signatures = new Signatures(environment, inference);
        this.overrides = new Overrides(environment, signatures);
        this.code = new Code(environment, signatures, overrides);
        this.construction = new Construction(environment, code);
        this.superCalls = new SuperCalls(code);
        this.overrideQueries = new OverrideQueries(environment, code);
    }

    public Environment environment() {
        return environment;
    }

    public Signatures signatures() {
        return signatures;
    }

    public Overrides overrides() {
        return overrides;
    }

    public Code code() {
        return code;
    }

    public Construction construction() {
        return construction;
    }

    public OverrideQueries overrideQueries() {
        return overrideQueries;
    }

    /** The types that the program converts to or from Object, and that an Object may therefore turn out to be. */
    public Set<Type> usedAsObject() {
        return Collections.unmodifiableSet(usedAsObject);
    }

    void noteConversion(Type narrow, Type wide) {
        if (wide == ClassType.OBJECT) {
            usedAsObject.add(narrow);
        }
    }

    SuperCalls superCalls() {
        return superCalls;
    }

    Memo<Declaration, InitialValue> initialValues() {
        return initialValues;
    }

    /** The functions that give the defaults which are not constants. */
    Table<DefaultArgument, Function> defaultSuppliers() {
        return defaultSuppliers;
    }
}
