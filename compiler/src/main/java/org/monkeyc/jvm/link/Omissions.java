package org.monkeyc.jvm.link;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.source.Span;

/** What was left out of the imported Java files because it needs Android, each with the Java code that does. */
final class Omissions {
    /** Classes and members that are gone, by {@link #shown} name. */
    private final Map<String, Span> gone = new HashMap<>();

    private final Set<String> simpleNames = new HashSet<>();

    /** Bodies that now only throw, by the text that they throw. */
    private final Map<String, Span> bodies = new HashMap<>();

    private @Nullable CallGraph calls;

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

    /** A method that calls one which needs Android needs it too. */
    void followCalls(Collection<byte[]> classFiles) {
        if (!bodies.isEmpty()) {
            calls = new CallGraph(classFiles);
        }
    }

    void refuseClass(String dotted) {
        for (String name = dotted; !name.isEmpty(); name = name.substring(0, Math.max(0, name.lastIndexOf('.')))) {
            refuse("class " + name, gone.get(name));
        }
    }

    void refuseMember(String owner, String member) {
        refuse(described(owner, member), gone.get(shown(owner, member)));
    }

    void refuseCall(JavaMember method) {
        if (calls != null) {
            refuse(described(method.owner(), method.name()), bodies.get(calls.firstLoaded(method, bodies.keySet())));
        }
    }

    private static void refuse(String what, @Nullable Span cause) {
        if (cause != null) {
            throw new LinkFault(Diagnostic.error(null, LinkMessage.NEEDS_ANDROID, what)
                    .withHint(LinkMessage.AVOID_ANDROID)
                    .withNote(cause, LinkMessage.ONLY_ON_ANDROID));
        }
    }

    private static String described(String owner, String member) {
        return member.equals(JavaMember.CONSTRUCTOR)
                ? "constructor of " + shown(owner, "")
                : "member " + shown(owner, member);
    }

    private static String shown(String owner, String member) {
        return Wording.className(owner) + (member.isEmpty() ? "" : "." + member);
    }
}
