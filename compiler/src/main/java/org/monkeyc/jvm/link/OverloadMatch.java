package org.monkeyc.jvm.link;

import java.util.List;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;

/**
 * A Java method or constructor, and how a declaration fits it.
 *
 * @param parameters for each declared parameter, the descriptor of the Java type to which it goes
 */
record OverloadMatch(JavaMember member, Fit fit, List<String> parameters) {
    /** As in Java, each is tried only if no overload fits in an earlier way. */
    enum Fit {
        /** The generated code can make the call by itself. */
        DIRECT,
        /** A number is boxed or unboxed, or an array is copied. */
        CONVERTED,
        /** Besides, the last parameters, if any, are gathered into a varargs array. */
        GATHERED
    }

    OverloadMatch through(JavaClass heir) {
        return new OverloadMatch(heir.inherited(member), fit, parameters);
    }
}
