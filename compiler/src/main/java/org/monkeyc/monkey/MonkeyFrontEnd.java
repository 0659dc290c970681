package org.monkeyc.monkey;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Program;
import org.monkeyc.monkey.check.Checker;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.load.Loader;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFiles;
import org.monkeyc.source.Span;

/** Monkey X and Cerberus X, from source files to IR. */
public final class MonkeyFrontEnd {
    /**
     * What a compilation learned.
     *
     * @param program null after an error
     * @param files what {@code Import "…"} named
     * @param config the final config variables; each value is a Boolean, Integer, Double or String
     * @param reached the names of the declarations that the program reaches
     */
    public record Result(
            @Nullable Program program, List<FileImport> files, Map<String, Object> config, List<Span> reached) {}

    private MonkeyFrontEnd() {}

    public static Result compile(MonkeyOptions options, SourceFiles files, Diagnostics diagnostics) {
        return check(load(options, files, diagnostics), options, diagnostics, Listener.NONE);
    }

    /** Reads, preprocesses and parses the main file and all that it imports. Null if it cannot be read. */
    public static @Nullable ProgramModules load(MonkeyOptions options, SourceFiles files, Diagnostics diagnostics) {
        return load(options, TargetChains.plain(), files, diagnostics);
    }

    public static @Nullable ProgramModules load(
            MonkeyOptions options, TargetChains chains, SourceFiles files, Diagnostics diagnostics) {
        return Loader.load(options, chains, files, null, diagnostics);
    }

    public static Result check(
            @Nullable ProgramModules modules, MonkeyOptions options, Diagnostics diagnostics, Listener listener) {
        if (modules == null) {
            return new Result(null, List.of(), Map.of(), List.of());
        }
        Checker.Checked checked = Checker.check(modules, options, diagnostics, listener);
        return new Result(checked.program(), modules.files(), modules.config(), checked.reached());
    }
}
