package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.worklist.Mentions;
import org.monkeyc.source.Span;

/** Reports each fault once, however many instantiations share it, and says how its code came to be checked. */
public final class Reporter {
    /** Enough to see the pattern of a long chain. */
    private static final int SHOWN_INSTANTIATIONS = 4;

    /** Far beyond what is shown. Past it, the costly search for hints is not worth making. */
    private static final int EXPLAINED_FAULTS = 500;

    private final Diagnostics diagnostics;
    private final Mentions mentions;
    private final Set<List<Object>> reported = new HashSet<>();

    /** A word that the parser refused and then kept, such as a keyword for a name, needs no second error. */
    private final Set<List<Object>> refusedByParser = new HashSet<>();

    private boolean faultsAreWarnings;

    Reporter(Diagnostics diagnostics, Mentions mentions) {
        this.mentions = mentions;
        this.diagnostics = diagnostics;
        for (Diagnostic earlier : diagnostics.all()) {
            if (earlier.severity() == Severity.ERROR && earlier.span() != null) {
                refusedByParser.add(placeOf(earlier.span()));
            }
        }
    }

    private static List<Object> placeOf(Span span) {
        return List.of(span.file(), span.start(), span.end());
    }

    public boolean hasErrors() {
        return diagnostics.hasErrors();
    }

    boolean isFlooded() {
        return reported.size() > EXPLAINED_FAULTS;
    }

    /** From now on the code that is checked is code that the program does not use. */
    public void onlyWarn() {
        faultsAreWarnings = true;
    }

    /** True only the first time that it is asked about the same things. */
    boolean isFirst(Object... identity) {
        return reported.add(List.of(identity));
    }

    public void reportCycle(Scope scope, Definition defined) {
        report(scope, Diagnostic.error(defined.span(), NameMessage.DEFINED_BY_ITSELF, defined.name()));
    }

    public void report(Scope scope, Diagnostic diagnostic) {
        report(scope, null, diagnostic);
    }

    void report(Scope scope, @Nullable Declaration declaration, Diagnostic diagnostic) {
        if (diagnostic.severity() != Severity.ERROR || scope.module().isStandard()) {
            add(scope, declaration, diagnostic);
        } else if (!FollowOns.isInGuess(scope.module().source().tree(), diagnostic)) {
            for (Diagnostic cause : causesOf(diagnostic)) {
                add(scope, declaration, cause);
            }
        }
    }

    /** The slips that explain the error, or with none the error itself. */
    private List<Diagnostic> causesOf(Diagnostic error) {
        List<Diagnostic> causes = new ArrayList<>();
        for (Diagnostic slip : isFlooded() ? List.<Diagnostic>of() : FollowOns.slipsBehind(error)) {
            // One that the parser has reported joins no lines.
            if (!wasRefused(Objects.requireNonNull(slip.span()))) {
                causes.add(slip);
            }
        }
        return causes.isEmpty() ? List.of(error) : causes;
    }

    /** Whether an error was reported at exactly this place before checking began. */
    boolean wasRefused(Span span) {
        return refusedByParser.contains(placeOf(span));
    }

    private void add(Scope scope, @Nullable Declaration declaration, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        if (span != null
                && (wasRefused(span) || !isFirst(placeOf(span), diagnostic.message(), identityOf(diagnostic)))) {
            return;
        }
        Diagnostic moved = diagnostic.severity() == Severity.ERROR ? atUse(declaration, diagnostic) : null;
        Diagnostic full = moved != null ? moved : withInstantiations(scope, diagnostic);
        if (faultsAreWarnings && full.severity() == Severity.ERROR) {
            full = full.withSeverity(Severity.WARNING).withNote(null, NameMessage.UNREACHED);
        }
        diagnostics.report(withoutInternals(full), FollowOns.subjectOf(full));
    }

    /** A note loses its place in an internal module, and goes altogether if it does nothing but point. */
    private static Diagnostic withoutInternals(Diagnostic diagnostic) {
        List<Diagnostic.Note> notes = new ArrayList<>();
        for (Diagnostic.Note note : diagnostic.notes()) {
            if (note.span() == null || !note.span().file().isInternal()) {
                notes.add(note);
            } else if (note.message() != NameMessage.DECLARED_HERE && note.message() != NameMessage.NEEDED_HERE) {
                notes.add(new Diagnostic.Note(null, note.message(), note.text()));
            }
        }
        return diagnostic.withNotes(notes);
    }

    /** Several missing methods are all reported at the name of their class, and differ in their notes. */
    private static Object identityOf(Diagnostic diagnostic) {
        Span place =
                diagnostic.notes().isEmpty() ? null : diagnostic.notes().get(0).span();
        return place == null ? -1 : place.start();
    }

    private static Diagnostic withInstantiations(Scope scope, Diagnostic diagnostic) {
        List<ClassSymbol> chain = new ArrayList<>();
        Scope at = scope;
        while (at instanceof ClassSymbol instance
                && instance.template().isGeneric()
                && instance.origin() != null
                && !Types.hasUnknownPart(instance.type())) {
            chain.add(instance);
            at = instance.origin().scope();
        }
        Diagnostic full = diagnostic;
        for (int i = 0; i < chain.size(); i++) {
            ClassSymbol instance = chain.get(i);
            // The last link leads back to the user's own code, so it is always shown.
            if (instance.origin() != null && (i < SHOWN_INSTANTIATIONS - 1 || i == chain.size() - 1)) {
                full = full.withNote(instance.origin().span(), NameMessage.INSTANTIATED_HERE, shorten(instance));
            } else if (i == SHOWN_INSTANTIATIONS - 1) {
                full = full.withNote(null, NameMessage.MORE_INSTANTIATIONS, chain.size() - SHOWN_INSTANTIATIONS);
            }
        }
        return full;
    }

    private static String shorten(ClassSymbol instance) {
        String name = instance.type().name();
        return name.length() <= 80 ? name : name.substring(0, 78) + "...>";
    }

    /** A fault inside a standard generic class is the fault of the user's code that led there. */
    private @Nullable Diagnostic atUse(@Nullable Declaration declaration, Diagnostic diagnostic) {
        Declaration at = declaration;
        while (at != null && at.isStandard()) {
            Mentions.Mention use = mentions.first(at);
            if (use != null && !use.by().isStandard()) {
                return Diagnostic.error(
                                use.span(),
                                NameMessage.IN_STANDARD_CODE,
                                at.name(),
                                at.scope().name(),
                                diagnostic.text())
                        .withNote(diagnostic.span(), NameMessage.NEEDED_HERE);
            }
            at = use == null ? null : use.by();
        }
        return null;
    }
}
