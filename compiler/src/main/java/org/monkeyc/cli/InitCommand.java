package org.monkeyc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.monkeyc.api.Status;
import org.monkeyc.project.Draft;
import org.monkeyc.project.ExistingCode;
import org.monkeyc.project.Key;
import org.monkeyc.project.Project;
import org.monkeyc.project.Trial;

/** {@code monkeyc init}. */
final class InitCommand {
    private static final Path HERE = Path.of("");

    private InitCommand() {}

    static int execute(Invocation invocation, Console console) throws UsageException {
        if (Files.exists(Path.of(Project.FILE_NAME), LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException("there is a " + Project.FILE_NAME + " here already");
        }
        ExistingCode code = new ExistingCode(HERE);
        Path main = invocation.operands().isEmpty() ? onlyOne(code.likelyMainFiles()) : invocation.file();
        // A wrong option is refused in the command line's words, and not in those of a file that nobody has seen.
        OptionTranslator.of(invocation, main, console);

        Trial best = Trial.best(draft(invocation, main), code, console::status);
        boolean builds = best.result().succeeded();
        if (!builds) {
            int status = new ResultPrinter(invocation, console).report(best.result());
            if (best.result().status() == Status.WRONG_USAGE) {
                return status;
            }
        }
        try {
            best.draft().write();
        } catch (IOException e) {
            return NewCommand.cannotWrite(Path.of(Project.FILE_NAME), e, console);
        }
        console.out()
                .print("Wrote " + Project.FILE_NAME + ":\n\n" + best.draft().text() + "\n");
        if (!builds) {
            console.out().print("No option mends the errors above. If a module is missing, add it under [modules].\n");
        } else if (code.hasMain(main)) {
            console.out().print("To run it, type: monkeyc run\n");
        }
        return Status.SUCCESS.exitCode();
    }

    private static Path onlyOne(List<Path> programs) throws UsageException {
        if (programs.isEmpty()) {
            throw new UsageException("no file here has a Main; name the main file, as in 'monkeyc init FILE'");
        }
        if (programs.size() > 1) {
            throw new UsageException("several files have a Main, such as " + programs.get(0) + " and " + programs.get(1)
                    + "; name one, as in 'monkeyc init FILE'");
        }
        return programs.get(0);
    }

    /** It holds the options that the user gave. */
    private static Draft draft(Invocation invocation, Path main) throws UsageException {
        Path folderName = HERE.toAbsolutePath().getFileName();
        String stem = Project.stem(main);
        Draft draft = new Draft(HERE, stem.equals("main") && folderName != null ? folderName.toString() : stem, main);
        for (Option option : invocation.options().keySet()) {
            switch (option) {
                case LANG, CONFIG, LIKE, PEDANTIC, LENIENT, FORGIVING ->
                    draft = draft.with(
                            Key.valueOf(option.name()), Objects.requireNonNullElse(invocation.last(option), ""));
                default -> {
                    // The rest have several values, or are not for keeping.
                }
            }
        }
        for (String folder : invocation.all(Option.MODPATH)) {
            draft = draft.with(Key.MODPATH, Invocation.path(folder));
        }
        for (String entry : invocation.split(Option.CLASSPATH, File.pathSeparator)) {
            draft = entry.isEmpty() ? draft : draft.with(Key.CLASSPATH, Invocation.path(entry));
        }
        for (String definition : invocation.all(Option.DEFINE)) {
            String[] parts = definition.split("=", 2);
            draft = draft.withDefine(parts[0], parts.length > 1 ? parts[1] : "True");
        }
        return draft;
    }
}
