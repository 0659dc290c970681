package org.monkeyc.tools.web.page.jdk;

import org.jspecify.annotations.Nullable;
import org.monkeyc.tools.web.page.PageLauncher;
import org.monkeyc.tools.web.page.PageOut;
import org.monkeyc.tools.web.page.Replaces;
import org.teavm.interop.Import;

/** The clocks, the streams and the end of the process. */
final class Systems {
    private static final String TEAVM = "org.teavm.backend.wasm.runtime.WasmGCSupport";
    private static final double NANOS_PER_MILLI = 1e6;

    private static String errorLine = "";

    private Systems() {}

    @Replaces(System.class)
    static long nanoTime() {
        return (long) (now() * NANOS_PER_MILLI);
    }

    @Replaces(System.class)
    static long currentTimeMillis() {
        return (long) date();
    }

    @Replaces(System.class)
    static @Nullable String getenv(String name) {
        return null;
    }

    @Replaces(System.class)
    static void exit(int status) {
        PageLauncher.exit(status);
    }

    /** Nothing else can run meanwhile, so it can only watch the clock. */
    @Replaces(Thread.class)
    static void sleep(long millis) {
        double end = now() + millis;
        while (now() < end) {
            // Wait.
        }
    }

    @Replaces(name = TEAVM)
    static void putCharStdout(char code) {
        PageOut.write(String.valueOf(code));
    }

    @Replaces(name = TEAVM)
    static void putCharStderr(char code) {
        if (code == '\n') {
            PageLauncher.warn(errorLine);
        }
        errorLine = code == '\n' ? "" : errorLine + code;
    }

    @Import(module = "page", name = "now")
    private static native double now();

    @Import(module = "page", name = "date")
    private static native double date();
}
