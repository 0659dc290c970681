package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.load.ProgramModules;

/** The modules of the program: which sees which, and which declares what. */
public final class ModuleTable {
    private final Members members;
    private final ProgramModules modules;
    private final Map<Module, ModuleSymbol> symbols = new HashMap<>();
    private final Map<String, List<ModuleSymbol>> declarers = new HashMap<>();
    private final Set<ModuleSymbol> implicit = new LinkedHashSet<>();

    /** For each module, those whose names it sees, nearest first. */
    private final Table<ModuleSymbol, Set<ModuleSymbol>> visible = new Table<>();

    /** For each module, those whose names it passes on. */
    private final Table<ModuleSymbol, Set<ModuleSymbol>> exported = new Table<>();

    private final Table<ModuleSymbol, Map<String, Symbol>> importedNames = new Table<>();

    ModuleTable(ProgramModules modules, Members members) {
        this.members = members;
        this.modules = modules;
    }

    /** Enters the module-level names of all that was imported, and gives those modules. */
    public List<ModuleSymbol> index() {
        List<ModuleSymbol> entered = new ArrayList<>();
        for (Module module : modules.implicit()) {
            implicit.add(of(module));
        }
        for (Module module : modules.imported()) {
            ModuleSymbol symbol = of(module);
            if (implicit.contains(symbol)) {
                continue;
            }
            entered.add(symbol);
            for (String name : members.of(symbol).keySet()) {
                List<ModuleSymbol> found = declarers.get(name);
                if (found == null) {
                    found = new ArrayList<>(1);
                    declarers.put(name, found);
                }
                found.add(symbol);
            }
        }
        return entered;
    }

    public ModuleSymbol of(Module module) {
        ModuleSymbol symbol = symbols.get(module);
        if (symbol == null) {
            symbol = new ModuleSymbol(members.newScopeNumber(), module);
            symbols.put(module, symbol);
        }
        return symbol;
    }

    public ModuleSymbol main() {
        return of(modules.main());
    }

    /** The imported modules, and then the implicit ones. */
    public Set<ModuleSymbol> all() {
        Set<ModuleSymbol> all = new LinkedHashSet<>();
        for (Module module : modules.imported()) {
            all.add(of(module));
        }
        all.addAll(implicit);
        return all;
    }

    /** The implicit module with the given last name, such as {@code lang}. */
    public ModuleSymbol core(String name) {
        for (ModuleSymbol module : implicit) {
            if (module.name().equals(name)) {
                return module;
            }
        }
        throw new IllegalStateException("the standard module " + name + " is missing");
    }

    /** Every module that declares the name, seen or not. */
    public List<ModuleSymbol> declaring(String name) {
        List<ModuleSymbol> found = new ArrayList<>(declarers.getOrDefault(name, List.of()));
        for (Module module : modules.implicitDeclaring(name)) {
            found.add(of(module));
        }
        return found;
    }

    List<String> standardDeclaring(String name) {
        return modules.standardDeclaring(name);
    }

    /** The modules that code in {@code from} finds names in, when it looks in {@code module}. */
    public Set<ModuleSymbol> importsOf(ModuleSymbol module, ModuleSymbol from) {
        Table<ModuleSymbol, Set<ModuleSymbol>> known = module == from ? visible : exported;
        Set<ModuleSymbol> found = known.get(module);
        if (found == null) {
            found = closure(module, module == from);
            known.put(module, found);
        }
        return found;
    }

    /** What unqualified names have been found to mean in a module, among its imports. */
    Map<String, Symbol> importedNames(ModuleSymbol module) {
        Map<String, Symbol> names = importedNames.get(module);
        if (names == null) {
            names = new HashMap<>();
            importedNames.put(module, names);
        }
        return names;
    }

    private Set<ModuleSymbol> closure(ModuleSymbol start, boolean withPrivateImports) {
        Set<ModuleSymbol> found = new LinkedHashSet<>();
        List<ModuleSymbol> queue = new ArrayList<>();
        found.add(start);
        queue.add(start);
        for (int i = 0; i < queue.size(); i++) {
            for (Module.Import imported : queue.get(i).source().imports()) {
                ModuleSymbol next = of(imported.module());
                if ((imported.isPublic() || (i == 0 && withPrivateImports)) && found.add(next)) {
                    queue.add(next);
                }
            }
        }
        found.addAll(implicit);
        return found;
    }

    /** A module that {@code module} itself imports under the name. */
    @Nullable
    ModuleSymbol directImport(ModuleSymbol module, String name, ModuleSymbol from) {
        for (Module.Import imported : module.source().imports()) {
            if (imported.name().equals(name) && (imported.isPublic() || module == from)) {
                return of(imported.module());
            }
        }
        return null;
    }

    /** The nearest module that the name qualifies, looking in {@code module}. */
    @Nullable
    ModuleSymbol named(ModuleSymbol module, String name, ModuleSymbol from) {
        ModuleSymbol direct = directImport(module, name, from);
        if (direct != null) {
            return direct;
        }
        for (ModuleSymbol seen : importsOf(module, from)) {
            if (seen != module && seen.name().equals(name)) {
                return seen;
            }
        }
        if (module.name().equals(name)) {
            return module;
        }
        // The core package passes on all the implicit modules, as each of them does too.
        ModuleSymbol lang = core("lang");
        return lang.path().equals(name + ".lang") ? lang : null;
    }

    /** Points from a name that was not found to each missing module in which it would have been sought. */
    Diagnostic withMissingImports(Diagnostic unknown, ModuleSymbol module, ModuleSymbol from) {
        Diagnostic full = unknown;
        for (ModuleSymbol seen : importsOf(module, from)) {
            for (Module.MissingImport missing : seen.source().missingImports()) {
                if (missing.isPublic() || (seen == module && module == from)) {
                    full = full.withNote(missing.span(), ImportMessage.PERHAPS_IN_MISSING_MODULE, missing.path());
                }
            }
        }
        return full;
    }

    /** Whether a missing import, already reported, may explain a name that cannot be found. */
    public boolean lacksImport(ModuleSymbol module, ModuleSymbol from) {
        for (ModuleSymbol seen : importsOf(module, from)) {
            if (seen.source().hasFailedImport()) {
                return true;
            }
        }
        return false;
    }
}
