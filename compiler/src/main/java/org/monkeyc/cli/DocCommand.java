package org.monkeyc.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.monkeyc.api.Result;
import org.monkeyc.doc.ReferenceFolder;

/** {@code monkeyc doc}. */
final class DocCommand {
    private DocCommand() {}

    static int execute(Invocation invocation, Console console) throws UsageException {
        String chosen = invocation.last(Option.OUTPUT);
        Path folder = chosen != null ? Invocation.path(chosen) : invocation.outputCalled("doc");
        Result read = OptionTranslator.of(invocation, console).readModules();
        int status = new ResultPrinter(invocation, console).report(read);
        try {
            if (read.succeeded()) {
                Path index = ReferenceFolder.write(read, invocation.programName(), folder);
                console.out().print("Wrote the reference, which starts at " + index + "\n");
            }
            return status;
        } catch (IOException e) {
            return NewCommand.cannotWrite(folder, e, console);
        }
    }
}
