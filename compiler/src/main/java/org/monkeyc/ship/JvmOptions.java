package org.monkeyc.ship;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;

/** The options of a program's JVM, for {@code run} and for packages. docs/performance.md has their reasons. */
public final class JvmOptions {
    /** The environment variables from which a JVM takes options. */
    static final List<String> VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private static final String GAME_LOOP = "org/monkeyc/lib/mojo/Game.class";

    private static final List<String> COMMON = List.of("-XX:-UsePerfData");

    /** The least work in all, for a program with one thread. */
    private static final List<String> FOR_THROUGHPUT = List.of("-XX:+UseSerialGC");

    /** Little to copy in each pause, nothing copied again and again, and the old objects marked while play goes on. */
    private static final List<String> FOR_SHORT_PAUSES =
            List.of("-XX:+UseG1GC", "-XX:MaxGCPauseMillis=5", "-XX:MaxNewSize=16m", "-XX:MaxTenuringThreshold=1");

    /**
     * Less work for both JIT compilers while a program warms up, and less time in code that gathers a profile. What
     * stays hot still ends up fully optimised.
     */
    private static final List<String> FOR_A_QUICK_WARM_UP = List.of(
            "-XX:C1MaxInlineSize=8",
            "-XX:Tier3DelayOn=0",
            "-XX:Tier3DelayOff=0",
            "-XX:Tier2InvokeNotifyFreqLog=15",
            "-XX:Tier2BackedgeNotifyFreqLog=17",
            "-XX:Tier4InvocationThreshold=15000",
            "-XX:Tier4MinInvocationThreshold=2000",
            "-XX:Tier4CompileThreshold=40000");

    private JvmOptions() {}

    /** The user's options come last, where they win. */
    public static List<String> choose(boolean isGame, List<String> usersOptions, Map<String, String> environment) {
        List<String> given = new ArrayList<>(usersOptions);
        for (String variable : VARIABLES) {
            given.addAll(List.of(environment.getOrDefault(variable, "").split(" ")));
        }
        List<String> options = new ArrayList<>(COMMON);
        if (!choosesCollector(given)) {
            options.addAll(isGame ? FOR_SHORT_PAUSES : FOR_THROUGHPUT);
        }
        if (!isGame && !choosesTiers(given)) {
            options.addAll(FOR_A_QUICK_WARM_UP);
        }
        options.addAll(usersOptions);
        return options;
    }

    public static boolean isGame(Path jar) throws IOException {
        try (ZipFile entries = new ZipFile(jar.toFile())) {
            return entries.getEntry(GAME_LOOP) != null;
        }
    }

    /** Where the first compiler is also the last, it has to inline as usual. */
    private static boolean choosesTiers(List<String> options) {
        for (String option : options) {
            if (option.startsWith("-XX:Tier")) {
                return true;
            }
        }
        return false;
    }

    /** A JVM that is given two collectors refuses to start. */
    private static boolean choosesCollector(List<String> options) {
        for (String option : options) {
            if (option.startsWith("-XX:+Use") && option.endsWith("GC")) {
                return true;
            }
        }
        return false;
    }
}
