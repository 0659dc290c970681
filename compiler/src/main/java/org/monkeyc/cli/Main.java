package org.monkeyc.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.monkeyc.api.Status;
import org.monkeyc.project.ProjectException;
import org.monkeyc.runtime.WindowsConsole;

/** The {@code monkeyc} command. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        ClassArchive.discardIfRefused();
        // Outside Windows, Java cannot tell whether standard error is a terminal, so the launcher says.
        OutputStream errors = stream(FileDescriptor.err, "stderr");
        boolean terminal = Boolean.getBoolean("monkeyc.terminal") || errors instanceof WindowsConsole;
        Console console = new Console(writer(stream(FileDescriptor.out, "stdout")), writer(errors), terminal);
        int status = execute(arguments, console);
        // On newer JDKs System.exit first sets up logging, which a short build would notice.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Carries out a command line, and gives its exit status. */
    static int execute(String[] arguments, Console console) {
        try {
            Invocation invocation = QuickParser.parse(arguments);
            if (invocation == null) {
                invocation = PicocliModel.parse(arguments, console);
            }
            return invocation == null
                    ? Status.SUCCESS.exitCode()
                    : execute(orFileOfThatName(invocation), arguments, console);
        } catch (UsageException e) {
            console.error(e.getMessage() + "\nTry 'monkeyc --help'.");
            return Status.WRONG_USAGE.exitCode();
        } finally {
            console.out().flush();
        }
    }

    /** With {@code --lang} a main file needs no extension, and so may be called {@code test} or {@code doc}. */
    private static Invocation orFileOfThatName(Invocation given) {
        String word = given.command().word;
        boolean isFile = given.command() != Command.BUILD
                && given.operands().isEmpty()
                && given.has(Option.LANG)
                && new File(word).isFile();
        return isFile ? new Invocation(Command.BUILD, given.options(), List.of(word)) : given;
    }

    private static int execute(Invocation given, String[] arguments, Console console) throws UsageException {
        given.validate();
        try {
            return dispatch(ProjectChoice.complete(given, arguments), console);
        } catch (ProjectException e) {
            return new ResultPrinter(given, console).report(e);
        }
    }

    private static int dispatch(Invocation invocation, Console console) throws UsageException {
        return switch (invocation.command()) {
            case BUILD -> BuildCommand.build(invocation, console);
            case CHECK -> BuildCommand.check(invocation, console);
            case RUN -> RunCommand.execute(invocation, console);
            case TEST -> TestCommand.execute(invocation, console);
            case DOC -> DocCommand.execute(invocation, console);
            case PACKAGE -> PackageCommand.execute(invocation, console);
            case WEB -> WebCommand.execute(invocation, console);
            case INIT -> InitCommand.execute(invocation, console);
            case FMT, LSP, DAP -> ToolCommand.execute("editor", invocation, console);
            case NEW -> NewCommand.execute(invocation, console);
        };
    }

    private static OutputStream stream(FileDescriptor descriptor, String name) {
        return WindowsConsole.adapt(new FileOutputStream(descriptor), name);
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }
}
