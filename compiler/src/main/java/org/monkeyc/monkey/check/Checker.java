package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.State;
import org.monkeyc.monkey.check.assemble.Assembler;
import org.monkeyc.monkey.check.assemble.Exports;
import org.monkeyc.monkey.check.assemble.Exposure;
import org.monkeyc.monkey.check.assemble.GlobalOrder;
import org.monkeyc.monkey.check.body.Bodies;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.reflection.Reflection;
import org.monkeyc.monkey.check.reflection.ReflectionTables;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.FileNamedImports;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.rules.AppMistakes;
import org.monkeyc.monkey.check.rules.DeclaredNames;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.Span;

/** Checks one program and lowers it to IR, step by step. */
public final class Checker {
    /**
     * The outcome of checking.
     *
     * @param program null after an error
     * @param reached the names of the declarations that the program reaches
     */
    public record Checked(@Nullable Program program, List<Span> reached) {}

    /** The ways into a program's code. */
    private record Entries(
            @Nullable Routine main,
            @Nullable Exports exports,
            @Nullable Reflection reflection,
            @Nullable Reloadable reloadable) {}

    private final ProgramModules loaded;
    private final MonkeyOptions options;
    private final Environment environment;
    private final Lowering lowering;
    private final WorkLoop work;
    private final Roots roots;

    private Checker(ProgramModules loaded, MonkeyOptions options, Diagnostics diagnostics, Listener listener) {
        this.loaded = loaded;
        this.options = options;
        this.environment = new Environment(loaded, options, diagnostics, listener);
        Bodies bodies = new Bodies(environment);
        this.lowering = bodies.lowering();
        this.work = new WorkLoop(bodies);
        this.roots = new Roots(environment, lowering.signatures());
    }

    /** Needs a large stack: it recurses as deeply as the program's expressions and Consts nest. */
    public static Checked check(
            ProgramModules loaded, MonkeyOptions options, Diagnostics diagnostics, Listener listener) {
        return new Checker(loaded, options, diagnostics, listener).run();
    }

    private Checked run() {
        Program program = checkReached();
        List<Span> reached = reachedNames();
        if (options.checkUnreached() || options.pedantic()) {
            checkUnreached();
        }
        FileNamedImports.reportRest(environment);
        return new Checked(hasErrors() ? null : program, reached);
    }

    /** Checks all that Main, or a library's exports, can reach. */
    private Entries reachFromEntries() {
        for (ModuleSymbol module : environment.modules().index()) {
            DeclaredNames.check(environment, module);
        }
        Instances.createRoots(environment);
        // The main module comes first in the program, whatever is reached first.
        lowering.code().holderOf(environment.modules().main());
        roots.reachGameData();
        Exports exports = options.library() ? Exports.reach(lowering) : null;
        Routine main = options.library() ? null : roots.reachMain();
        work.drain();

        AppMistakes appMistakes = new AppMistakes(environment);
        appMistakes.warnOfMissedHooks();
        Reloadable reloadable = environment.isReloadable() ? new Reloadable(lowering) : null;
        if (reloadable != null) {
            reloadable.reachEarlierState();
            work.drain();
        }
        Reflection reflection = Reflection.ifUsed(lowering, loaded.config());
        if (reflection != null) {
            do {
                work.drain();
            } while (reflection.reachMore());
        } else if (main != null) {
            appMistakes.warnIfNeverMade();
        }
        return new Entries(main, exports, reflection, reloadable);
    }

    /** Null after an error. */
    private @Nullable Program checkReached() {
        Entries entries = reachFromEntries();
        Exposure exposure = new Exposure(lowering);
        if (!hasErrors() && !exposure.unnamedFields().isEmpty()) {
            reachUnnamedFields();
        }
        work.finish();

        List<Variable> globals = GlobalOrder.of(lowering);
        if (hasErrors()) {
            return null;
        }
        if (entries.reflection() != null) {
            ReflectionTables.generate(entries.reflection());
        }
        exposure.mark();
        Reloadable reloadable = entries.reloadable();
        State state = reloadable == null ? null : reloadable.describe(globals, entries.reflection());
        Exports exports = entries.exports();
        return new Assembler(lowering)
                .assemble(globals, entries.main(), exports == null ? Program.Symbols.NONE : exports.symbols())
                .withState(state);
    }

    private void reachUnnamedFields() {
        UnnamedFields fields = new UnnamedFields();
        boolean hasPassed = false;
        while (!hasPassed) {
            Diagnostics said = new Diagnostics();
            Checker trial = new Checker(loaded, options, said, Listener.NONE);
            trial.reachFromEntries();
            trial.work.finish();
            GlobalOrder.of(trial.lowering);
            if (said.hasErrors()) {
                return;
            }
            hasPassed = fields.passTrial(trial.lowering, trial.work, said);
        }
        fields.reach(lowering, work);
    }

    /** Goes on to the code that the program does not use, in which a fault is only a warning. */
    private void checkUnreached() {
        if (!roots.hasMain()) {
            roots.reachTemplates(environment.modules().main());
            work.drain();
        }
        if (!options.pedantic()) {
            environment.reporter().onlyWarn();
        }
        roots.reachProject();
        work.drain();
        work.finish();
    }

    private boolean hasErrors() {
        return environment.reporter().hasErrors();
    }

    private List<Span> reachedNames() {
        List<Span> names = new ArrayList<>();
        for (Declaration declaration : environment.workList().declarations()) {
            names.add(declaration.span());
        }
        for (ClassSymbol reached : environment.workList().classes()) {
            names.add(reached.type().span());
        }
        return names;
    }
}
