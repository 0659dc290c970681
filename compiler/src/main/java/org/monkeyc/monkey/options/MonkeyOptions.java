package org.monkeyc.monkey.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.ModuleRoot;

/**
 * What the Monkey front end is asked to do.
 *
 * @param classPath Java's jars and folders, which may hold modules too
 * @param defines config variables, as the text after {@code -DNAME=}
 * @param checkUnreached also look for faults in the project's unreached code
 * @param library start from the main module's public declarations, not from Main
 * @param earlierState for a game that is to be reloaded as it runs, the keys of the state that it has; otherwise null
 */
public record MonkeyOptions(
        Path mainFile,
        boolean cerberus,
        List<ModuleRoot> modulePath,
        List<Path> classPath,
        boolean debug,
        Map<String, String> defines,
        boolean pedantic,
        boolean lenient,
        boolean checkUnreached,
        boolean library,
        @Nullable Set<String> earlierState) {

    /** For a program that is not to be reloaded. */
    public MonkeyOptions(
            Path mainFile,
            boolean cerberus,
            List<ModuleRoot> modulePath,
            List<Path> classPath,
            boolean debug,
            Map<String, String> defines,
            boolean pedantic,
            boolean lenient,
            boolean checkUnreached,
            boolean library) {
        this(
                mainFile,
                cerberus,
                modulePath,
                classPath,
                debug,
                defines,
                pedantic,
                lenient,
                checkUnreached,
                library,
                null);
    }
}
