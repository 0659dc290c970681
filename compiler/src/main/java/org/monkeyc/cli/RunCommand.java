package org.monkeyc.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.project.Project;
import org.monkeyc.project.ProjectException;
import org.monkeyc.ship.JvmOptions;

/**
 * {@code monkeyc run}. The program gets a JVM of its own, because the compiler's is tuned to start quickly and not to
 * run fast.
 */
final class RunCommand {
    private static final String FAILED = "the build failed; watching for changes";

    private final Invocation invocation;
    private final Console console;
    private final Compilation compilation;
    private final List<String> jvmOptions;
    private final String jarName;

    /** Under {@code --reload}, stands for the program that was started last. */
    private @Nullable Reloader reloader;

    private RunCommand(Invocation invocation, Console console) throws UsageException {
        this.invocation = invocation;
        this.console = console;
        this.compilation = OptionTranslator.of(invocation, console);
        this.jvmOptions = jvmOptions(invocation);
        this.jarName = loadable(invocation.programName()) + ".jar";
    }

    static int execute(Invocation invocation, Console console) throws UsageException {
        RunCommand command = new RunCommand(invocation, console);
        try (RunFolder stage = RunFolder.open()) {
            boolean watches = invocation.has(Option.WATCH) || invocation.has(Option.RELOAD);
            return watches ? command.watch(stage) : command.runOnce(stage);
        } catch (IOException e) {
            console.error("cannot run the program: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Status.ERRORS.exitCode();
    }

    private int runOnce(RunFolder stage) throws IOException, InterruptedException {
        Path jar = stage.newFolder().resolve(jarName);
        int status = new ResultPrinter(invocation, console).report(compilation.writeJar(jar));
        return status != 0 ? status : stage.start(commandFor(jar), jar).waitFor();
    }

    /** Goes on until it is interrupted, unless there is nothing to watch. */
    private int watch(RunFolder stage) throws IOException, InterruptedException, UsageException {
        for (boolean first = true; ; first = false) {
            long began = System.currentTimeMillis();
            InputWatcher watcher = new InputWatcher(began);
            Compilation current = first ? compilation : reconfigured(watcher);
            if (current == null) {
                watcher.awaitChange();
                continue;
            }
            Path jar = stage.newFolder().resolve(jarName);
            Result reloaded = reload(current);
            Result result = reloaded != null ? reloaded : current.writeJar(jar);
            long millis = System.currentTimeMillis() - began;
            int status = new ResultPrinter(invocation, console).report(result);
            if (first && result.status() == Status.WRONG_USAGE) {
                return status;
            }
            watcher.add(current.mainFile());
            watcher.addAll(result.filesRead());
            if (result.succeeded() && reloaded != null) {
                stage.discard(jar);
                console.status("reloaded in " + millis + " ms");
            } else if (result.succeeded()) {
                if (reloader != null) {
                    console.status("restarting, because " + reloader.obstacle());
                }
                console.status((first ? "built" : "rebuilt") + " in " + millis + " ms; watching for changes");
                Process program = stage.start(commandFor(jar), jar);
                reloader = invocation.has(Option.RELOAD) ? new Reloader(program, jar, result) : null;
                if (first && reloader != null) {
                    reloader.warmUp(current);
                }
            } else {
                // The cure may be a file that does not exist yet.
                watcher.addAll(result.foldersSearched());
                stage.discard(jar);
                console.status(FAILED);
            }
            watcher.awaitChange();
        }
    }

    /** Null if the program has to be started, for which the compilation is then ready. */
    private @Nullable Result reload(Compilation current) throws IOException, InterruptedException {
        if (!invocation.has(Option.RELOAD)) {
            return null;
        }
        Result result = reloader == null ? null : reloader.reload(current);
        current.reloadable(Set.of());
        return result;
    }

    /** Reads the project afresh. Gives null after reporting a fault, and has the watcher look for its cure. */
    private @Nullable Compilation reconfigured(InputWatcher watcher) throws UsageException {
        try {
            return OptionTranslator.of(invocation.withProjectReread(), console);
        } catch (ProjectException e) {
            new ResultPrinter(invocation, console).report(e);
            console.status(FAILED);
            watcher.addAll(e.files());
            watcher.add(Objects.requireNonNull(invocation.project()).folder().resolve(Project.FILE_NAME));
            return null;
        }
    }

    private List<String> commandFor(Path jar) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(new File(System.getProperty("java.home"), "bin/java").getPath());
        command.addAll(JvmOptions.choose(JvmOptions.isGame(jar), jvmOptions, System.getenv()));
        command.add("-jar");
        command.add(jar.toString());
        command.addAll(invocation.operands().subList(1, invocation.operands().size()));
        return command;
    }

    /** Those that the command line asks for. */
    private static List<String> jvmOptions(Invocation invocation) throws UsageException {
        List<String> options = new ArrayList<>();
        if (invocation.has(Option.FRAMES)) {
            options.add("-Dmonkeyc.frames=" + invocation.count(Option.FRAMES));
        }
        String screenshot = invocation.last(Option.SCREENSHOT);
        if (screenshot != null) {
            if (!screenshot.toLowerCase(Locale.ROOT).endsWith(".png")) {
                throw new UsageException("--screenshot takes a file name that ends in .png, not '" + screenshot + "'");
            }
            options.add("-Dmonkeyc.screenshot=" + Invocation.path(screenshot).toAbsolutePath());
        }
        options.addAll(invocation.all(Option.JVM_OPTION));
        return options;
    }

    /** Java cannot load a jar whose name has an emoji, or any other character of two chars. */
    private static String loadable(String name) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            kept.append(Character.isSurrogate(name.charAt(i)) ? '_' : name.charAt(i));
        }
        return kept.toString();
    }
}
