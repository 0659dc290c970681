package org.monkeyc.monkey.check.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Origin;
import org.monkeyc.monkey.check.symbols.Scope;

/** Stops a generic class that would be instantiated without end, or beyond what the JVM could hold. */
final class InstanceLimits {
    /** A template has no special cases to end on, so one that has asked for itself this often in a row never stops. */
    private static final int MAX_SELF_NESTING = 16;

    /** Stops a template that asks for several new forms of itself each time, long before it is nested that deeply. */
    private static final int MAX_SELF_INSTANTIATIONS = 2_000;

    /** Names double in length where an argument is repeated, as in {@code Pair<T,T>}. */
    private static final int MAX_NAME_LENGTH = 8_000;

    /** Templates that each ask for two forms of the next never repeat, but double in number at each step. */
    private static final int MAX_CLASSES = 100_000;

    /** How many instances of each template were asked for by other instances of it. */
    private final Map<ClassTemplate, Integer> selfInstantiations = new HashMap<>();

    private final Set<ClassTemplate> stopped = new HashSet<>();

    boolean isStopped(ClassTemplate template) {
        return stopped.contains(template);
    }

    /** The limit, if any, that a new instance would break. After that, the template is stopped. */
    @Nullable
    Diagnostic brokenBy(ClassTemplate template, String name, Origin origin, int classCount) {
        Diagnostic broken = null;
        if (classCount >= MAX_CLASSES) {
            broken = Diagnostic.error(origin.span(), ClassMessage.TOO_MANY_CLASSES, template.name(), MAX_CLASSES);
        } else if (isEndless(template, name, origin)) {
            broken = Diagnostic.error(origin.span(), ClassMessage.ENDLESS_INSTANTIATION, template.name());
        } else if (name.length() > MAX_NAME_LENGTH) {
            broken = Diagnostic.error(origin.span(), ClassMessage.TYPE_TOO_LARGE, template.name(), MAX_NAME_LENGTH);
        }
        if (broken != null) {
            stopped.add(template);
        }
        return broken;
    }

    private boolean isEndless(ClassTemplate template, String name, Origin origin) {
        int nesting = 0;
        Scope at = origin.scope();
        while (at instanceof ClassSymbol instance && instance.template().isGeneric() && instance.origin() != null) {
            nesting += instance.template() == template ? 1 : 0;
            at = instance.origin().scope();
        }
        if (nesting <= 1) {
            return false;
        }
        int count = selfInstantiations.getOrDefault(template, 0) + 1;
        selfInstantiations.put(template, count);
        return name.length() > MAX_NAME_LENGTH || nesting >= MAX_SELF_NESTING || count > MAX_SELF_INSTANTIATIONS;
    }
}
