package org.monkeyc.cli;

import org.jspecify.annotations.Nullable;

/** Every option. The two parsers, the help, the man page and shell completion all come from this table. */
public enum Option {
    OUTPUT(
            Scope.WRITE,
            "--output",
            "-o",
            "PATH",
            "Write this jar (NAME.jar), or the folder of a package, site or reference."),
    DIRECTORY(Scope.BUILD, "--directory", "-d", "DIR", "Write class files into this folder, and no jar."),
    EMIT(Scope.BUILD, "--emit", "ir|bytecode", "Print the IR or the bytecode, and write nothing."),
    DEPFILE(Scope.BUILD, "--depfile", "FILE", "Also write a rule for Make or Ninja that lists the files read."),
    PLATFORMS(Scope.BUILD, "--platforms", "LIST", "Carry a game's native libraries only for these systems:"),
    THIN(Scope.BUILD, "--thin", null, "Leave the runtime out of the jar, and name it in the manifest."),
    RUNTIME_JAR(Scope.BUILD, "--runtime-jar", "PATH", "Where a thin jar finds the runtime (monkey-runtime.jar)."),
    LIBRARY(Scope.BUILD_OR_CHECK, "--library", null, "Build the public declarations for Java to call, with no Main."),
    PACKAGE(Scope.BUILD_OR_CHECK, "--package", "NAME", "The Java package of a library."),

    WATCH(Scope.RUN, "--watch", null, "Rebuild and restart whenever a file of the program is saved."),
    RELOAD(Scope.RUN, "--reload", null, "Put each saved edit into the running game, and keep its state."),
    FRAMES(Scope.RUN, "--frames", "N", "End a game after N frames, which have a fixed time step."),
    SCREENSHOT(Scope.RUN, "--screenshot", "PNG", "Save a game's last frame in this file."),
    JVM_OPTION(Scope.START, "--jvm-option", "-J", "OPTION", "Pass an option to the program's JVM, as in -J-Xmx2g."),

    FILTER(Scope.TEST, "--filter", "TEXT", "Run only the tests whose FILE.NAME holds this text. Repeatable."),
    JUNIT(Scope.TEST, "--junit", "FILE", "Also write the results as JUnit XML."),
    TIMEOUT(Scope.TEST, "--timeout", "SECONDS", "How long each test may take (60)."),

    NAME(Scope.PACKAGE, "--name", "NAME", "What the launcher is called. The default is the main file's name."),
    APP_VERSION(Scope.PACKAGE, "--app-version", "VERSION", "The program's version (1.0)."),
    ICON(Scope.PACKAGE, "--icon", "PNG", "A square image for the launcher and a game's window."),
    RUNTIME(Scope.PACKAGE, "--runtime", "DIR", "Package this Java runtime, which may be for another system."),
    ZIP(Scope.PACKAGE, "--zip", null, "Also write the folder as a zip file beside it."),

    SERVE(Scope.WEB, "--serve", null, "Then serve the site to this computer alone, until Ctrl-C."),
    PORT(Scope.WEB, "--port", "N", "Serve on this port. The default is 8000, or any other if that is taken."),
    MODPATH(
            Scope.COMPILE_OR_SERVE,
            "--modpath",
            "DIR",
            "Also look for modules in this folder, jar or zip. Repeatable."),
    CLASSPATH(Scope.COMPILE, "--classpath", "-cp", "PATH", "Jars and folders of classes for Extern. Repeatable."),
    CONFIG(Scope.COMPILE, "--config", "debug|release", "The value of CONFIG (release). Debug does not optimise."),
    DEFINE(Scope.COMPILE, "--define", "-D", "NAME=VALUE", "Set a config variable. Repeatable."),
    LANG(Scope.COMPILE, "--lang", "LANGUAGE", "Read FILE as this language, whatever its extension:"),
    PEDANTIC(Scope.COMPILE, "--pedantic", null, "Hold to the manual's letter; faults in unreached code are errors."),
    LENIENT(Scope.COMPILE, "--lenient", null, "For old code: a missing native file is a warning."),
    LIKE(Scope.COMPILE, "--like", "TARGET", "Decide each #If on TARGET that never names jvm as on this target:"),
    FORGIVING(Scope.COMPILE, "--forgiving", null, "An index out of range warns once, and does not stop the program."),
    NO_PROJECT(Scope.COMPILE, "--no-project", null, "Read no monkey.toml."),
    DIAGNOSTICS(Scope.COMPILE, "--diagnostics", "text|json", "The form of errors and warnings (text)."),
    COLOR(Scope.COMPILE, "--color", "auto|always|never", "When to colour diagnostics (auto: on a terminal)."),
    TIMINGS(Scope.COMPILE, "--timings", null, "Show the time of each step."),

