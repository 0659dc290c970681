package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.MonkeyOptions;
import org.monkeyc.monkey.load.Modules;
import org.monkeyc.source.Span;

/** Checks one program and lowers it to IR. An object of this class holds what the steps share. */
public final class Checker {
    /**
     * The outcome of checking.
     *
     * @param program null after an error
     * @param reached the names of the declarations that the program reaches
     */
    public record Checked(@Nullable Program program, List<Span> reached) {}

    private final Modules loaded;
    final MonkeyOptions options;
    final Map<String, Object> config;
    final Primitive floatType;
    final Reporter reporter;
    final ModuleTable modules;
    final Reach reach = new Reach();
    final Foreigns foreigns = new Foreigns();
    final Exposure exposure = new Exposure(this);
    final Map<Type, ClassSymbol> classes = new HashMap<>();

    /** Members whose name was declared again, so that a use may have meant the other declaration. */
    final Set<Symbol> redeclared = Collections.newSetFromMap(new IdentityHashMap<>());

    private Checker(Modules loaded, MonkeyOptions options, Diagnostics diagnostics) {
        this.loaded = loaded;
        this.options = options;
        this.config = loaded.config();
        this.floatType = isSet(config.get("JVM_DOUBLE_PRECISION_FLOATS")) ? Primitive.FLOAT64 : Primitive.FLOAT32;
        this.reporter = new Reporter(diagnostics);
        this.modules = new ModuleTable(this, loaded);
    }

    /** Needs a large stack: it recurses as deeply as the program's expressions and Consts nest. */
    public static Checked check(Modules loaded, MonkeyOptions options, Diagnostics diagnostics) {
        return new Checker(loaded, options, diagnostics).run(false);
    }

    private Checked run(boolean isTrial) {
        declareRoots();
        Exports exports = options.library() ? Exports.reach(this) : null;
        Routine main = options.library() ? null : Roots.reachMain(this);
        reach.drain();
        AppMistakes.warnOfMissedHooks(this);
        Reflection reflection = Reflection.reach(this);
        if (main != null && reflection == null) {
            AppMistakes.warnIfNeverMade(this);
        }
        if (!reporter.hasErrors() && !exposure.unnamedFields().isEmpty() && (isTrial || unnamedFieldsCompile())) {
            exposure.reachUnnamedFields();
        }
        checkClasses();
        List<Variable> globals = GlobalOrder.of(reach.declarations);

        Program program = null;
        if (!reporter.hasErrors()) {
            if (reflection != null) {
                reflection.generate();
            }
            exposure.mark();
            Program.Symbols exported = exports == null ? Program.Symbols.NONE : exports.symbols(modules.main());
            program = Assembler.assemble(this, globals, main, exported);
        }
        List<Span> reached = reachedNames();
        if (!isTrial && (options.checkUnreached() || options.pedantic())) {
            checkUnreached(main == null);
        }
        FileNamedImports.reportRest(this);
        return new Checked(reporter.hasErrors() ? null : program, reached);
    }

    /** A fault in a field that the program never names must not stop the build, and checking cannot be undone. */
    private boolean unnamedFieldsCompile() {
        return new Checker(loaded, options, new Diagnostics()).run(true).program() != null;
    }

    private void declareRoots() {
        modules.index();
        ModuleSymbol lang = modules.core("lang");
        Instances.root(lang, ClassType.THROWABLE, Instances.root(lang, ClassType.OBJECT, null));
    }

    private void checkClasses() {
        for (ClassSymbol reached : reach.classes()) {
            Overrides.checkClass(reached);
        }
        // Comparing signatures may have named further classes.
        reach.drain();
    }

    private void checkUnreached(boolean isModule) {
        if (isModule) {
            Roots.reachTemplates(modules.main());
            reach.drain();
        }
        if (!options.pedantic()) {
            reporter.onlyWarn();
        }
        Roots.reachProject(this);
        reach.drain();
        checkClasses();
    }

    private List<Span> reachedNames() {
        List<Span> names = new ArrayList<>(reach.declarations.size());
        for (Declaration declaration : reach.declarations) {
            names.add(declaration.span());
        }
        for (ClassSymbol reached : reach.classes()) {
            names.add(reached.type.span());
        }
        return names;
    }

    /** Null unless the type is a class or an interface. */
    @Nullable
    ClassSymbol classOf(Type type) {
        return classes.get(type);
    }

    ClassSymbol requireClass(Type type) {
        return Objects.requireNonNull(classes.get(type));
    }

    private static boolean isSet(@Nullable Object setting) {
        if (setting instanceof String text) {
            return !text.isEmpty() && !text.equals("0") && !text.equalsIgnoreCase("false");
        }
        return setting instanceof Number number ? number.doubleValue() != 0 : Boolean.TRUE.equals(setting);
    }
}
