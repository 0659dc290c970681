package org.monkeyc.siblings.dynamic;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The instances of a program's functions. A function gets one for each mix of argument kinds, so that one call with a
 * boxed value does not box a whole recursion. A function with others nested in it has only one, as they share its
 * variables.
 */
final class Versions {
    /** Bounds the growth of the code. Further mixes of arguments use the general version. */
    private static final int MOST_PER_FUNCTION = 8;

    private final Map<Lambda, Map<List<Kind>, Instance>> instances = new HashMap<>();
    private final Set<Lambda> escaped = new HashSet<>();

    Instance forArguments(Lambda lambda, List<Kind> arguments) {
        Map<List<Kind>, Instance> versions = versionsOf(lambda);
        boolean isSpecialised =
                lambda.isLeaf() && (versions.size() < MOST_PER_FUNCTION || versions.containsKey(arguments));
        return isSpecialised ? obtain(lambda, arguments) : general(lambda);
    }

    /** The version that can take any arguments. */
    Instance general(Lambda lambda) {
        return obtain(lambda, unknownArguments(lambda));
    }

    /** The instance whose slots hold a variable that the user reads or writes. */
    Instance home(Variable variable, Instance user) {
        return variable.owner() == user.lambda ? user : general(variable.owner());
    }

    /** Notes that the function may be called by code that does not know it, and says whether that is new. */
    boolean escape(Lambda lambda) {
        return escaped.add(lambda);
    }

    boolean hasEscaped(Lambda lambda) {
        return escaped.contains(lambda);
    }

    static List<Kind> unknownArguments(Lambda lambda) {
        return Collections.nCopies(lambda.parameters().size(), Kind.ANY);
    }

    private Instance obtain(Lambda lambda, List<Kind> arguments) {
        Map<List<Kind>, Instance> versions = versionsOf(lambda);
        Instance instance = versions.get(arguments);
        if (instance == null) {
            instance = new Instance(lambda, arguments);
            versions.put(arguments, instance);
        }
        return instance;
    }

    private Map<List<Kind>, Instance> versionsOf(Lambda lambda) {
        Map<List<Kind>, Instance> versions = instances.get(lambda);
        if (versions == null) {
            versions = new HashMap<>();
            instances.put(lambda, versions);
        }
        return versions;
    }
}
