package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Variable;

/** Finds a member of a class or an interface. The first class, going up, that shows the name wins. */
public final class MemberLookup {
    private MemberLookup() {}

    static @Nullable Symbol inEnclosingClass(Site site, String name) {
        ClassSymbol owner = site.enclosingClass();
        return owner == null ? null : inClass(site, owner, name);
    }

    public static boolean hasMember(Site site, Type type, String name) {
        ClassSymbol owner = site.classOf(type);
        return owner != null && inClass(site, owner, name) != null;
    }

    /** Searches a class and its bases, or an interface and those that it extends. */
    public static @Nullable Symbol inClass(Site site, ClassSymbol owner, String name) {
        for (ClassSymbol at = owner; at != null; at = at.base()) {
            Symbol member = site.members().of(at).get(name);
            if (member != null && Members.shows(at, member, site.scope())) {
                return at.isInterface() && !at.interfaces().isEmpty() && member instanceof Overloads
                        ? inInterfaces(site.members(), at, name)
                        : member;
            }
            TypeSymbol parameter = at.typeParameter(name);
            if (parameter != null) {
                return parameter;
            }
        }
        return owner.isInterface() || owner.isExtern() ? inInterfaces(site.members(), owner, name) : null;
    }

    /** The methods that an interface declares, and those that it gets from others, are overloads of each other. */
    private static @Nullable Symbol inInterfaces(Members members, ClassSymbol owner, String name) {
        List<Routine> merged = new ArrayList<>(owner.isInterface() ? members.routinesNamed(owner, name) : List.of());
        for (ClassSymbol extended : owner.supertypes()) {
            if (extended.isInterface()) {
                if (merged.isEmpty() && members.of(extended).get(name) instanceof Variable constant) {
                    return constant;
                }
                merged.addAll(members.routinesNamed(extended, name));
            }
        }
        return merged.isEmpty() ? null : new Overloads(merged);
    }
}
