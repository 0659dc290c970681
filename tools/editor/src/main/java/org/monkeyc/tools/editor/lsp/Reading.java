package org.monkeyc.tools.editor.lsp;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.monkey.check.Checker;
import org.monkeyc.monkey.check.ToolCheck;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** A program as it was loaded and parsed from one snapshot. */
final class Reading {
    private final Program program;
    private final ProgramModules modules;
    private final MonkeyOptions options;
    private final List<Diagnostic> said;
    private final Map<String, Module> byFile = new LinkedHashMap<>();

    Reading(Program program, ProgramModules modules, MonkeyOptions options, List<Diagnostic> said) {
        this.program = program;
        this.modules = modules;
        this.options = options;
        this.said = said;
        Stream.concat(modules.imported().stream(), modules.implicit().stream())
                .forEach(module -> byFile.put(Place.fileOf(module.file()), module));
    }

    Program program() {
        return program;
    }

    ProgramModules modules() {
        return modules;
    }

    boolean isCerberus() {
        return options.cerberus();
    }

    /** Every module, standard ones too, by its {@link Place#file}. */
    Map<String, Module> byFile() {
        return byFile;
    }

    @Nullable
    Module module(String file) {
        return byFile.get(file);
    }

    boolean hasText(SourceFile file) {
        Module module = module(Place.fileOf(file));
        return module != null && module.file().text().equals(file.text());
    }

    Set<Module> written() {
        return modules.imported().stream()
                .filter(module -> !module.isStandard())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean isPedantic() {
        return options.pedantic();
    }

    /** Runs the whole front end, and gives the names of the declarations that the program reaches. */
    Set<Span> check(Diagnostics diagnostics, CancelChecker cancel) {
        Checker.Checked checked = Checker.check(modules, options, diagnostics, new Listener() {
            @Override
            public boolean wants(Declaration reached) {
                cancel.checkCanceled();
                return true;
            }
        });
        return new HashSet<>(checked.reached());
    }

    ToolCheck survey(Diagnostics diagnostics, Listener listener) {
        return new ToolCheck(modules, options, diagnostics, listener);
    }

    /** Holds what loading had to say, which keeps the checker from repeating it. */
    Diagnostics diagnostics() {
        Diagnostics diagnostics = new Diagnostics();
        said.forEach(diagnostics::report);
        return diagnostics;
    }
}