    NO_OPT(Scope.GENERATE, "--no-opt", null, "Switch every optimisation pass off."),
    ENABLE(Scope.GENERATE, "--enable", "PASSES", "Switch these passes on, in debug or after --no-opt."),
    DISABLE(Scope.GENERATE, "--disable", "PASSES", "Switch these passes off:"),
    VERIFY(Scope.COMPILE, "--verify", null, "For testing the compiler: check the IR after each step."),
    METHOD_LIMIT(Scope.GENERATE, "--method-limit", "BYTES", "For testing the compiler: split larger functions."),

    CHECK(Scope.FMT, "--check", null, "Change nothing: list the files that would change, and fail if any would."),

    GAME(Scope.NEW, "--game", null, "Start with a mojo game, not a console program."),
    MOJO2(Scope.NEW, "--mojo2", null, "Start with a game that draws with mojo2."),
    MODULE(Scope.NEW, "--module", null, "Start with a module for other projects, and an example."),
    CERBERUS(Scope.NEW, "--cerberus", null, "Write it in Cerberus X."),
    MAVEN(Scope.NEW, "--maven", null, "Lay it out as a Maven project.");

    private enum Scope {
        BUILD,
        RUN,
        TEST,
        PACKAGE,
        WEB,
        NEW,
        FMT,
        WRITE,
        START,
        BUILD_OR_CHECK,
        GENERATE,
        COMPILE,
        COMPILE_OR_SERVE
    }

    private final Scope scope;
    final String longName;
    final @Nullable String shortName;

    /** What the help calls the value; alternatives between bars are its only choices. Null if it takes none. */
    final @Nullable String label;

    final String description;

    Option(Scope scope, String longName, @Nullable String label, String description) {
        this(scope, longName, null, label, description);
    }

    Option(Scope scope, String longName, @Nullable String shortName, @Nullable String label, String description) {
        this.scope = scope;
        this.longName = longName;
        this.shortName = shortName;
        this.label = label;
        this.description = description;
    }

    static @Nullable Option named(String name) {
        for (Option option : values()) {
            if (name.equals(option.longName) || name.equals(option.shortName)) {
                return option;
            }
        }
        return null;
    }

    boolean appliesTo(Command command) {
        return switch (scope) {
            case BUILD -> command == Command.BUILD;
            case RUN -> command == Command.RUN;
            case TEST -> command == Command.TEST;
            case PACKAGE -> command == Command.PACKAGE;
            case WEB -> command == Command.WEB;
            case NEW -> command == Command.NEW;
            case FMT -> command == Command.FMT;
            case BUILD_OR_CHECK -> command == Command.BUILD || command == Command.CHECK;
            case WRITE ->
                command == Command.BUILD
                        || command == Command.DOC
                        || command == Command.PACKAGE
                        || command == Command.WEB;
            case START -> command == Command.RUN || command == Command.TEST || command == Command.PACKAGE;
            case GENERATE ->
                command == Command.BUILD
                        || command == Command.TEST
                        || command == Command.RUN
                        || command == Command.PACKAGE
                        || command == Command.WEB;
            case COMPILE -> command != Command.NEW && command != Command.FMT && command.hasOperand();
            case COMPILE_OR_SERVE -> command == Command.LSP || LANG.appliesTo(command);
        };
    }

    /** The name by which messages call it. */
    String title() {
        return shortName != null && shortName.length() == 2 ? shortName : longName;
    }
}
