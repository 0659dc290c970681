package org.monkeyc.ship;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a package. A request that cannot be met is refused with an {@link IllegalArgumentException}. */
public final class Packager {
    private static final List<String> TOOLS = List.of("jdeps", "jlink", "jpackage");

    private final Product product;
    private final List<String> jvmOptions;
    private final Consumer<String> progress;
    private final Runtimes runtimes;
    private final boolean isRuntimeGiven;

    /** What was made. {@code zip} is null unless one was asked for. */
    public record Made(Path launcher, long bytes, @Nullable Path zip) {}

    /**
     * Checks that the tools are at hand.
     *
     * @param runtime the Java to put in the package, or null for the one in use
     * @param progress hears of each step as it begins, and of warnings
     */
    public Packager(Product product, @Nullable Path runtime, List<String> jvmOptions, Consumer<String> progress)
            throws IOException {
        JavaHome host = JavaHome.inUse();
        this.product = product;
        this.jvmOptions = jvmOptions;
        this.progress = progress;
        this.runtimes = new Runtimes(host, runtime == null ? host : JavaHome.at(runtime));
        this.isRuntimeGiven = runtime != null;
        List<String> lacking = TOOLS.stream().filter(tool -> !host.has(tool)).toList();
        if (!isRuntimeGiven && !lacking.isEmpty()) {
            throw new IOException("the Java in use, " + host.folder() + ", lacks " + String.join(", ", lacking)
                    + "; set JAVA_HOME to a full JDK, or name a Java runtime to copy with --runtime");
        }
    }

    /** The system and processor that the package is for, such as {@code linux-x64}. */
    public String platform() {
        return runtimes.target().platform();
    }

    /**
     * Writes the package, or leaves the folder as it was.
     *
     * @param compiler writes the program as the jar that it is given, or else gives false, and then nothing is made
     */
    public Optional<Made> write(Path folder, boolean zipped, Predicate<Path> compiler) throws IOException {
        try (Destination destination = new Destination("package", folder, zipped)) {
            Path scratch = destination.scratch();
            Path app = Files.createDirectory(scratch.resolve("app"));
            progress.accept("compiling for " + platform());
            if (!compiler.test(app.resolve(Application.JAR))) {
                return Optional.empty();
            }
            Application application = Application.around(app, product, jvmOptions, runtimes.target());
            Path runtime = scratch.resolve("runtime");
            writeRuntime(application, runtime);

            progress.accept("making the launcher");
            Path root = scratch.resolve("package");
            Path launcher = isRuntimeGiven
                    ? ScriptLauncher.write(
                            application, runtime, runtimes.target().system(), root)
                    : NativeLauncher.write(application, runtime, runtimes.host(), root);
            destination.seal(root, product.name() + " " + product.version());
            Path zip = scratch.resolve("package.zip");
            if (zipped) {
                progress.accept("compressing");
                Zips.archive(root, product.name(), zip);
            }
            Made made = new Made(
                    folder.resolve(root.relativize(launcher)), size(root), zipped ? Destination.zipOf(folder) : null);
            destination.replaceWith(root, zip);
            return Optional.of(made);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void writeRuntime(Application application, Path runtime) throws IOException {
        JavaHome target = runtimes.target();
        Set<String> modules = runtimes.modulesFor(application.jar(), jvmOptions);
        if (runtimes.canLink()) {
            progress.accept("linking a Java " + target.feature() + " of " + String.join(", ", modules));
            runtimes.link(modules, runtime);
            if (runtimes.runsHere()) {
                progress.accept("making the class-data archive");
                ClassDataArchive.write(application, runtime);
            }
            return;
        }
        progress.accept("copying the Java " + target.feature() + " in " + target.folder());
        Folders.copy(target.folder(), runtime);
        Set<String> lacking = new TreeSet<>(modules);
        lacking.removeAll(target.modules());
        if (!lacking.isEmpty()) {
            progress.accept("warning: that Java lacks " + String.join(", ", lacking) + ", which the program uses");
        }
    }

    private static long size(Path folder) throws IOException {
        long bytes = 0;
        for (Path path : Folders.walk(folder)) {
            bytes += Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS) ? Files.size(path) : 0;
        }
        return bytes;
    }
}
