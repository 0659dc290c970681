package org.monkeyc.tools.web.page.modules;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.console.StandardInput;
import org.monkeyc.lib.os.Application;
import org.monkeyc.lib.os.Host;
import org.monkeyc.runtime.SourceNames;
import org.monkeyc.runtime.shoo.Input;
import org.monkeyc.tools.web.page.Replaces;

/** A page has no operating system to name, no place on a disk and no standard input. */
final class Surroundings {
    private Surroundings() {}

    @Replaces(Host.class)
    static String name() {
        return "web";
    }

    @Replaces(Application.class)
    static String path() {
        return "/program.wasm";
    }

    @Replaces(StandardInput.class)
    static boolean hasEnded() {
        return true;
    }

    @Replaces(Input.class)
    static final class NoInput {
        private NoInput() {}

        public static String scanLine(int limit) {
            return "";
        }

        public static String scanChar() {
            return "";
        }
    }

    /** A page has no reflection to read a class's source name with, so the class goes by its Java name. */
    @Replaces(SourceNames.class)
    static @Nullable String constant(SourceNames names, String className, String name) {
        return null;
    }
}
