package org.monkeyc.tools.web.page;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.runtime.Launcher;

/** Runs a program on the page's only thread. */
@Replaces(Launcher.class)
public abstract class PageLauncher {
    private static final List<Runnable> AFTER_MAIN = new ArrayList<>();

    protected PageLauncher() {}

    protected abstract void runProgram();

    public static String[] arguments() {
        return new String[0];
    }

    public static void exit(int exitStatus) {
        Page.exit(exitStatus);
    }

    public static void afterMain(Runnable task) {
        AFTER_MAIN.add(task);
    }

    public static boolean warn(String line) {
        Page.warn(line);
        return true;
    }

    static boolean hasStarted() {
        return true;
    }

    protected final void launch(String[] programArguments) {
        runProgram();
        for (int i = 0; i < AFTER_MAIN.size(); i++) {
            AFTER_MAIN.get(i).run();
        }
    }
}
