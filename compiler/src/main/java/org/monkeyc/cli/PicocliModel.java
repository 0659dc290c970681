package org.monkeyc.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Choices;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line as picocli knows it, for parsing, help, the man page and shell completion. */
public final class PicocliModel {
    private static final List<String> PATH_LABELS = List.of("DIR", "FILE", "PATH", "PNG");

    private PicocliModel() {}

    public static CommandLine create() {
        CommandSpec root = spec(Command.BUILD).version("monkeyc " + Choices.version());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        root.usageMessage()
                .customSynopsis(
                        "monkeyc [OPTIONS] [FILE]",
                        "       monkeyc run [OPTIONS] [FILE | --] [ARGS...]",
                        "       monkeyc check [OPTIONS] [FILE]",
                        "       monkeyc test [OPTIONS] [PATH...]",
                        "       monkeyc doc [OPTIONS] [FILE]",
                        "       monkeyc package [OPTIONS] [FILE]",
                        "       monkeyc fmt [--check] [PATH...]",
                        "       monkeyc new [OPTIONS] NAME",
                        "       monkeyc init [OPTIONS] [FILE]")
                .commandListHeading("%nCommands, each with its own --help:%n")
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(new TreeMap<>(Map.of(
                        " 0", "Success.",
                        " 1", "Errors in the program.",
                        " 2", "Wrong usage.",
                        "70", "A bug in the compiler.")));
        CommandLine line = new CommandLine(root);
        for (Command command : EnumSet.complementOf(EnumSet.of(Command.BUILD))) {
            line.addSubcommand(command.word, new CommandLine(spec(command)));
        }
        line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        // A folder may well be called test or doc.
        line.setAllowSubcommandsAsOptionParameters(true);
        root.subcommands().getOrDefault(Command.RUN.word, line).setStopAtPositional(true);
        return line;
    }

    /** Gives null after printing the help or the version. */
    static @Nullable Invocation parse(String[] arguments, Console console) throws UsageException {
        CommandLine line = create().setOut(console.out()).setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
        try {
            ParseResult result = line.parseArgs(arguments);
            return CommandLine.executeHelpRequest(result) == null ? invocation(result) : null;
        } catch (ParameterException e) {
            throw new UsageException(explain(e));
        }
    }

    private static String explain(ParameterException mistake) {
        String message = String.valueOf(mistake.getMessage());
        message = message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
        if (mistake instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String name = unmatched.getUnmatched().get(0).split("=", -1)[0];
            Option known = Option.named(name);
            if (known != null) {
                return name + " is an option of " + String.join(" and ", commandsWith(known));
            }
            if (!unmatched.getSuggestions().isEmpty()) {
                return message + "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
            }
        }
        return message;
    }

    private static List<String> commandsWith(Option option) {
        List<String> commands = new ArrayList<>();
        for (Command command : Command.values()) {
            if (option.appliesTo(command)) {
                commands.add(command == Command.BUILD ? "'monkeyc FILE'" : "'monkeyc " + command.word + "'");
            }
        }
        return commands;
    }

    private static Invocation invocation(ParseResult root) {
        Map<Option, List<String>> options = new TreeMap<>();
        List<String> operands = new ArrayList<>();
        Command command = Command.BUILD;
        for (ParseResult level = root; level != null; level = level.subcommand()) {
            Command named = Command.named(level.commandSpec().name());
            command = named == null ? command : named;
            for (OptionSpec matched : level.matchedOptionsSet()) {
                List<String> values =
                        options.computeIfAbsent((Option) matched.userObject(), option -> new ArrayList<>());
                if (matched.arity().max() > 0) {
                    values.addAll(matched.originalStringValues());
                }
            }
            for (OptionSpec option : level.commandSpec().options()) {
                if (option.parameterConsumer() instanceof AnyWord words && !words.taken.isEmpty()) {
                    options.put((Option) option.userObject(), words.taken);
                }
            }
            for (PositionalParamSpec matched : level.commandSpec().positionalParameters()) {
                operands.addAll(matched.originalStringValues());
            }
        }
        return new Invocation(command, options, operands);
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = CommandSpec.create().name(command.word);
        String operand = command.operand.equals("FILE") ? "[FILE]" : command.operand;
        String rest = command == Command.RUN ? " [ARGS...]" : "";
        spec.usageMessage()
                .customSynopsis(("monkeyc " + command.word + " [OPTIONS] " + operand + rest).strip())
                .description(command.summary)
                .optionListHeading("%nOptions:%n")
                .longOptionsMaxWidth(28)
                .width(100)
                .sortOptions(false);
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel(command.operand)
                .hidden(!command.hasOperand())
                .hideParamSyntax(true)
                .description(
                        switch (command) {
                            case NEW -> "The folder to make.";
                            case TEST -> "Test files, folders to search for them, or the program's main file.";
                            case FMT -> "Files, and folders to search. The default is the project's folder.";
                            default -> "The program's main file. In a project it may be left out.";
                        })
                .type(List.class)
                .auxiliaryTypes(File.class)
                .arity("0..*")
                .build());
        for (Option option : Option.values()) {
            if (option.appliesTo(command)) {
                spec.addOption(spec(option));
            }
        }
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    private static OptionSpec spec(Option option) {
        OptionSpec.Builder builder = option.shortName == null
                ? OptionSpec.builder(option.longName)
                : OptionSpec.builder(option.shortName, option.longName);
        List<String> choices = choices(option);
        String listed = option.description.endsWith(":") ? " " + String.join(", ", choices) + "." : "";
        builder.userObject(option).description(option.description + listed);
        if (option.label == null) {
            return builder.type(boolean.class).arity("0").build();
        }
        if (option == Option.JVM_OPTION) {
            builder.parameterConsumer(new AnyWord());
        }
        // Completion offers file names for an option of this type.
        Class<?> type = PATH_LABELS.contains(option.label) ? File.class : String.class;
        return builder.paramLabel(option.label)
                .type(type)
                .arity("1")
                .completionCandidates(choices.isEmpty() ? null : choices)
                .build();
    }

    private static List<String> choices(Option option) {
        return switch (option) {
            case LANG -> Choices.languages();
            case LIKE -> Choices.targets();
            case PLATFORMS -> Choices.platforms();
            case ENABLE, DISABLE -> List.copyOf(Choices.passes().keySet());
            default ->
                option.label != null && option.label.contains("|") ? List.of(option.label.split("\\|")) : List.of();
        };
    }

    /** Takes values that picocli would mistake for options of ours, as in {@code -J-Dname=value}. */
    private static final class AnyWord implements IParameterConsumer {
        private final List<String> taken = new ArrayList<>();

        @Override
        public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
            if (words.isEmpty()) {
                throw new ParameterException(command.commandLine(), "the option -J needs a value");
            }
            taken.add(words.pop());
        }
    }
}
