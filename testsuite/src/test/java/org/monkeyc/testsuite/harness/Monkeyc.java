package org.monkeyc.testsuite.harness;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.monkeyc.cli.Main;
import org.monkeyc.cli.Tool;

/** The command line, for tests. Arguments may be strings or paths. */
public final class Monkeyc {
    private Monkeyc() {}

    /** Runs a command in this JVM. */
    public static Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        int status = new Tool().run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }

    /** Builds a jar with the IR verifier on, or fails the test. */
    public static Path build(Path source, Path jar, Object... options) {
        List<Object> arguments = new ArrayList<>(List.of(source, "-o", jar, "--verify"));
        arguments.addAll(List.of(options));
        Run build = run(arguments.toArray());
        if (build.status() != 0) {
            throw new AssertionError(source + " did not compile:\n" + build.err());
        }
        return jar;
    }

    /** A command in a process of its own, for what depends on the working directory, the streams or signals. */
    public static Child process(Object... arguments) {
        return Child.java("-cp", System.getProperty("java.class.path"), Main.class.getName())
                .arguments(arguments);
    }
}
