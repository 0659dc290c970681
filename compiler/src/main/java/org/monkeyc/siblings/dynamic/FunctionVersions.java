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
final class FunctionVersions {
    /** Bounds the growth of the code. Further mixes of arguments use the general version. */
    private static final int MOST_PER_FUNCTION = 8;

    private final Map<Lambda, Map<List<ValueKind>, FunctionVersion>> instances = new HashMap<>();
    private final Set<Lambda> escaped = new HashSet<>();

    FunctionVersion forArguments(Lambda lambda, List<ValueKind> arguments) {
        Map<List<ValueKind>, FunctionVersion> versions = versionsOf(lambda);
        boolean isSpecialised =
                lambda.isLeaf() && (versions.size() < MOST_PER_FUNCTION || versions.containsKey(arguments));
        return isSpecialised ? obtain(lambda, arguments) : general(lambda);
    }

    /** The version that can take any arguments. */
    FunctionVersion general(Lambda lambda) {
        return obtain(lambda, unknownArguments(lambda));
    }

    /** The instance whose slots hold a variable that the user reads or writes. */
    FunctionVersion home(Variable variable, FunctionVersion user) {
        return variable.owner() == user.lambda ? user : general(variable.owner());
    }

    /** Notes that the function may be called by code that does not know it, and says whether that is new. */
    boolean escape(Lambda lambda) {
        return escaped.add(lambda);
    }

    boolean hasEscaped(Lambda lambda) {
        return escaped.contains(lambda);
    }

    static List<ValueKind> unknownArguments(Lambda lambda) {
        return Collections.nCopies(lambda.parameters().size(), ValueKind.ANY);
    }

    private FunctionVersion obtain(Lambda lambda, List<ValueKind> arguments) {
        Map<List<ValueKind>, FunctionVersion> versions = versionsOf(lambda);
        FunctionVersion instance = versions.get(arguments);
        if (instance == null) {
            instance = new FunctionVersion(lambda, arguments);
            versions.put(arguments, instance);
        }
        return instance;
    }

    private Map<List<ValueKind>, FunctionVersion> versionsOf(Lambda lambda) {
        Map<List<ValueKind>, FunctionVersion> versions = instances.get(lambda);
        if (versions == null) {
            versions = new HashMap<>();
            instances.put(lambda, versions);
        }
        return versions;
    }
}
