package org.monkeyc.api;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.driver.Goal;
import org.monkeyc.driver.Job;
import org.monkeyc.driver.Language;
import org.monkeyc.driver.Supervisor;
import org.monkeyc.jvm.Backend;
import org.monkeyc.opt.Pass;
import org.monkeyc.pack.PackOptions;
import org.monkeyc.pack.Platform;
import org.monkeyc.source.ModuleRoot;

/**
 * A program and the options to compile it with.
 *
 * <pre>{@code
 * Result result = Compilation.of(Path.of("game.monkey")).define("LEVELS", "3").writeJar(Path.of("game.jar"));
 * }</pre>
 *
 * <p>The compiler never prints or exits, and keeps no state between runs, so any number of compilations can run at
 * once. Set an object's options from one thread; it can then be run again and again, and reads the files afresh each
 * time. A setter throws {@link IllegalArgumentException} for a value that it does not know, with a message fit for the
 * user, and so does any method for a path that is not on the default file system. Every other failure is
 * in the {@link Result}.
 */
public final class Compilation {
    private final Path mainFile;
    private final Map<Path, String> inMemory = new HashMap<>();
    private final List<Path> otherInputs = new ArrayList<>();
    private final List<ModuleRoot> modulePath = new ArrayList<>();
    private final List<Path> classPath = new ArrayList<>();
    private final List<Path> resourceFolders = new ArrayList<>();
    private final Map<String, String> defines = new LinkedHashMap<>();
    private final Map<Pass, Boolean> switchedPasses = new HashMap<>();
    private final Set<Platform> platforms = new HashSet<>();
    private @Nullable Language language;
    private @Nullable Boolean optimise;
    private @Nullable Integer methodLimit;
    private @Nullable String libraryPackage;
    private @Nullable String thinRuntimeJar;
    private @Nullable Path depfile;
    private @Nullable String like;
    private @Nullable Set<String> earlierState;
    private boolean debug;
    private boolean pedantic;
    private boolean lenient;
    private boolean forgiving;
    private boolean library;
    private boolean verify;

    private Compilation(Path mainFile) {
        this.mainFile = mainFile;
    }

    /** Compiles a file and all that it imports. Diagnostics name it as it is given here. */
    public static Compilation of(Path mainFile) {
        return new Compilation(local(mainFile));
    }

    /** Compiles a text, as if it were the file of that name. */
    public static Compilation ofText(String fileName, String text) {
        return of(Path.of(fileName)).source(Path.of(fileName), text);
    }

    public Path mainFile() {
        return mainFile;
    }

    /** Has {@code text} stand for a source file, whether or not the disk has one there. */
    public Compilation source(Path file, String text) {
        inMemory.put(local(file), text);
        return this;
    }

    /** One of {@link Choices#languages}. By default the main file's extension decides. */
    public Compilation language(String name) {
        language = Choices.language(name);
        return this;
    }

    /** Adds a folder, jar or zip of modules, searched after the project's folder and before the standard modules. */
    public Compilation modulePath(Path folder) {
        modulePath.add(new ModuleRoot(local(folder), null));
        return this;
    }

    /** Adds one module to the module path, under the name that Import uses: its folder, jar, zip or source file. */
    public Compilation module(String name, Path place) {
        if (!isName(name)) {
            throw new IllegalArgumentException("'" + name + "' is not a name that Import can use");
        }
        modulePath.add(new ModuleRoot(local(place), name));
        return this;
    }

    /** Counts a file among {@link Result#filesRead} and in the depfile, such as one that these options came from. */
    public Compilation dependOn(Path file) {
        otherInputs.add(local(file));
        return this;
    }

    /** Adds a jar or a folder of classes for {@code Extern}, or of modules. A jar that is written includes it. */
    public Compilation classPath(Path entry) {
        classPath.add(local(entry));
        return this;
    }

    /** Adds a folder to the class path, and has the program's loaders see its files, apart from classes. */
    public Compilation resources(Path folder) {
        resourceFolders.add(local(folder));
        return classPath(folder);
    }

    /** Sets a config variable, as {@code -DNAME=VALUE} does. */
    public Compilation define(String name, String value) {
        if (!isName(name)) {
            throw new IllegalArgumentException("'" + name + "' is not the name of a config variable");
        }
        defines.put(name, value);
        return this;
    }

    /** {@code release}, the default, or {@code debug}. */
    public Compilation config(String name) {
        if (!name.equals("debug") && !name.equals("release")) {
            throw new IllegalArgumentException("there is no config '" + name + "'; choose from debug, release");
        }
        debug = name.equals("debug");
        return this;
    }

    /** Holds the program to the manual's letter, and makes faults in unreached code errors. */
    public Compilation pedantic(boolean on) {
        pedantic = on;
        return this;
    }

    /** Makes a missing native file a warning, and a missing module too in a {@link #pedantic} build. */
    public Compilation lenient(boolean on) {
        lenient = on;
        return this;
    }

    /** Decides each {@code #If} chain that tests TARGET, and never names jvm, as on one of {@link Choices#targets}. */
    public Compilation like(String target) {
        like = Choices.target(target);
        return this;
    }

    /** Has an access outside an array, string or DataBuffer warn, and not stop the program. */
    public Compilation forgiving(boolean on) {
        forgiving = on;
        return this;
    }

    /** Builds the main module's public declarations for Java code to call, with no {@code Main}. */
    public Compilation library(boolean on) {
        library = on;
        return this;
    }

    /** The Java package of a library. By default it is named after the main module. */
    public Compilation libraryPackage(String name) {
        for (String part : name.split("\\.", -1)) {
            if (!isName(part)) {
                throw new IllegalArgumentException("'" + name + "' is not the name of a Java package");
            }
        }
        libraryPackage = name;
        return this;
    }

