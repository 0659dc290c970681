package org.monkeyc.jvm.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ClassType;

/** Finds the Java types by which Java knows one of the program's. */
public final class ForeignRoots {
    private ForeignRoots() {}

    /** The type itself if it is foreign; else its nearest foreign base, and then the nearest foreign interfaces. */
    public static List<ClassType> of(ClassType type) {
        List<ClassType> roots = new ArrayList<>();
        add(type, new HashSet<>(), roots);
        return roots;
    }

    /** Its base, if it has one, and then its interfaces. */
    public static List<ClassType> parents(ClassType type) {
        List<ClassType> parents = new ArrayList<>(type.interfaces());
        if (type.base() != null) {
            parents.add(0, type.base());
        }
        return parents;
    }

    private static void add(ClassType type, Set<ClassType> seen, List<ClassType> roots) {
        if (!seen.add(type)) {
            return;
        }
        if (type.foreign() != null) {
            roots.add(type);
            return;
        }
        for (ClassType parent : parents(type)) {
            add(parent, seen, roots);
        }
    }
}
