package org.monkeyc.siblings.dynamic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One version of a function, for certain kinds of arguments, with all that inference has found out about it. */
final class FunctionVersion {
    /** The kind of a variable or result, which only rises, and the instances to look at again when it does. */
    static final class Slot {
        ValueKind kind = ValueKind.NEVER;
        final Set<FunctionVersion> readers = new LinkedHashSet<>();
    }

    final Lambda lambda;

    /** The kinds for which this version was made. A function's only version takes whatever its callers pass. */
    final List<ValueKind> arguments;

    final Slot result = new Slot();

    /** The kind of each {@code if}. */
    final IdentityHashMap<Term, ValueKind> branchKinds = new IdentityHashMap<>();

    /** Where each call goes, if that is known. */
    final IdentityHashMap<Term, FunctionVersion> targets = new IdentityHashMap<>();

    /** How often inference has been through the body. */
    int passes;

    /** The variables to which the body assigns a freshly computed integer. */
    final Set<Variable> counters = new HashSet<>();

    /** The version that takes over when the boxed parameters among those turn out to hold integers. */
    @Nullable
    FunctionVersion shortcut;

    private final Map<Variable, Slot> slots = new HashMap<>();

    FunctionVersion(Lambda lambda, List<ValueKind> arguments) {
        this.arguments = arguments;
        this.lambda = lambda;
    }

    Slot slot(Variable variable) {
        Slot slot = slots.get(variable);
        if (slot == null) {
            slot = new Slot();
            slot.kind = variable == lambda.self() ? lambda.kind() : ValueKind.NEVER;
            slots.put(variable, slot);
        }
        return slot;
    }
}
