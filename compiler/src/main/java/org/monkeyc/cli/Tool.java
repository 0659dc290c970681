package org.monkeyc.cli;

import java.io.PrintWriter;
import java.util.spi.ToolProvider;

/** The command line as a service: {@code ToolProvider.findFirst("monkeyc")}. */
public final class Tool implements ToolProvider {
    @Override
    public String name() {
        return "monkeyc";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        return Main.execute(arguments.clone(), new Console(out, err, false));
    }
}
