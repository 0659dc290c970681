package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.source.Span;

/** One name in the text, and what the checker took it for. */
final class Use {
    final Span span;

    /** More than one where a generic class's text means different things in different instances. */
    private final List<Definition> meanings = new ArrayList<>(1);

    List<Routine> overloads = List.of();
    List<Signature> builtInForms = List.of();

    @Nullable
    AliasSymbol alias;

    boolean isDeclaration;

    Use(Span span) {
        this.span = span;
    }

    void add(Definition meant) {
        if (meant instanceof ClassTemplate) {
            // A cast is first taken for the variable or module that has the name of its class.
            meanings.removeIf(earlier -> !(earlier instanceof ClassTemplate));
        }
        if (meanings.stream().noneMatch(earlier -> earlier.span().equals(meant.span()))) {
            meanings.add(meant);
        }
    }

    /** What it leads to in the end. A call with a fault leads to its first overload. */
    List<Definition> meanings() {
        if (!meanings.isEmpty()) {
            return meanings;
        }
        return overloads.isEmpty() ? alias == null ? List.of() : List.of(alias) : List.of(overloads.get(0));
    }

    /** The declarations whose name it spells. */
    List<Definition> named() {
        return alias != null ? List.of(alias) : meanings();
    }
}
