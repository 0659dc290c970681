package org.monkeyc.tools.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.Invocation;
import org.monkeyc.cli.Option;
import org.monkeyc.cli.ToolCommand;
import org.monkeyc.cli.UsageException;
import org.monkeyc.tools.editor.lsp.Server;

/** The commands that serve an editor. */
public final class Entry implements ToolCommand {
    @Override
    public int execute(Invocation invocation, Console console) throws UsageException {
        return switch (invocation.command()) {
            case LSP -> Server.serve(modulePath(invocation), System.in, System.out);
            default -> throw new IllegalArgumentException(invocation.command() + " is not a command of this tool");
        };
    }

    private static List<Path> modulePath(Invocation invocation) throws UsageException {
        List<Path> folders = new ArrayList<>();
        for (String folder : invocation.all(Option.MODPATH)) {
            folders.add(Invocation.path(folder).toAbsolutePath().normalize());
        }
        return folders;
    }
}
