package org.monkeyc.monkey.check.resolve;

import java.util.List;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.source.Span;

/**
 * Hears what the checker learns about the source text, for tools such as an editor. Only checked code is told of. A
 * generic class is checked once for each of its instances, so its text is told of as many times.
 */
public interface Listener {
    /** The listener of a build. The checker prepares nothing for it. */
    Listener NONE = new Listener() {};

    /** The name at {@link Definition#span} is declared there. */
    default void declares(Definition declared) {}

    /** The name at {@code use} refers to the definition. For a routine, that is the overload which the call chose. */
    default void refers(Span use, Definition meant) {}

    /** The name at {@code use} is that of an alias. {@link #refers} gives the alias's target for the same text. */
    default void refersThrough(Span use, AliasSymbol alias) {}

    /** The text at {@code cause} calls a routine without naming it, as New, EachIn and unboxing do. */
    default void callsImplicitly(Span cause, Routine called) {}

    /** The expression has the type, before any conversion. */
    default void hasType(Span expression, Type type) {}

    /** A name without a qualifier is looked up in these locals, and then in the scope and in what that sees. */
    default void inScope(Span name, List<LocalSymbol> locals, Scope scope) {}
}
