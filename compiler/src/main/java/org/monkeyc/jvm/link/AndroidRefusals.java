package org.monkeyc.jvm.link;

import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.javac.AndroidCuts;
import org.monkeyc.source.Span;

/** Refuses a declaration whose Java code was cut out because it needs Android, or calls code that was. */
final class AndroidRefusals {
    private final AndroidCuts cuts;
    private final @Nullable JavaCallGraph calls;

    AndroidRefusals(AndroidCuts cuts, Collection<byte[]> compiledClasses) {
        this.cuts = cuts;
        this.calls = cuts.replacedBodies().isEmpty() ? null : new JavaCallGraph(compiledClasses);
    }

    void refuseClass(String dotted) {
        for (String name = dotted; !name.isEmpty(); name = name.substring(0, Math.max(0, name.lastIndexOf('.')))) {
            refuse("class " + name, cuts.causeOfRemoval(name));
        }
    }

    void refuseMember(String owner, String member) {
        refuse(described(owner, member), cuts.causeOfRemoval(AndroidCuts.shown(owner, member)));
    }

    void refuseCall(JavaMember method) {
        if (calls != null) {
            Map<String, Span> bodies = cuts.replacedBodies();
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
                ? "constructor of " + AndroidCuts.shown(owner, "")
                : "member " + AndroidCuts.shown(owner, member);
    }
}
