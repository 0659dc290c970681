package org.monkeyc.tools.editor;

import org.monkeyc.cli.Console;
import org.monkeyc.cli.Invocation;
import org.monkeyc.cli.ToolCommand;
import org.monkeyc.cli.UsageException;

/** The commands that serve an editor. */
public final class Entry implements ToolCommand {
    @Override
    public int execute(Invocation invocation, Console console) throws UsageException {
        throw new IllegalArgumentException(invocation.command() + " is not a command of this tool");
    }
}
