package org.monkeyc.opt.analysis;

import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;

/** Which foreign functions may run the program's own code before they return. */
public final class HostCalls {
    private static final List<String> SELF_CONTAINED =
            List.of("java.lang.Math.", "java.lang.System.arraycopy", "org.monkeyc.runtime.", "org.monkeyc.lib.core.");

    private static final String FUNCTION_VALUES = "org.monkeyc.runtime.dynamic.";

    /** A game's callbacks are run only by its loop, which starts after Main, and never by a call of these. */
    private static final List<String> GAME_LIBRARY = List.of(
            "org.monkeyc.lib.mojo.", "org.monkeyc.lib.mojo2.", "org.monkeyc.lib.opengl.", "org.monkeyc.lib.platform.");

    /** Once a program has a graphics device of its own, any of mojo's drawing may call that. */
    private static final String SET_DEVICE = "org.monkeyc.lib.mojo.Graphics.setDevice";

    private boolean setsDevice;

    HostCalls(Program program) {
        for (Function function : program.foreigns().functions()) {
            setsDevice |= nameOf(function).equals(SET_DEVICE);
        }
    }

    /** An override of the function itself does not count. */
    public boolean mayCallBack(Function function) {
        if (function.foreign() == null
                || (function.kind() == Function.Kind.CONSTRUCTOR && function.owner() == ClassType.OBJECT)) {
            return false;
        }
        String name = nameOf(function);
        if (startsWithAny(name, GAME_LIBRARY)) {
            return setsDevice;
        }
        return name.startsWith(FUNCTION_VALUES) || !startsWithAny(name, SELF_CONTAINED);
    }

    /** A method goes by its class. */
    private static String nameOf(Function function) {
        Foreign foreign = function.kind() == Function.Kind.STATIC
                ? function.foreign()
                : function.owner().foreign();
        return foreign == null ? "" : foreign.name();
    }

    private static boolean startsWithAny(String name, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }
}
