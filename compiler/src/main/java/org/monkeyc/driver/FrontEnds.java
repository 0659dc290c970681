package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.SourceReader;
import org.monkeyc.diag.catalogue.DriverMessage;
import org.monkeyc.ir.Program;
import org.monkeyc.monkey.MonkeyFrontEnd;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.load.ProgramModules;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.monkey.preprocess.TargetChains;
import org.monkeyc.siblings.bookmonkey.BookMonkeyFrontEnd;
import org.monkeyc.siblings.monkeyscript.MonkeyScriptFrontEnd;
import org.monkeyc.siblings.shoo.ShooFrontEnd;
import org.monkeyc.source.FileImport;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.SourceFiles;

/** Chooses the front end for a main file, and has it make the IR. */
record FrontEnds(Job job, TargetChains chains, SourceFiles files, Diagnostics diagnostics, StepTimer steps) {

    /** A program without errors, with the files that it imports and its config variables. */
    record Translation(Program program, List<FileImport> imports, Map<String, Object> config) {}

    @Nullable
    Translation translate() throws BadRequestException {
        Path path = job.sources().mainFile();
        SourceFile main = readMain(path);
        if (main == null) {
            return null;
        }
        Language language = languageOf(path, main);
        boolean isMonkey = language.isMonkey();
        if (job.sources().library() && !isMonkey) {
            throw BadRequestException.after(
                    Diagnostic.error(null, DriverMessage.NO_LIBRARIES_IN_LANGUAGE, path), diagnostics);
        }
        steps.begin(isMonkey ? "parse" : "translate");
        return switch (language) {
            case MONKEY -> monkey(job.monkeyOptions(false));
            case CERBERUS -> monkey(job.monkeyOptions(true));
            case SHOO -> standalone(ShooFrontEnd.compile(main, diagnostics));
            case BOOK_MONKEY -> standalone(BookMonkeyFrontEnd.compile(main, diagnostics));
            case MONKEY_SCRIPT -> standalone(MonkeyScriptFrontEnd.compile(main, diagnostics));
        };
    }

    /** Stops before the checker. Null after an error. */
    @Nullable
    InMemoryOutput readModules() throws BadRequestException {
        Path path = job.sources().mainFile();
        SourceFile main = readMain(path);
        if (main == null) {
            return null;
        }
        Language language = languageOf(path, main);
        if (!language.isMonkey()) {
            throw BadRequestException.after(
                    Diagnostic.error(null, DriverMessage.NO_MODULES_IN_LANGUAGE, path), diagnostics);
        }
        steps.begin("parse");
        ProgramModules modules =
                MonkeyFrontEnd.load(job.monkeyOptions(language == Language.CERBERUS), chains, files, diagnostics);
        return modules == null || diagnostics.hasErrors() ? null : InMemoryOutput.of(modules);
    }

    private @Nullable SourceFile readMain(Path path) throws BadRequestException {
        SourceFile main = SourceReader.read(files, path, null, diagnostics);
        if (main == null && !files.isFile(path)) {
            throw new BadRequestException();
        }
        return main;
    }

    private Language languageOf(Path path, SourceFile main) throws BadRequestException {
        Language chosen = job.sources().language();
        if (chosen != null) {
            return chosen;
        }
        Language named = Language.ofFile(path);
        if (named == null) {
            throw BadRequestException.after(
                    Diagnostic.error(null, DriverMessage.UNKNOWN_LANGUAGE, path)
                            .withHint(DriverMessage.NAME_THE_LANGUAGE, String.join(", ", Language.labels())),
                    diagnostics);
        }
        return named.judgedBy(main);
    }

    private @Nullable Translation monkey(MonkeyOptions options) {
        ProgramModules modules = MonkeyFrontEnd.load(options, chains, files, diagnostics);
        steps.begin("check");
        MonkeyFrontEnd.Result result = MonkeyFrontEnd.check(modules, options, diagnostics, Listener.NONE);
        Program program = result.program();
        return program == null || diagnostics.hasErrors()
                ? null
                : new Translation(program, result.files(), result.config());
    }

    private @Nullable Translation standalone(@Nullable Program program) {
        return program == null || diagnostics.hasErrors() ? null : new Translation(program, List.of(), Map.of());
    }
}