    /** Adds one of {@link Choices#platforms}, or a system such as {@code linux}. By default a game is for all. */
    public Compilation platform(String name) {
        platforms.addAll(Choices.platformsNamed(name));
        return this;
    }

    /** Leaves the runtime out of the jar, whose manifest then looks for it at this path from the jar's folder. */
    public Compilation thin(String runtimeJar) {
        thinRuntimeJar = runtimeJar;
        return this;
    }

    /** Switches on or off every pass that {@link #pass} does not name. By default they run in release only. */
    public Compilation optimise(boolean on) {
        optimise = on;
        return this;
    }

    /** Switches one of {@link Choices#passes} on or off. */
    public Compilation pass(String name, boolean on) {
        if (!Choices.RETIRED_PASSES.contains(name)) {
            switchedPasses.put(Choices.pass(name), on);
        }
        return this;
    }

    /** Along with a jar or folder, writes a rule for Make or Ninja that lists the files read. */
    public Compilation depfile(Path file) {
        depfile = local(file);
        return this;
    }

    /** For testing the compiler: checks the IR after each step. */
    public Compilation verify(boolean on) {
        verify = on;
        return this;
    }

    /** For testing the compiler: splits each function of more than about this many bytes. */
    public Compilation methodLimit(int bytes) {
        methodLimit = bytes;
        return this;
    }

    /**
     * Builds a game for {@code run --reload}, and keeps in it the classes and variables of these keys. This is for
     * monkeyc's own command line, and may change in any version.
     */
    public Compilation reloadable(Set<String> keys) {
        earlierState = new TreeSet<>(keys);
        return define("MONKEYC_RELOAD", "True");
    }

    /** Reports errors, and warns of faults in the project's unreached code. */
    public Result check() {
        return run(Goal.DIAGNOSTICS, null);
    }

    /** Gives the classes in memory, in {@link Result#classes}. */
    public Result compile() {
        return run(Goal.CLASSES_IN_MEMORY, null);
    }

    /** Writes a jar, in a folder that exists. After a failure any previous jar is intact. */
    public Result writeJar(Path jar) {
        return run(Goal.JAR, local(jar));
    }

    /** Writes class files, which run with the runtime jar and the program's libraries on the class path. */
    public Result writeClasses(Path folder) {
        return run(Goal.CLASSES_IN_FOLDER, local(folder));
    }

    /** As {@link #writeSite(Path, String, Consumer)}, in silence, and with the main file's name. */
    public Result writeSite(Path folder) {
        return writeSite(folder, String.valueOf(mainFile.getFileName()).replaceFirst("\\.[^.]*$", ""), step -> {});
    }

    /**
     * Writes a static site that runs the program in a browser. The folder must be new, empty or an earlier site, which
     * is intact after a failure. Outside an installation of monkeyc, this needs {@code monkeyc-web} on the class path.
     *
     * @param name the title of the page, unless the program sets {@code GLFW_WINDOW_TITLE}
     * @param progress hears of each long step as it begins, on another thread
     */
    public Result writeSite(Path folder, String name, Consumer<String> progress) {
        return new Result(Supervisor.compile(job(Goal.SITE, local(folder), new Job.Page(name, progress))));
    }

    /** Gives the optimised IR, in {@link Result#listing}. */
    public Result listIr() {
        return run(Goal.IR_LISTING, null);
    }

    /** Gives the disassembled classes, in {@link Result#listing}. */
    public Result listBytecode() {
        return run(Goal.BYTECODE_LISTING, null);
    }

    /** Only parses. This is for monkeyc's own tools, as is {@link Result#modules}. */
    public Result readModules() {
        return run(Goal.MODULES, null);
    }

    /** What {@link #check} would do. This is for monkeyc's own tools: a Job may change in any version. */
    public Job checkJob() {
        return job(Goal.DIAGNOSTICS, null, null);
    }

    private Result run(Goal goal, @Nullable Path destination) {
        return new Result(Supervisor.compile(job(goal, destination, null)));
    }

    private Job job(Goal goal, @Nullable Path destination, Job.@Nullable Page page) {
        Job.Sources sources = new Job.Sources(
                mainFile,
                language,
                Map.copyOf(inMemory),
                List.copyOf(otherInputs),
                List.copyOf(modulePath),
                List.copyOf(classPath),
                new LinkedHashMap<>(defines),
                like,
                debug,
                pedantic,
                lenient,
                library);
        int usualLimit = debug ? Backend.JVM_LIMIT : Backend.JIT_LIMIT;
        Job.Generation generation = new Job.Generation(
                passes(goal),
                forgiving,
                verify,
                methodLimit == null ? usualLimit : methodLimit,
                libraryPackage,
                earlierState);
        PackOptions packing = new PackOptions(Set.copyOf(platforms), thinRuntimeJar, List.copyOf(resourceFolders));
        return new Job(goal, sources, generation, packing, destination, depfile, page);
    }

    private Set<Pass> passes(Goal goal) {
        Set<Pass> passes = new HashSet<>();
        for (Pass pass : Pass.values()) {
            if (switchedPasses.getOrDefault(pass, optimise == null ? !debug : optimise)) {
                passes.add(pass);
            }
        }
        if (goal == Goal.SITE) {
            // A browser gains nothing from final copies, and would check at each read that they have been made.
            passes.remove(Pass.SINGLETONS);
            passes.remove(Pass.FINAL_GLOBALS);
        }
        return passes;
    }

    private static Path local(Path path) {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            throw new IllegalArgumentException(path.toUri() + " is not on the default file system");
        }
        return path;
    }

    private static boolean isName(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isJavaIdentifierPart(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty() && Character.isJavaIdentifierStart(text.charAt(0));
    }
}
