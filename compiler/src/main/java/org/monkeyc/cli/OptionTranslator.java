package org.monkeyc.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.monkeyc.api.Compilation;
import org.monkeyc.project.Project;

/** Turns the options of a command line into those of the API. */
public final class OptionTranslator {
    private OptionTranslator() {}

    /** The console shows the progress of fetching what the project needs. */
    public static Compilation of(Invocation invocation, Console console) throws UsageException {
        return of(invocation, invocation.file(), console);
    }

    /** The same options, for another main file. */
    public static Compilation of(Invocation invocation, Path file, Console console) throws UsageException {
        Compilation compilation = Compilation.of(file);
        try {
            // The command line wins: by coming first in a search, and by coming last otherwise.
            addPaths(invocation, compilation);
            Project project = invocation.project();
            if (project != null) {
                project.configure(compilation, new ResultPrinter(invocation, console));
            }
            for (Option option : invocation.options().keySet()) {
                apply(option, invocation, compilation);
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(e);
        }
        return compilation;
    }

    private static void addPaths(Invocation invocation, Compilation compilation) throws UsageException {
        for (String folder : invocation.all(Option.MODPATH)) {
            compilation.modulePath(Invocation.path(folder));
        }
        for (String entry : invocation.split(Option.CLASSPATH, File.pathSeparator)) {
            if (!entry.isEmpty()) {
                compilation.classPath(Invocation.path(entry));
            }
        }
    }

    private static void apply(Option option, Invocation invocation, Compilation compilation) throws UsageException {
        String value = Objects.requireNonNullElse(invocation.last(option), "");
        switch (option) {
            case LANG -> compilation.language(value);
            case CONFIG -> compilation.config(value);
            case PEDANTIC -> compilation.pedantic(true);
            case LENIENT -> compilation.lenient(true);
            case LIKE -> compilation.like(value);
            case FORGIVING -> compilation.forgiving(true);
            case LIBRARY -> compilation.library(true);
            case PACKAGE -> compilation.libraryPackage(value);
            case NO_OPT -> compilation.optimise(false);
            case VERIFY -> compilation.verify(true);
            case METHOD_LIMIT -> compilation.methodLimit(invocation.count(option));
            case DEPFILE -> compilation.depfile(Invocation.path(value));
            case THIN ->
                compilation.thin(Objects.requireNonNullElse(invocation.last(Option.RUNTIME_JAR), "monkey-runtime.jar"));
            case DEFINE -> {
                for (String definition : invocation.all(option)) {
                    define(definition, compilation);
                }
            }
            case PLATFORMS -> {
                for (String platform : invocation.split(option, ",")) {
                    compilation.platform(platform);
                }
            }
            case ENABLE, DISABLE -> {
                for (String pass : invocation.split(option, ",")) {
                    compilation.pass(pass, option == Option.ENABLE);
                }
            }
            default -> {
                // The rest are the business of the commands.
            }
        }
    }

    private static void define(String definition, Compilation compilation) {
        int equals = definition.indexOf('=');
        if (equals < 0) {
            compilation.define(definition, "True");
        } else {
            compilation.define(definition.substring(0, equals), definition.substring(equals + 1));
        }
    }
}
