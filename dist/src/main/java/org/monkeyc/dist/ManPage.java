package org.monkeyc.dist;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A picocli model as roff. Picocli's own generator gives AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private final StringBuilder page = new StringBuilder();
    private final Set<String> described = new HashSet<>();

    private ManPage() {}

    static String of(CommandSpec root) {
        ManPage manual = new ManPage();
        manual.write(root);
        return manual.page.toString();
    }

    private void write(CommandSpec root) {
        page.append(".TH MONKEYC 1 \"\" \"").append(root.version()[0]).append("\"\n");
        section("NAME");
        line("monkeyc - compile Monkey X to JVM bytecode");
        section("SYNOPSIS");
        for (String form : root.usageMessage().customSynopsis()) {
            line(form.strip());
            page.append(".br\n");
        }
        command("DESCRIPTION", root);
        for (CommandLine subcommand : root.subcommands().values()) {
            command("MONKEYC " + subcommand.getCommandName().toUpperCase(Locale.ROOT), subcommand.getCommandSpec());
        }
        section("EXIT STATUS");
        root.usageMessage().exitCodeList().forEach((code, meaning) -> item(code.strip(), meaning));
        section("ENVIRONMENT");
        item("JAVA_HOME", "The Java to use, if not the one on the PATH.");
        item("MONKEYC_OPTS", "Further options for the compiler's JVM.");
        item("NO_COLOR", "If set, diagnostics are not coloured.");
    }

    /** An option that several commands share is described once, and then only named. */
    private void command(String heading, CommandSpec command) {
        section(heading);
        line(String.join(" ", command.usageMessage().description()));
        StringBuilder shared = new StringBuilder();
        for (OptionSpec option : command.options()) {
            if (described.add(option.longestName())) {
                String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
                item(String.join(", ", option.names()) + value, String.join(" ", option.description()));
            } else {
                shared.append(' ').append(option.longestName());
            }
        }
        if (!shared.isEmpty()) {
            page.append(".PP\n");
            line("As above:" + shared);
        }
    }

    private void section(String heading) {
        page.append(".SH ").append(heading).append('\n');
    }

    private void item(String term, String meaning) {
        page.append(".TP\n.B ");
        line(term);
        line(meaning);
    }

    private void line(String text) {
        page.append(text.replace("\\", "\\e").replace("-", "\\-")).append('\n');
    }
}
