package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/** A reached class or interface, with its type parameters replaced. */
final class ClassSymbol extends Scope {
    /** Where a class was first named, and in which scope. */
    record Origin(Scope scope, Span span) {}

    final ClassTemplate template;
    final List<Type> arguments;
    final ClassType type;
    final @Nullable Origin origin;

    /** Null for Object, and until the header has been resolved. */
    @Nullable
    ClassSymbol base;

    final List<ClassSymbol> interfaces = new ArrayList<>(0);

    /** The reached classes and interfaces that name this one in their headers. */
    final List<ClassSymbol> subtypes = new ArrayList<>(0);

    /** The names of the methods, its own or inherited, whose overrides are needed. */
    final Set<String> calledMethods = new LinkedHashSet<>();

    /** The functions that stand for {@code IsOverridden}, by the name of the method. */
    final Map<String, Function> overrideQueries = new LinkedHashMap<>();

    /** The methods through which its constructors call inherited ones with {@code Super}. */
    final Map<Routine, Function> superBridges = new LinkedHashMap<>();

    /** The length of its longest chain of supertypes. */
    int depth;

    /** A fault in its header has been reported, so members may seem to be missing. */
    boolean hasBrokenHeader;

    /** The first New of exactly this class. */
    @Nullable
    Origin firstNew;

    /** The IR constructor that runs the field initialisers. */
    @Nullable
    Function allocator;

    /** The declared constructors and any implied one. */
    @Nullable
    List<Routine> constructors;

    ClassSymbol(ClassTemplate template, List<Type> arguments, ClassType type, @Nullable Origin origin) {
        super(template.module.checker);
        this.template = template;
        this.arguments = arguments;
        this.type = type;
        this.origin = origin;
    }

    @Override
    ModuleSymbol module() {
        return template.module;
    }

    @Override
    ClassType holder() {
        return type;
    }

    @Override
    List<DeclTree> declarations() {
        return template.tree.members();
    }

    boolean isExtern() {
        return type.foreign() != null;
    }

    boolean isInterface() {
        return type.isInterface();
    }

    @Nullable
    Type typeArgument(String name) {
        for (int i = 0; i < arguments.size(); i++) {
            if (template.tree.parameters().get(i).text().equals(name)) {
                return arguments.get(i);
            }
        }
        return null;
    }

    /** A class has the type parameters of its bases as if they were its own. */
    @Nullable
    Type inheritedTypeArgument(String name) {
        for (ClassSymbol at = this; at != null; at = at.base) {
            Type argument = at.typeArgument(name);
            if (argument != null) {
                return argument;
            }
        }
        return null;
    }

    /** Its ancestors and all their interfaces, each once: the chain of bases comes first. */
    List<ClassSymbol> supertypes() {
        List<ClassSymbol> all = new ArrayList<>();
        Set<ClassSymbol> allInterfaces = new LinkedHashSet<>();
        for (ClassSymbol at = this; at != null; at = at.base) {
            if (at != this) {
                all.add(at);
            }
            at.collectInterfaces(allInterfaces);
        }
        all.addAll(allInterfaces);
        return all;
    }

    /** Adds the interfaces that its header names, and those that they extend. */
    void collectInterfaces(Set<ClassSymbol> into) {
        for (ClassSymbol named : interfaces) {
            if (into.add(named)) {
                named.collectInterfaces(into);
            }
        }
    }

    /** Every reached class and interface below this one. */
    Set<ClassSymbol> descendants() {
        Set<ClassSymbol> found = new LinkedHashSet<>();
        collectDescendants(found);
        return found;
    }

    private void collectDescendants(Set<ClassSymbol> into) {
        for (ClassSymbol subtype : subtypes) {
            if (into.add(subtype)) {
                subtype.collectDescendants(into);
            }
        }
    }

    boolean mayLackMembers() {
        for (ClassSymbol supertype : supertypes()) {
            if (supertype.hasBrokenHeader) {
                return true;
            }
        }
        return hasBrokenHeader;
    }
}
