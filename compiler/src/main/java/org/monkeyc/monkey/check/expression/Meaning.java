package org.monkeyc.monkey.check.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.Name;

/** What an expression denotes before its use is known: it may yet be read, called, assigned to or qualified. */
public sealed interface Meaning {

    /** The kinds of meaning. A switch expression over them must name each one. */
    enum Kind {
        VALUE,
        LOCAL,
        VARIABLE,
        ROUTINES,
        BUILT_IN,
        MODULE,
        TYPE
    }

    Kind kind();

    default boolean isCallable() {
        return kind() == Kind.ROUTINES || kind() == Kind.BUILT_IN;
    }

    default boolean isBroken() {
        return this instanceof Value value && Values.isBroken(value.expr());
    }

    /** The result of anything that is not a name. */
    public record Value(Expr expr) implements Meaning {
        /** The meaning of a name whose fault has been reported. */
        static final Value BROKEN = new Value(Values.BROKEN);

        @Override
        public Kind kind() {
            return Kind.VALUE;
        }
    }

    /** A parameter, Local or local Const, with the expression that reads it. */
    public record OfLocal(Expr value, Name name) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.LOCAL;
        }
    }

    /** A Const, Global or Field, with the object before the dot if there is one. */
    public record OfVariable(Variable variable, @Nullable Expr receiver, Name name) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.VARIABLE;
        }
    }

    /** Overloads that are still to be chosen among. */
    public record OfRoutines(
            List<Routine> routines,
            Binding binding,
            @Nullable Expr receiver,
            Name name) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.ROUTINES;
        }
    }

    /** A method of a string or an array, or without a receiver a function of String. */
    public record OfBuiltIn(@Nullable Expr receiver, List<Signature> forms, Name name) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.BUILT_IN;
        }
    }

    /** A module, which can only be qualified. */
    record OfModule(ModuleSymbol module) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.MODULE;
        }
    }

    /** A type, which can be qualified or cast to. */
    record OfType(Type type) implements Meaning {
        @Override
        public Kind kind() {
            return Kind.TYPE;
        }
    }

    /** How routines were named, which decides what a method among them is called on. */
    enum Binding {
        /** By a bare name: a method takes Self, if Self fits. */
        IMPLICIT,
        /** Through a class, which gives a method no object. */
        CLASS,
        OBJECT,
        SUPER
    }
}
