package org.monkeyc.jvm.javac;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.source.Span;

/** What was left out of the imported Java files because it needs Android, each with the Java code that does. */
public final class AndroidCuts {
    /** Classes and members that are gone, by {@link #shown} name. */
    private final Map<String, Span> gone = new HashMap<>();

    private final Set<String> simpleNames = new HashSet<>();

    /** Bodies that now only throw, by the text that they throw. */
    private final Map<String, Span> bodies = new HashMap<>();

    /** An empty member's name stands for the class. */
    void add(String owner, String member, Span cause) {
        String name = shown(owner, member);
        gone.putIfAbsent(name, cause);
        simpleNames.add(name.substring(name.lastIndexOf('.') + 1));
    }

    /** Gives the body to put in its place. Only a call back from Java can get as far as running it. */
    String addBody(String owner, String method, Span cause) {
        String message = shown(owner, method) + " needs Android";
        bodies.putIfAbsent(message, cause);
        return "{throw new java.lang.UnsupportedOperationException(\"" + message + "\");}";
    }

    boolean has(String owner, String member) {
        return gone.containsKey(shown(owner, member));
    }

    /** Whether a dotted name of Java source mentions something that is gone. */
    boolean isNamedIn(String dotted) {
        for (String name : dotted.split("\\.", -1)) {
            if (simpleNames.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** The Java code for whose sake a class or member is gone, or null if it is not. */
    public @Nullable Span causeOfRemoval(String shownName) {
        return gone.get(shownName);
    }

    /** For each text that a replaced body throws, the Java code for whose sake it was replaced. */
    public Map<String, Span> replacedBodies() {
        return Collections.unmodifiableMap(bodies);
    }

    /** The dotted name of a member, or of its class if the member's name is empty. */
    public static String shown(String owner, String member) {
        return Descriptors.sourceName(owner) + (member.isEmpty() ? "" : "." + member);
    }
}
