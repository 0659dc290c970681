package org.monkeyc.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.ship.SiteServer;

/** {@code monkeyc web}. */
record WebCommand(Invocation invocation, Console console) {
    /** The same port each time, because a browser keeps a game's saves by it. */
    private static final int USUAL_PORT = 8000;

    private static final int LAST_PORT = 65_535;

    static int execute(Invocation invocation, Console console) throws UsageException {
        return new WebCommand(invocation, console).execute();
    }

    private int execute() throws UsageException {
        int port = port();
        String output = invocation.last(Option.OUTPUT);
        Path folder =
                output == null ? invocation.outputCalled(invocation.programName() + "-web") : Invocation.path(output);
        ResultPrinter printer = new ResultPrinter(invocation, console);
        Result result = OptionTranslator.of(invocation, console)
                .writeSite(folder, invocation.programName(), printer::showProgress);
        int status = printer.report(result);
        if (!result.succeeded()) {
            return status;
        }
        if (invocation.has(Option.SERVE)) {
            return serve(folder, port);
        }
        console.out().print("Made " + folder + ". Put it on any web server, or add --serve to try it here.\n");
        return status;
    }

    private int port() throws UsageException {
        if (!invocation.has(Option.PORT)) {
            return USUAL_PORT;
        }
        if (!invocation.has(Option.SERVE)) {
            throw new UsageException("--port needs --serve");
        }
        int port = invocation.count(Option.PORT);
        if (port > LAST_PORT) {
            throw new UsageException("there is no port above " + LAST_PORT);
        }
        return port;
    }

    private int serve(Path folder, int port) {
        try (SiteServer server = start(folder, port)) {
            console.out().print("Serving " + folder + " at " + server.address() + " until you press Ctrl-C.\n");
            console.out().flush();
            new CountDownLatch(1).await();
        } catch (IOException e) {
            console.error("cannot serve on port " + port + ": " + e.getMessage());
            return Status.ERRORS.exitCode();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Status.SUCCESS.exitCode();
    }

    private SiteServer start(Path folder, int port) throws IOException {
        try {
            return new SiteServer(folder, port);
        } catch (BindException taken) {
            if (invocation.has(Option.PORT)) {
                throw taken;
            }
            return new SiteServer(folder, 0);
        }
    }
}
