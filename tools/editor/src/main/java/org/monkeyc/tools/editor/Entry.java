package org.monkeyc.tools.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.monkeyc.api.Status;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.Invocation;
import org.monkeyc.cli.Option;
import org.monkeyc.cli.ToolCommand;
import org.monkeyc.cli.UsageException;
import org.monkeyc.tools.editor.dap.Adapter;
import org.monkeyc.tools.editor.fmt.FormatCommand;
import org.monkeyc.tools.editor.lsp.Server;

/** The commands that serve an editor. */
public final class Entry implements ToolCommand {
    @Override
    public int execute(Invocation invocation, Console console) throws UsageException {
        return switch (invocation.command()) {
            case LSP -> Server.serve(modulePath(invocation), System.in, System.out);
            case FMT -> FormatCommand.execute(invocation, console);
            case DAP -> debug(console);
            default -> throw new IllegalArgumentException(invocation.command() + " is not a command of this tool");
        };
    }

    private static int debug(Console console) {
        if (ModuleLayer.boot().findModule("jdk.jdi").isEmpty()) {
            console.error("debugging needs a JDK, and this Java is only a runtime; set JAVA_HOME to a JDK");
            return Status.ERRORS.exitCode();
        }
        return Adapter.serve(System.in, System.out);
    }

    private static List<Path> modulePath(Invocation invocation) throws UsageException {
        List<Path> folders = new ArrayList<>();
        for (String folder : invocation.all(Option.MODPATH)) {
            folders.add(Invocation.path(folder).toAbsolutePath().normalize());
        }
        return folders;
    }
}
