package org.monkeyc.cli;

import java.io.IOException;
import org.monkeyc.api.Status;
import org.monkeyc.tools.Tools;

/** A command whose code is in an optional tool. Its word and its options are in the tables here, like any other's. */
public interface ToolCommand {
    /** Gives the exit status. */
    int execute(Invocation invocation, Console console) throws UsageException;

    /** Loads the tool of that name, and has it carry out the command. */
    static int execute(String tool, Invocation invocation, Console console) throws UsageException {
        try {
            ToolCommand command = Tools.load(tool, ToolCommand.class, console::status);
            Thread thread = Thread.currentThread();
            ClassLoader previous = thread.getContextClassLoader();
            // Libraries look for their services through this loader.
            thread.setContextClassLoader(command.getClass().getClassLoader());
            try {
                return command.execute(invocation, console);
            } finally {
                thread.setContextClassLoader(previous);
            }
        } catch (IOException e) {
            console.error(String.valueOf(e.getMessage()));
            return Status.COMPILER_BUG.exitCode();
        }
    }
}
