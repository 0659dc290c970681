package org.monkeyc.cli;

import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;

/** {@code monkeyc FILE} and {@code monkeyc check FILE}. */
final class BuildCommand {
    private BuildCommand() {}

    static int check(Invocation invocation, Console console) throws UsageException {
        return new ResultPrinter(invocation, console)
                .report(OptionTranslator.of(invocation, console).check());
    }

    static int build(Invocation invocation, Console console) throws UsageException {
        Result result = build(OptionTranslator.of(invocation, console), invocation);
        console.out().print(result.listing());
        int status = new ResultPrinter(invocation, console).report(result);
        // No message, because the usual cause is a reader such as head that has seen enough.
        return console.out().checkError() ? Status.ERRORS.exitCode() : status;
    }

    private static Result build(Compilation compilation, Invocation invocation) throws UsageException {
        String listing = invocation.last(Option.EMIT);
        if (listing != null) {
            return listing.equals("ir") ? compilation.listIr() : compilation.listBytecode();
        }
        String folder = invocation.last(Option.DIRECTORY);
        if (folder != null) {
            return compilation.writeClasses(Invocation.path(folder));
        }
        String jar = invocation.last(Option.OUTPUT);
        return compilation.writeJar(
                jar != null ? Invocation.path(jar) : invocation.outputCalled(invocation.programName() + ".jar"));
    }
}
