package org.monkeyc.driver;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.monkey.options.MonkeyOptions;
import org.monkeyc.opt.Pass;
import org.monkeyc.pack.PackOptions;
import org.monkeyc.source.ModuleRoot;

/**
 * Everything that one compilation is asked to do.
 *
 * @param destination the jar or folder, for the goals that have one
 * @param depfile where to write the rule that lists the destination's inputs
 * @param page for a site, how to make it
 */
public record Job(
        Goal goal,
        Sources sources,
        Generation generation,
        PackOptions packing,
        @Nullable Path destination,
        @Nullable Path depfile,
        @Nullable Page page) {

    /**
     * What to read, and how.
     *
     * @param language null to tell it from the main file
     * @param inMemory texts that stand for files
     * @param otherInputs files that the compiler does not read, but that the build depends on
     * @param like the target that decides the chains which do not know the jvm; null if the user chose none
     */
    public record Sources(
            Path mainFile,
            @Nullable Language language,
            Map<Path, String> inMemory,
            List<Path> otherInputs,
            List<ModuleRoot> modulePath,
            List<Path> classPath,
            Map<String, String> defines,
            @Nullable String like,
            boolean debug,
            boolean pedantic,
            boolean lenient,
            boolean library) {}

    /**
     * How to generate code.
     *
     * @param forgiving carry on after an access that is out of range
     * @param verify run the IR verifier after the front end and after each pass
     * @param methodLimit the size in bytes above which a function is split
     * @param libraryPackage null to name a library's Java package after its main module
     * @param earlierState for a game that is to be reloaded as it runs, the keys of the state that it has; else null
     */
    public record Generation(
            Set<Pass> passes,
            boolean forgiving,
            boolean verify,
            int methodLimit,
            @Nullable String libraryPackage,
            @Nullable Set<String> earlierState) {}

    /**
     * The page of a site.
     *
     * @param name its title, unless the program sets one
     * @param progress hears of each long step as it begins
     */
    public record Page(String name, Consumer<String> progress) {}

    public MonkeyOptions monkeyOptions(boolean cerberus) {
        Map<String, String> defines = new HashMap<>(sources.defines());
        if (generation.forgiving()) {
            // The collections then leave out the checks that they make in debug builds.
            defines.put("MONKEYC_FORGIVING", "True");
        }
        if (goal == Goal.SITE) {
            defines.put("JVM_WEB", "True");
        }
        return new MonkeyOptions(
                sources.mainFile(),
                cerberus,
                sources.modulePath(),
                ClassPath.expandWildcards(sources.classPath()),
                sources.debug(),
                defines,
                sources.pedantic(),
                sources.lenient(),
                goal == Goal.DIAGNOSTICS || sources.pedantic(),
                sources.library(),
                generation.earlierState());
    }
}
