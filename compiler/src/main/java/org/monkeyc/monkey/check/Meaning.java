package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.Name;

/** What an expression denotes before its use is known: it may yet be read, called, assigned to or qualified. */
sealed interface Meaning {
    Meaning BROKEN = new Value(Types.BROKEN);

    /** The result of anything that is not a name. */
    record Value(Expr expr) implements Meaning {}

    /** A parameter, Local or local Const. */
    record OfLocal(LocalSymbol local, Name name) implements Meaning {}

    /** A Const, Global or Field, with the object before the dot if there is one. */
    record OfVariable(Variable variable, @Nullable Expr receiver, Name name) implements Meaning {}

    /** Overloads that are still to be chosen among. */
    record OfRoutines(
            List<Routine> routines,
            Binding binding,
            @Nullable Expr receiver,
            Name name) implements Meaning {}

    /** A method of a string or an array, or without a receiver a function of String. */
    record OfBuiltIn(@Nullable Expr receiver, List<Signature> forms, Name name) implements Meaning {}

    /** A module, which can only be qualified. */
    record OfModule(ModuleSymbol module) implements Meaning {}

    /** A type, which can be qualified or cast to. */
    record OfType(Type type) implements Meaning {}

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
