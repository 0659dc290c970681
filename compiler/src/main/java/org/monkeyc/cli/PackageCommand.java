package org.monkeyc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.monkeyc.api.Compilation;
import org.monkeyc.api.Result;
import org.monkeyc.api.Status;
import org.monkeyc.ship.Icon;
import org.monkeyc.ship.Packager;
import org.monkeyc.ship.Product;

/** {@code monkeyc package}. */
final class PackageCommand {
    private static final double MEGABYTE = 1e6;

    private final Invocation invocation;
    private final Console console;
    private int status;

    private PackageCommand(Invocation invocation, Console console) {
        this.invocation = invocation;
        this.console = console;
    }

    static int execute(Invocation invocation, Console console) throws UsageException {
        try {
            return new PackageCommand(invocation, console).execute();
        } catch (IllegalArgumentException e) {
            throw new UsageException(e);
        } catch (IOException e) {
            console.error("cannot make the package: " + e.getMessage());
            return Status.ERRORS.exitCode();
        }
    }

    private int execute() throws UsageException, IOException {
        Product product = product();
        String runtime = invocation.last(Option.RUNTIME);
        Packager packager = new Packager(
                product,
                runtime == null ? null : Invocation.path(runtime),
                invocation.all(Option.JVM_OPTION),
                new ResultPrinter(invocation, console)::showProgress);
        Compilation compilation = OptionTranslator.of(invocation, console).platform(packager.platform());
        Path folder = Invocation.path(
                Objects.requireNonNullElse(invocation.last(Option.OUTPUT), product.name() + "-" + packager.platform()));
        Optional<Packager.Made> made =
                packager.write(folder, invocation.has(Option.ZIP), jar -> report(compilation.writeJar(jar)));
        made.ifPresent(result -> console.out()
                .print("Made " + folder + " (" + Math.round(result.bytes() / MEGABYTE) + " MB)"
                        + (result.zip() == null ? "" : " and " + result.zip())
                        + ". Its launcher is " + result.launcher() + "\n"));
        return status;
    }

    private Product product() throws UsageException {
        String icon = invocation.last(Option.ICON);
        return new Product(
                Objects.requireNonNullElse(invocation.last(Option.NAME), invocation.programName()),
                Objects.requireNonNullElse(invocation.last(Option.APP_VERSION), "1.0"),
                icon == null ? null : Icon.read(Invocation.path(icon)));
    }

    private boolean report(Result result) {
        // After Ctrl-C the compiler cannot write its jar, which is no fault to report.
        status = Thread.currentThread().isInterrupted()
                ? Status.ERRORS.exitCode()
                : new ResultPrinter(invocation, console).report(result);
        return status == Status.SUCCESS.exitCode();
    }
}
