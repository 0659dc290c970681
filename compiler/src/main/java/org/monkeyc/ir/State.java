package org.monkeyc.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a program keeps its state, so that a later build of it can take that over. A key names the same thing in every
 * build. No step may drop what is named here, or change how it is held.
 *
 * @param variables every global and field, in the order in which new ones are to be initialised
 */
public record State(List<KeyedClass> classes, List<KeyedVariable> variables) {
    /** A class that is not foreign. */
    public record KeyedClass(String key, ClassType type) {}

    /** The initialiser is static, has no parameters, and gives the variable's first value. */
    public record KeyedVariable(
            String key, Field field, @Nullable Function initialiser) {}
}
