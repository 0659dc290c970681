package org.monkeyc.monkey.check;

import java.util.Collection;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.check.body.Bodies;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.resolve.Overrides;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.rules.DeclaredNames;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;

/** Checks modules for the sake of a {@link Listener}, whether or not Main reaches them. It makes no program. */
public final class ToolCheck {
    private final Environment environment;
    private final Bodies bodies;
    private final WorkLoop work;
    private final Roots roots;

    public ToolCheck(ProgramModules loaded, MonkeyOptions options, Diagnostics diagnostics, Listener listener) {
        this.environment = new Environment(loaded, options, diagnostics, listener);
        this.bodies = new Bodies(environment);
        this.work = new WorkLoop(bodies);
        this.roots = new Roots(environment, signatures());
        environment.modules().index();
        Instances.createRoots(environment);
    }

    /**
     * Checks all that the modules declare, and all that this reaches, as far as the listener wants it. A generic class
     * is checked in full with unknown type arguments, and again with each list of arguments that this code gives it.
     */
    public void check(Collection<Module> modules) {
        for (Module module : modules) {
            ModuleSymbol symbol = environment.modules().of(module);
            for (Module.Import imported : module.imports()) {
                environment
                        .listener()
                        .refers(imported.span(), environment.modules().of(imported.module()));
            }
            DeclaredNames.check(environment, symbol);
            roots.reachPlainCode(symbol);
            roots.reachTemplates(symbol);
        }
        work.drain();
        for (ClassSymbol instance : environment.workList().classes()) {
            if (instance.template().isGeneric()
                    && modules.contains(instance.module().source())) {
                roots.reachMembers(instance);
            }
        }
        work.drain();
    }

    public Environment environment() {
        return environment;
    }

    public Signatures signatures() {
        return bodies.lowering().signatures();
    }

    public Overrides overrides() {
        return bodies.lowering().overrides();
    }
}
