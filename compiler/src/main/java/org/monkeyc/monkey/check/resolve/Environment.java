package org.monkeyc.monkey.check.resolve;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Primitive;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassTable;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;

/** The settings and tables of one compilation that resolving needs. It holds no rules, and no code. */
public final class Environment {
    private final MonkeyOptions options;
    private final Primitive floatType;
    private final boolean isReloadable;
    private final Listener listener;
    private final Members members = new Members();
    private final ClassTable classes = new ClassTable();
    private final WorkList workList = new WorkList(members);
    private final Memo<AliasSymbol, Symbol> aliasTargets = new Memo<>();
    private final InstanceLimits limits = new InstanceLimits();
    private final ModuleTable modules;
    private final Reporter reporter;

    public Environment(ProgramModules loaded, MonkeyOptions options, Diagnostics diagnostics, Listener listener) {
        this.options = options;
        this.floatType =
                isSet(loaded.config().get("JVM_DOUBLE_PRECISION_FLOATS")) ? Primitive.FLOAT64 : Primitive.FLOAT32;
        this.isReloadable = options.earlierState() != null && loaded.config().containsKey("MONKEYC_GAME");
        this.listener = listener;
        this.modules = new ModuleTable(loaded, members);
        this.reporter = new Reporter(diagnostics, workList.mentions());
    }

    private static boolean isSet(@Nullable Object setting) {
        if (setting instanceof String text) {
            return !text.isEmpty() && !text.equals("0") && !text.equalsIgnoreCase("false");
        }
        return setting instanceof Number number ? number.doubleValue() != 0 : Boolean.TRUE.equals(setting);
    }

    public MonkeyOptions options() {
        return options;
    }

    public Primitive floatType() {
        return floatType;
    }

    /** Whether the program is a game that will be given new code as it runs. */
    public boolean isReloadable() {
        return isReloadable;
    }

    public Listener listener() {
        return listener;
    }

    public Members members() {
        return members;
    }

    public ClassTable classes() {
        return classes;
    }

    public WorkList workList() {
        return workList;
    }

    public ModuleTable modules() {
        return modules;
    }

    public Reporter reporter() {
        return reporter;
    }

    Memo<AliasSymbol, Symbol> aliasTargets() {
        return aliasTargets;
    }

    InstanceLimits limits() {
        return limits;
    }
}
