package org.monkeyc.monkey.check.symbols;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.monkey.tree.Name;

/** A reached class or interface, with its type parameters replaced. */
public final class ClassSymbol implements Scope {
    /**
     * What a class extends and implements.
     *
     * @param base null for Object
     * @param depth the length of its longest chain of supertypes
     * @param isBroken a fault in it has been reported, so members may seem to be missing
     */
    public record Header(@Nullable ClassSymbol base, List<ClassSymbol> interfaces, int depth, boolean isBroken) {}

    private final int number;
    private final ClassTemplate template;
    private final List<Type> arguments;
    private final ClassType type;
    private final @Nullable Origin origin;
    private Header header = new Header(null, List.of(), 0, false);

    /** The origin is where the class was first named. Object and Throwable have none. */
    public ClassSymbol(
            int number, ClassTemplate template, List<Type> arguments, ClassType type, @Nullable Origin origin) {
        this.number = number;
        this.template = template;
        this.arguments = List.copyOf(arguments);
        this.type = type;
        this.origin = origin;
    }

    /** The header comes after the symbol, because it may mention it: {@code Class Node Extends List<Node>}. */
    public void inherit(Header resolved) {
        header = resolved;
    }

    @Override
    public int number() {
        return number;
    }

    public ClassTemplate template() {
        return template;
    }

    public List<Type> arguments() {
        return arguments;
    }

    public ClassType type() {
        return type;
    }

    public @Nullable Origin origin() {
        return origin;
    }

    public Header header() {
        return header;
    }

    public @Nullable ClassSymbol base() {
        return header.base();
    }

    public List<ClassSymbol> interfaces() {
        return header.interfaces();
    }

    @Override
    public ModuleSymbol module() {
        return template.module();
    }

    @Override
    public String name() {
        return type.name();
    }

    @Override
    public List<DeclTree> declarations() {
        return template.tree().members();
    }

    @Override
    public boolean shows(Access access, Scope from) {
        return module().shows(access, from)
                || (access == Access.PROTECTED && from instanceof ClassSymbol heir && heir.type.isSubtypeOf(type));
    }

    public boolean isExtern() {
        return type.foreign() != null;
    }

    public boolean isInterface() {
        return type.isInterface();
    }

    /** Its own type parameter of that name, with the argument that stands for it. */
    public @Nullable TypeSymbol typeParameter(String name) {
        for (int i = 0; i < arguments.size(); i++) {
            Name parameter = template.tree().parameters().get(i);
            if (parameter.text().equals(name)) {
                return new TypeSymbol(arguments.get(i), new TypeParameter(name, parameter.span()));
            }
        }
        return null;
    }

    /** Its ancestors and all their interfaces, each once: the chain of bases comes first. */
    public List<ClassSymbol> supertypes() {
        List<ClassSymbol> all = new ArrayList<>(header.depth());
        boolean hasInterfaces = !interfaces().isEmpty();
        for (ClassSymbol at = base(); at != null; at = at.base()) {
            all.add(at);
            hasInterfaces |= !at.interfaces().isEmpty();
        }
        if (hasInterfaces) {
            Set<ClassSymbol> allInterfaces = new LinkedHashSet<>();
            for (ClassSymbol at = this; at != null; at = at.base()) {
                at.collectInterfaces(allInterfaces);
            }
            all.addAll(allInterfaces);
        }
        return all;
    }

    /** Adds the interfaces that its header names, and those that they extend. */
    public void collectInterfaces(Set<ClassSymbol> into) {
        for (ClassSymbol named : interfaces()) {
            if (into.add(named)) {
                named.collectInterfaces(into);
            }
        }
    }

    public boolean mayLackMembers() {
        for (ClassSymbol supertype : supertypes()) {
            if (supertype.header.isBroken()) {
                return true;
            }
        }
        return header.isBroken();
    }
}
