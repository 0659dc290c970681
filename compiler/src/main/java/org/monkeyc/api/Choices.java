package org.monkeyc.api;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.driver.Language;
import org.monkeyc.driver.Version;
import org.monkeyc.opt.Pass;
import org.monkeyc.pack.Platform;

/** What this version of the compiler offers, by the names that the API and the command line both take. */
public final class Choices {
    /** Scripts may still switch these on or off, which does nothing. */
    static final List<String> RETIRED_PASSES =
            List.of("divisors", "dispatch", "interface-tests", "base-cases", "main-loops");

    private Choices() {}

    public static String version() {
        return Version.CURRENT;
    }

    public static List<String> languages() {
        return Language.labels();
    }

    /** The targets like which a program can be built: the original's, and {@code jvm} itself. */
    public static List<String> targets() {
        return List.of("glfw", "stdcpp", "html5", "android", "ios", "flash", "xna", "winrt", "psm", "jvm");
    }

    /** The systems for which a game can carry native libraries, such as {@code linux-x64}. */
    public static List<String> platforms() {
        List<String> labels = new ArrayList<>();
        for (Platform platform : Platform.values()) {
            labels.add(platform.label());
        }
        return labels;
    }

    /** The optimisation passes and what each does, in the order in which they run. */
    public static Map<String, String> passes() {
        Map<String, String> passes = new LinkedHashMap<>();
        for (Pass pass : Pass.values()) {
            passes.put(pass.flag(), pass.description());
        }
        return passes;
    }

    static Language language(String name) {
        int index = languages().indexOf(name);
        if (index < 0) {
            throw unknown("language", name, languages());
        }
        return Language.values()[index];
    }

    static String target(String name) {
        if (!targets().contains(name)) {
            throw unknown("target", name, targets());
        }
        return name;
    }

    /** A system's name alone stands for all of its processors. */
    static Set<Platform> platformsNamed(String name) {
        Set<Platform> found = EnumSet.noneOf(Platform.class);
        for (Platform platform : Platform.values()) {
            if (platform.label().equals(name) || platform.label().startsWith(name + "-")) {
                found.add(platform);
            }
        }
        if (found.isEmpty()) {
            throw unknown("platform", name, platforms());
        }
        return found;
    }

    static Pass pass(String name) {
        for (Pass pass : Pass.values()) {
            if (pass.flag().equals(name)) {
                return pass;
            }
        }
        throw unknown("pass", name, passes().keySet());
    }

    private static IllegalArgumentException unknown(String kind, String name, Iterable<String> known) {
        return new IllegalArgumentException(
                "there is no " + kind + " '" + name + "'; choose from " + String.join(", ", known));
    }
}
