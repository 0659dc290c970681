package org.monkeyc.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.project.Project;

/**
 * A parsed command line.
 *
 * @param options the values of each option that was given, in order; none for a flag
 * @param operands the file or name, and then a program's arguments
 * @param project the one whose settings apply
 * @param isFileImplied whether the file is the project's main one, because none was given
 */
public record Invocation(
        Command command,
        Map<Option, List<String>> options,
        List<String> operands,
        @Nullable Project project,
        boolean isFileImplied) {

    Invocation(Command command, Map<Option, List<String>> options, List<String> operands) {
        this(command, options, operands, null, false);
    }

    /** Reads a command line that a tool has made, and finds its project. */
    public static Invocation parse(List<String> words, Console console) throws UsageException {
        String[] arguments = words.toArray(new String[0]);
        Invocation given = PicocliModel.parse(arguments, console);
        if (given == null) {
            throw new UsageException("--help and --version build nothing");
        }
        given.validate();
        return ProjectChoice.complete(given, arguments);
    }

    /** The same command, with the project as its file describes it now. */
    public Invocation withProjectReread() {
        Project fresh = project == null ? null : Project.find(project.folder());
        List<String> words = new ArrayList<>(operands);
        if (fresh != null && isFileImplied) {
            words.set(0, fresh.main().toString());
        }
        return new Invocation(command, options, words, fresh, isFileImplied);
    }

    public boolean has(Option option) {
        return options.containsKey(option);
    }

    public List<String> all(Option option) {
        return options.getOrDefault(option, List.of());
    }

    /** The last value wins, so that a script's choice can be overridden. */
    public @Nullable String last(Option option) {
        List<String> values = all(option);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    /** The parts of every value of an option that takes a list. */
    List<String> split(Option option, String separator) {
        List<String> parts = new ArrayList<>();
        for (String value : all(option)) {
            parts.addAll(List.of(value.split(separator, -1)));
        }
        return parts;
    }

    public int count(Option option) throws UsageException {
        int count;
        try {
            count = Integer.parseInt(String.valueOf(last(option)));
        } catch (NumberFormatException e) {
            count = 0;
        }
        if (count < 1) {
            throw new UsageException(option.title() + " takes a whole number above 0, not '" + last(option) + "'");
        }
        return count;
    }

    public Path file() throws UsageException {
        return path(operands.get(0));
    }

    /** The project's name, or if FILE was given, that file's without its extension. */
    public String programName() throws UsageException {
        return project != null && isFileImplied ? project.name() : Project.stem(file());
    }

    /** Where an output goes by default: beside monkey.toml, or if FILE was given, in the working directory. */
    public Path outputCalled(String name) throws UsageException {
        return project != null && isFileImplied ? project.folder().resolve(path(name)) : path(name);
    }

    public static Path path(String text) throws UsageException {
        try {
            if (text.isEmpty()) {
                throw new UsageException("a file name is empty");
            }
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new UsageException(e);
        }
    }

    /** Refuses what no parser can see: options that do not belong, do not agree, or have no such value. */
    void validate() throws UsageException {
        if (!command.hasOperand() && !operands.isEmpty()) {
            throw new UsageException(command.word + " takes only options, but found '" + operands.get(0) + "'");
        }
        if (operands.isEmpty() && command.operand.equals("NAME")) {
            throw new UsageException("no " + command.operand + " was given");
        }
        if (operands.size() > 1 && command != Command.RUN && command != Command.TEST && command != Command.FMT) {
            throw new UsageException("expected one " + command.operand + ", but found '"
                    + String.join("', '", operands) + "'"
                    + (command == Command.BUILD ? "; the commands are " + String.join(", ", Command.words()) : ""));
        }
        for (Option option : options.keySet()) {
            if (!option.appliesTo(command)) {
                throw new UsageException(option.title() + " is not an option of " + command.word);
            }
            requireListedChoice(option);
        }
        exclude(Option.OUTPUT, Option.DIRECTORY);
        exclude(Option.EMIT, Option.OUTPUT, Option.DIRECTORY, Option.DEPFILE);
        exclude(Option.THIN, Option.DIRECTORY);
        exclude(Option.MODULE, Option.GAME, Option.MOJO2, Option.MAVEN);
        exclude(Option.CERBERUS, Option.MAVEN);
        require(Option.RUNTIME_JAR, Option.THIN);
        require(Option.PACKAGE, Option.LIBRARY);
    }

    private void requireListedChoice(Option option) throws UsageException {
        String label = option.label;
        if (label == null || label.indexOf('|') < 0) {
            return;
        }
        for (String value : all(option)) {
            if (!List.of(label.split("\\|")).contains(value)) {
                throw new UsageException(
                        option.title() + " takes " + label.replace("|", " or ") + ", not '" + value + "'");
            }
        }
    }

    private void exclude(Option option, Option... rivals) throws UsageException {
        for (Option rival : rivals) {
            if (has(option) && has(rival)) {
                throw new UsageException(option.title() + " and " + rival.title() + " cannot be used together");
            }
        }
    }

    private void require(Option option, Option needed) throws UsageException {
        if (has(option) && !has(needed)) {
            throw new UsageException(option.title() + " needs " + needed.title());
        }
    }
}
