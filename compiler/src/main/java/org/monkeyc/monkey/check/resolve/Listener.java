package org.monkeyc.monkey.check.resolve;

import java.util.List;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.source.Span;

/**
 * Hears what the checker learns about the source text, for tools such as an editor. Only checked code is told of. A
 * generic class is checked once for each of its instances, so its text is told of as many times.
 */
public interface Listener {
    /** The listener of a build. The checker prepares nothing for it. */
    Listener NONE = new Listener() {};

    /** Whether to check a reached declaration. Only a survey can do without any. To end the check, throw. */
    default boolean wants(Declaration reached) {
        return true;
    }

    /** The name at {@link Definition#span} is declared there. */
    default void declares(Definition declared) {}

    /** The name at {@code use} refers to the definition. For a routine, that is the overload which the call chose. */
    default void refers(Span use, Definition meant) {}

    /** The name at {@code use} means one of these overloads. After a fault, {@link #refers} may never say which. */
    default void mayCall(Span use, List<Routine> overloads) {}

    /** The name at {@code use} means a method of a string or an array, which has these forms. */
    default void callsBuiltIn(Span use, Type owner, List<Signature> forms) {}

    /** The name at {@code use} is that of an alias. {@link #refers} gives the alias's target for the same text. */
    default void refersThrough(Span use, AliasSymbol alias) {}

    /** The text at {@code cause} calls a routine without naming it, as New, EachIn and unboxing do. */
    default void callsImplicitly(Span cause, Routine called) {}

    /** The expression has the type, before any conversion. */
    default void hasType(Span expression, Type type) {}

    /** A name without a qualifier is looked up from the site, whose locals will have changed after this call. */
    default void inScope(Span name, Site site) {}

    /** The name after a dot is looked up in a module. */
    default void inModule(Span name, Site site, ModuleSymbol module) {}

    /** The name after a dot is looked up in a type, which is that of an object or was itself named. */
    default void inType(Span name, Site site, Type type, boolean hasObject) {}
}
