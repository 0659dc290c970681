package org.monkeyc.runtime;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The range checks of a program that was built with {@code --forgiving}. Each gives whether the access may go ahead.
 *
 * <p>A place is {@code file:line}. In a standard module it is the names of all such modules' files, between slashes,
 * and stands for the nearest caller that is in none of them.
 */
public final class Forgiving {
    private static final Set<String> WARNED = new HashSet<>();
    private static @Nullable SourceNames lastNames;

    private Forgiving() {}

    public static boolean inArray(int index, int length, String place) {
        return (index >= 0 && index < length) || refuse(index, "an array", length, place);
    }

    public static boolean inString(int index, int length, String place) {
        return (index >= 0 && index < length) || refuse(index, "a string", length, place);
    }

    /** Warns, unless this place has been warned of, and gives false. */
    public static boolean refuse(int index, String sequence, int length, String place) {
        String blamed;
        synchronized (WARNED) {
            blamed = place.startsWith("/") ? callerOutside(place) : place;
            if (!WARNED.add(blamed)) {
                return false;
            }
        }
        Launcher.warn(blamed + ": warning: " + Faults.badIndex(index, sequence, length));
        return false;
    }

    private static String callerOutside(String standardFiles) {
        ClassLoader loader = Launcher.codeLoader(Forgiving.class);
        SourceNames names = lastNames == null ? new SourceNames(loader) : lastNames.in(loader);
        lastNames = names;
        for (StackTraceElement frame : names.framesOf(new Throwable())) {
            if (frame.getLineNumber() > 0
                    && !standardFiles.contains("/" + frame.getFileName() + "/")
                    && names.isGenerated(frame)) {
                return names.placeOf(frame);
            }
        }
        return "a standard module";
    }
}
