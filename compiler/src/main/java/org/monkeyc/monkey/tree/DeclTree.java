package org.monkeyc.monkey.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration as written. A comma-separated list gives one each, and {@code Enumerate} gives Consts. */
public sealed interface DeclTree {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        VARIABLE,
        ROUTINE,
        CLASS,
        ALIAS
    }

    Kind kind();

    Name name();

    Modifiers modifiers();

    /** Who may name a declaration. */
    enum Access {
        PUBLIC,
        PROTECTED,
        PRIVATE
    }

    /**
     * What the section and the trailing words say. Members of an extern class are extern; the methods of an interface
     * are abstract.
     *
     * @param symbol the string after {@code =} in an extern declaration
     * @param isBroken a syntax error in the head was reported, so only the name can be trusted
     */
    record Modifiers(
            Access access,
            boolean isExtern,
            @Nullable String symbol,
            boolean isAbstract,
            boolean isFinal,
            boolean isProperty,
            boolean isBroken) {
        public static final Modifiers PLAIN = new Modifiers(Access.PUBLIC, false, null, false, false, false, false);

        public Modifiers broken() {
            return new Modifiers(access, isExtern, symbol, isAbstract, isFinal, isProperty, true);
        }
    }

    /** Where a variable lives. */
    enum Storage {
        CONST,
        GLOBAL,
        FIELD,
        LOCAL,
        PARAMETER
    }

    /**
     * A variable, a constant or a parameter. {@code a:Int[n]} arrives as {@code a:Int[]=New Int[n]}.
     *
     * @param type null with {@code :=}
     */
    record Variable(
            Storage storage,
            Name name,
            @Nullable TypeTree type,
            @Nullable ExprTree value,
            Modifiers modifiers) implements DeclTree {
        @Override
        public Kind kind() {
            return Kind.VARIABLE;
        }
    }

    /** How a routine is bound. */
    enum Role {
        FUNCTION,
        METHOD,
        /** Its name is {@code New}, and its result is Void. */
        CONSTRUCTOR
    }

    /**
     * A function, a method or a constructor.
     *
     * @param body null when abstract or extern
     * @param endLine the line of its {@code End}
     */
    record Routine(
            Role role,
            Name name,
            TypeTree result,
            List<Variable> parameters,
            @Nullable List<StmtTree> body,
            int endLine,
            Modifiers modifiers)
            implements DeclTree {
        @Override
        public Kind kind() {
            return Kind.ROUTINE;
        }
    }

    /**
     * A class or an interface.
     *
     * @param base null without {@code Extends}, and for an extern class that {@code Extends Null}
     * @param interfaces what a class implements, or an interface extends
     */
    @SuppressWarnings("JavaLangClash") // Always written as DeclTree.Class.
    record Class(
            boolean isInterface,
            Name name,
            List<Name> parameters,
            @Nullable TypeTree base,
            List<TypeTree> interfaces,
            List<DeclTree> members,
            Modifiers modifiers)
            implements DeclTree {
        @Override
        public Kind kind() {
            return Kind.CLASS;
        }
    }

    /** The target is a type keyword, or a dotted path without type arguments to any declaration or module. */
    record Alias(Name name, TypeTree target, Modifiers modifiers) implements DeclTree {
        @Override
        public Kind kind() {
            return Kind.ALIAS;
        }
    }
}
