package org.monkeyc.ir;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** A class, an interface, or the holder of a module's functions and globals. Its values may be null. */
public final class ClassType implements Type {
    /** What a class type stands for. */
    public enum Kind {
        CLASS,
        ABSTRACT_CLASS,
        INTERFACE,
        /** Has static members only. A stack trace shows them without its name. */
        MODULE
    }

    /** The place of symbols that no source file declares. */
    public static final Span BUILT_IN = new Span(new SourceFile("<built-in>", ""), 0, 0);

    /** The root of all classes and interfaces. */
    public static final ClassType OBJECT = root("Object", null, "java.lang.Object");

    /** The root of what can be thrown and caught. */
    public static final ClassType THROWABLE = root("Throwable", OBJECT, "org.monkeyc.runtime.Thrown");

    private final Kind kind;
    private final String module;
    private final String name;
    private final Span span;
    private final @Nullable Foreign foreign;
    private @Nullable ClassType base;
    private List<ClassType> interfaces;

    /**
     * Makes a new type, distinct from all others.
     *
     * @param module the dotted path of the declaring module
     * @param name as the user would write it, such as {@code Stack<Int>}
     * @param base null only for {@link #OBJECT}
     * @param span the declaration; all of the class's code is in that file
     */
    public ClassType(
            Kind kind,
            String module,
            String name,
            @Nullable ClassType base,
            List<ClassType> interfaces,
            Span span,
            @Nullable Foreign foreign) {
        this.kind = kind;
        this.module = module;
        this.name = name;
        this.base = base;
        this.interfaces = List.copyOf(interfaces);
        this.span = span;
        this.foreign = foreign;
    }

    /** The holder for the module with the given dotted path. */
    public static ClassType module(String path, SourceFile file) {
        String name = path.substring(path.lastIndexOf('.') + 1);
        return new ClassType(Kind.MODULE, path, name, OBJECT, List.of(), new Span(file, 0, 0), null);
    }

    /**
     * A type whose supertypes come later, through {@link #inherit}, because they may mention it: {@code Node extends
     * List<Node>}.
     */
    public static ClassType open(Kind kind, String module, String name, Span span, @Nullable Foreign foreign) {
        return new ClassType(kind, module, name, null, List.of(), span, foreign);
    }

    /** Completes an {@link #open} type. This happens once, before the type is part of any program. */
    public void inherit(ClassType newBase, List<ClassType> newInterfaces) {
        if (base != null || this == OBJECT) {
            throw new IllegalStateException(name + " is complete");
        }
        base = newBase;
        interfaces = List.copyOf(newInterfaces);
    }

    private static ClassType root(String name, @Nullable ClassType base, String foreignName) {
        return new ClassType(Kind.CLASS, "", name, base, List.of(), BUILT_IN, new Foreign(foreignName, BUILT_IN));
    }

    public Kind kind() {
        return kind;
    }

    public String module() {
        return module;
    }

    public String name() {
        return name;
    }

    public @Nullable ClassType base() {
        return base;
    }

    public List<ClassType> interfaces() {
        return interfaces;
    }

    public Span span() {
        return span;
    }

    public @Nullable Foreign foreign() {
        return foreign;
    }

    public boolean isInterface() {
        return kind == Kind.INTERFACE;
    }

    @Override
    public boolean isSubtypeOf(Type other) {
        if (!(other instanceof ClassType wanted)) {
            return false;
        }
        for (ClassType type = this; type != null; type = type.base) {
            if (type == wanted) {
                return true;
            }
            if (wanted.isInterface() && type.names(wanted, null)) {
                return true;
            }
        }
        return false;
    }

    /** Searches the interfaces above it, each once: there may be exponentially many ways to one. */
    private boolean names(ClassType wanted, @Nullable Set<ClassType> searched) {
        Set<ClassType> seen = searched;
        for (ClassType named : interfaces) {
            if (named == wanted) {
                return true;
            }
            if (!named.interfaces.isEmpty()) {
                seen = seen == null ? new HashSet<>() : seen;
                if (seen.add(named) && named.names(wanted, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name;
    }
}
