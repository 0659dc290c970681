package org.monkeyc.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Build;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.BuildState;
import org.monkeyc.api.Choices;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Problem;
import org.monkeyc.api.Result;

/** What the goals share: the compiler's options, its diagnostics, and knowing when there is nothing to do. */
public abstract class CompilerMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    protected MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    protected MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    protected MojoExecution execution;

    /** The main file. */
    @Parameter(property = "monkeyc.mainFile", defaultValue = "${project.basedir}/src/main/monkey/main.monkey")
    protected File mainFile;

    /** The language of the main file, if its extension should not decide. */
    @Parameter(property = "monkeyc.language")
    private @Nullable String language;

    /** Further folders of modules. */
    @Parameter(property = "monkeyc.modulePath")
    private List<File> modulePath = List.of();

    /** Jars and folders for Extern, beyond the project's dependencies. */
    @Parameter(property = "monkeyc.classPath")
    private List<File> classPath = List.of();

    /** Config variables, one element each. */
    @Parameter
    private Map<String, String> defines = Map.of();

    /** Either release or debug. */
    @Parameter(property = "monkeyc.config", defaultValue = "release")
    private String config;

    /** Holds the program to the manual's letter, and makes faults in unreached code errors. */
    @Parameter(property = "monkeyc.pedantic", defaultValue = "false")
    private boolean pedantic;

    /** Makes a missing native file a warning. */
    @Parameter(property = "monkeyc.lenient", defaultValue = "false")
    private boolean lenient;

    /** The target, such as glfw, that decides each #If chain which tests TARGET and never names jvm. */
    @Parameter(property = "monkeyc.like")
    private @Nullable String like;

    /** Has an access outside an array, string or DataBuffer warn, and not stop the program. */
    @Parameter(property = "monkeyc.forgiving", defaultValue = "false")
    private boolean forgiving;

    /** The Java package of a library. By default it is named after the main file. */
    @Parameter(property = "monkeyc.libraryPackage")
    private @Nullable String libraryPackage;

    /** The systems whose native libraries a game carries. By default, all. */
    @Parameter(property = "monkeyc.platforms")
    private List<String> platforms = List.of();

    /** Whether the optimisation passes run. By default they do in release only. */
    @Parameter(property = "monkeyc.optimise")
    private @Nullable Boolean optimise;

    /** Passes to switch on. */
    @Parameter(property = "monkeyc.enable")
    private List<String> enable = List.of();

    /** Passes to switch off. */
    @Parameter(property = "monkeyc.disable")
    private List<String> disable = List.of();

    /** Where to write a rule for Make or Ninja that lists the files read. */
    @Parameter(property = "monkeyc.depfile")
    private @Nullable File depfile;

    /** Logs the time of each step. */
    @Parameter(property = "monkeyc.timings", defaultValue = "false")
    private boolean timings;

    /** Skips the goal. */
    @Parameter(property = "monkeyc.skip", defaultValue = "false")
    private boolean skip;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping monkeyc");
            return;
        }
        try {
            perform();
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.toString(), e);
        }
    }

    abstract void perform() throws IOException, DependencyResolutionRequiredException, MojoFailureException;

    final Path buildFolder() {
        return Path.of(project.getBuild().getDirectory());
    }

    /**
     * Has {@code writer} make {@code output}, unless it and all that it was made from are as they were.
     *
     * @param writersOptions what the writer adds to the compilation, as text
     */
    final void build(Path output, List<String> libraries, String writersOptions, Function<Compilation, Result> writer)
            throws IOException, MojoFailureException {
        List<Path> entries = entries(libraries);
        Path record = buildFolder().resolve("monkeyc").resolve(output.getFileName() + ".state");
        BuildState state = new BuildState(record, options() + entries + writersOptions);
        if (state.isCurrent()) {
            getLog().info("Nothing to compile: " + output.getFileName() + " is up to date");
            return;
        }
        getLog().info("Compiling " + mainFile + " for " + output.getFileName());
        state.forget();
        Result result = writer.apply(compilation(entries));
        report(result);

        List<Path> watched = new ArrayList<>(result.filesRead());
        watched.addAll(entries);
        watched.add(output);
        // A new file here could hide a module that was found further along.
        List<Path> searched = new ArrayList<>(List.of(mainFile.toPath().resolveSibling("")));
        modulePath.forEach(folder -> searched.add(folder.toPath()));
        state.remember(watched, searched);
    }

    /** The class path: those of Maven's entries that exist, and then the user's. */
    final List<Path> entries(List<String> libraries) {
        List<Path> entries = new ArrayList<>();
        libraries.stream().map(Path::of).filter(Files::exists).forEach(entries::add);
        classPath.forEach(entry -> entries.add(entry.toPath()));
        return entries;
    }

    private String options() {
        return Arrays.asList(
                        Choices.version(),
                        mainFile,
                        language,
                        modulePath,
                        new TreeMap<>(defines),
                        config,
                        pedantic,
                        lenient,
                        like,
                        forgiving,
                        libraryPackage,
                        platforms,
                        optimise,
                        enable,
                        disable,
                        depfile)
                .toString();
    }

    final Compilation compilation(List<Path> entries) {
        Compilation compilation = Compilation.of(mainFile.toPath())
                .config(config)
                .pedantic(pedantic)
                .lenient(lenient)
                .forgiving(forgiving);
        Build build = project.getBuild();
        List<Path> own = List.of(Path.of(build.getOutputDirectory()), Path.of(build.getTestOutputDirectory()));
        for (Path entry : entries) {
            if (own.contains(entry)) {
                compilation.resources(entry);
            } else {
                compilation.classPath(entry);
            }
        }
        modulePath.forEach(folder -> compilation.modulePath(folder.toPath()));
        // Maven gives null for an empty element.
        defines.forEach((name, value) -> compilation.define(name, value == null ? "" : value));
        platforms.forEach(compilation::platform);
        enable.forEach(pass -> compilation.pass(pass, true));
        disable.forEach(pass -> compilation.pass(pass, false));
        if (language != null) {
            compilation.language(language);
        }
        if (like != null) {
            compilation.like(like);
        }
        if (libraryPackage != null) {
            compilation.libraryPackage(libraryPackage);
        }
        if (optimise != null) {
            compilation.optimise(optimise);
        }
        if (depfile != null) {
            compilation.depfile(depfile.toPath());
        }
        return compilation;
    }

    final void report(Result result) throws MojoFailureException {
        List<String> errors = new ArrayList<>();
        for (Problem problem : result.problems()) {
            List<String> lines = problem.rendered().lines().toList();
            switch (problem.kind()) {
                case ERROR -> {
                    lines.forEach(getLog()::error);
                    errors.add(lines.get(0));
                }
                case WARNING -> lines.forEach(getLog()::warn);
                case NOTE -> lines.forEach(getLog()::info);
            }
        }
        if (timings) {
            result.timings().forEach((step, time) -> getLog().info(step + ": " + time.toMillis() + " ms"));
        }
        if (!result.succeeded()) {
            throw new MojoFailureException(
                    String.join("\n", errors), result.crash().orElse(null));
        }
    }
}
