package org.monkeyc.jvm.link;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.source.Span;

/** Ends the linking of one symbol. Whoever knows which symbol that was gives the fault its place. */
@SuppressWarnings("serial") // It never leaves the linker.
final class LinkFault extends RuntimeException {
    private final @Nullable Diagnostic diagnostic;

    LinkFault(LinkMessage message, Object... arguments) {
        this(Diagnostic.error(null, message, arguments));
    }

    LinkFault(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    /** Follows from a fault that has been reported. */
    static LinkFault consequence() {
        return new LinkFault((Diagnostic) null);
    }

    boolean is(LinkMessage message) {
        return diagnostic != null && diagnostic.message() == message;
    }

    /** Null for a mere consequence. */
    @Nullable
    Diagnostic at(Span span) {
        if (diagnostic == null || diagnostic.span() != null || span.file() == ClassType.BUILT_IN.file()) {
            return diagnostic;
        }
        return new Diagnostic(
                diagnostic.severity(),
                diagnostic.message(),
                diagnostic.text(),
                span,
                diagnostic.hint(),
                diagnostic.notes());
    }
}
