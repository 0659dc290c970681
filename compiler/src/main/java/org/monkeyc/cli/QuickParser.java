package org.monkeyc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads a plain, well-formed command line. Starting picocli takes about as long as compiling a small program, so it is
 * kept for help, for mistakes and for the rarer spellings. A property test holds that the two agree.
 */
final class QuickParser {
    private QuickParser() {}

    /** Gives null for anything that is picocli's business. */
    static @Nullable Invocation parse(String[] arguments) {
        Command named = arguments.length == 0 ? null : Command.named(arguments[0]);
        Command command = named == null ? Command.BUILD : named;
        Map<Option, List<String>> options = new TreeMap<>();
        List<String> operands = new ArrayList<>();
        int next = named == null ? 0 : 1;
        while (next < arguments.length) {
            String argument = arguments[next++];
            if (isPlain(argument) || (command == Command.RUN && !operands.isEmpty())) {
                operands.add(argument);
                continue;
            }
            int nameEnd = endOfName(argument);
            Option option = Option.named(argument.substring(0, nameEnd));
            if (option == null || !option.appliesTo(command)) {
                return null;
            }
            List<String> values = new ArrayList<>(options.getOrDefault(option, List.of()));
            if (option.label != null) {
                String value = nameEnd < argument.length()
                        ? argument.substring(argument.charAt(nameEnd) == '=' ? nameEnd + 1 : nameEnd)
                        : next < arguments.length ? arguments[next++] : "";
                if (!isPlain(value) && !argument.startsWith("-J-")) {
                    return null;
                }
                values.add(value);
            } else if (nameEnd < argument.length()) {
                return null;
            }
            options.put(option, values);
        }
        return new Invocation(command, options, operands);
    }

    private static boolean isPlain(String argument) {
        return !argument.isEmpty() && argument.charAt(0) != '-' && Command.named(argument) == null;
    }

    private static int endOfName(String argument) {
        if (argument.startsWith("-D") || argument.startsWith("-J-")) {
            return 2;
        }
        return argument.indexOf('=') < 0 ? argument.length() : argument.indexOf('=');
    }
}
