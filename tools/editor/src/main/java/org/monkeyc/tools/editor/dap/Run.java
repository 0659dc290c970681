package org.monkeyc.tools.editor.dap;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.monkeyc.api.Result;
import org.monkeyc.cli.Console;
import org.monkeyc.cli.RunFolder;
import org.monkeyc.cli.UsageException;

/** A program that has been built to be run once. Neither its jar nor its process outlives the adapter. */
final class Run implements AutoCloseable {
    final Launch launch;
    final SourceMap map;

    private final RunFolder folder;
    private final Path jar;
    private volatile @Nullable Debuggee debuggee;

    private Run(Launch launch, RunFolder folder, Console console) throws IOException, UsageException {
        this.launch = launch;
        this.folder = folder;
        jar = folder.newFolder().resolve("program.jar");
        Result result = launch.compilation(console).writeJar(jar);
        console.report(result.diagnosticsText(false));
        if (!result.succeeded()) {
            throw new UsageException("the program does not build:\n" + result.diagnosticsText(false));
        }
        map = new SourceMap(result.sourcesOfClasses(), jar);
    }

    static Run build(Launch launch, Console console) throws IOException, UsageException {
        RunFolder folder = RunFolder.open();
        try {
            return new Run(launch, folder, console);
        } catch (IOException | UsageException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    Debuggee start() throws IOException, UsageException {
        Debuggee started = Debuggee.start(launch, jar);
        debuggee = started;
        return started;
    }

    @Override
    public void close() {
        Debuggee started = debuggee;
        if (started != null) {
            started.kill();
        }
        folder.close();
    }
}
