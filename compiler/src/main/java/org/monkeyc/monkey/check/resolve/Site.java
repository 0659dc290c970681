package org.monkeyc.monkey.check.resolve;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** A place in the program from which names are looked up, and at which faults are reported. */
public class Site {
    private final Environment environment;
    private final Scope scope;
    private final @Nullable Declaration declaration;
    private final Locals locals = new Locals();
    private int faults;

    /** The declaration is null for a class header or an alias. */
    public Site(Environment environment, Scope scope, @Nullable Declaration declaration) {
        this.environment = environment;
        this.scope = scope;
        this.declaration = declaration;
    }

    public final Environment environment() {
        return environment;
    }

    public final Members members() {
        return environment.members();
    }

    public final ModuleTable modules() {
        return environment.modules();
    }

    public final Listener listener() {
        return environment.listener();
    }

    /** Null unless the type is a class or an interface. */
    public final @Nullable ClassSymbol classOf(Type type) {
        return environment.classes().of(type);
    }

    public final Primitive floatType() {
        return environment.floatType();
    }

    public final Scope scope() {
        return scope;
    }

    public final ModuleSymbol module() {
        return scope.module();
    }

    public final @Nullable ClassSymbol enclosingClass() {
        return scope instanceof ClassSymbol owner ? owner : null;
    }

    public final @Nullable Declaration declaration() {
        return declaration;
    }

    public final boolean isStrict() {
        return module().isStrict();
    }

    /** Whether this code is held to the letter of the manual. */
    public final boolean isPedantic() {
        return environment.options().pedantic() && !module().isStandard();
    }

    public final Locals locals() {
        return locals;
    }

    protected final LocalSymbol declareLocal(Name name, Type type) {
        LocalSymbol earlier = locals.inInnermostBlock(name.text());
        if (earlier != null && type != Types.ERROR && earlier.type() != Types.ERROR) {
            report(Diagnostic.error(name.span(), NameMessage.DUPLICATE_NAME, name.text(), "block")
                    .withNote(earlier.span(), NameMessage.FIRST_DECLARED_HERE));
            if (earlier.span().line() == name.span().line()) {
                // In one list, the second is a slip for another name.
                locals.add(new Name(Name.MISSING, name.span()), Types.ERROR);
            }
        }
        LocalSymbol local = locals.add(name, type);
        listener().declares(local);
        return local;
    }

    /** Tells the listener what a name was found to be. */
    public final void tellMeaning(Span name, Symbol found) {
        if (listener() == Listener.NONE) {
            return;
        }
        if (found instanceof Definition meant) {
            listener().refers(name, meant);
        } else if (found instanceof Overloads overloads) {
            listener().mayCall(name, overloads.routines());
        } else if (found instanceof TypeSymbol type && type.parameter() != null) {
            listener().refers(name, type.parameter());
        }
    }

    /** Records that this code names a declaration, which is thereby reached. */
    public final void mention(Declaration named, Span span) {
        environment.workList().mention(declaration, named, span);
    }

    public final void mentionWithOverloads(Routine named, Span span) {
        environment.workList().mentionWithOverloads(declaration, named, span);
    }

    /** How many errors this code has had so far. */
    public final int faults() {
        return faults;
    }

    /** Counts a fault that an earlier error explains. */
    public final void countFault() {
        faults++;
    }

    public final void report(Diagnostic diagnostic) {
        faults += diagnostic.severity() == Severity.ERROR ? 1 : 0;
        environment.reporter().report(scope, declaration, diagnostic);
    }

    public final void error(Span span, Message message, Object... arguments) {
        report(Diagnostic.error(span, message, arguments));
    }

    /** Reports only the first fault of this declaration that has the given cause. */
    public final void reportOnce(Object cause, Diagnostic diagnostic) {
        if (environment.reporter().isFirst(declaration == null ? scope : declaration, cause)) {
            report(diagnostic);
        } else {
            countFault();
        }
    }
}
