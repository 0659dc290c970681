package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Message;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Where the code that is being checked stands: its scope, its declaration and its open blocks. */
final class Context {
    final Checker checker;
    final Scope scope;

    /** Null for a class header or an alias. */
    final @Nullable Declaration declaration;

    /** Set in a method or constructor, and in its defaults. */
    @Nullable
    Local self;

    boolean usesSelf;

    /** In the arguments of a Java constructor, where the object may not be used yet. */
    boolean isBeforeSuper;

    /** In the value of a Const, which must fold even where folding is otherwise avoided. */
    boolean needsConstant;

    /** A statement here has a fault, and may have been meant as the Return. */
    boolean hasBrokenStatement;

    /** How many errors this code has had so far. */
    int faults;

    @Nullable
    Label innermostLoop;

    private final Map<String, LocalSymbol> locals = new HashMap<>();
    private final List<LocalSymbol> open = new ArrayList<>();
    private final List<LocalSymbol> ended = new ArrayList<>();
    private int depth;

    Context(Scope scope, @Nullable Declaration declaration) {
        this.checker = scope.checker;
        this.scope = scope;
        this.declaration = declaration;
    }

    ModuleSymbol module() {
        return scope.module();
    }

    @Nullable
    ClassSymbol enclosingClass() {
        return scope instanceof ClassSymbol owner ? owner : null;
    }

    boolean isStrict() {
        return module().isStrict();
    }

    /** Whether this code is held to the letter of the manual. */
    boolean isPedantic() {
        return checker.options.pedantic() && !module().isStandard();
    }

    Primitive floatType() {
        return checker.floatType;
    }

    void enterBlock() {
        depth++;
    }

    void leaveBlock() {
        depth--;
        while (!open.isEmpty() && open.get(open.size() - 1).depth() > depth) {
            LocalSymbol local = open.remove(open.size() - 1);
            ended.add(local);
            if (local.hidden() == null) {
                locals.remove(local.name().text());
            } else {
                locals.put(local.name().text(), local.hidden());
            }
        }
    }

    Local declareVariable(Name name, Type type) {
        Local local = new Local(name.text(), type);
        declare(name, new Expr.GetLocal(local));
        return local;
    }

    void declare(Name name, Expr value) {
        LocalSymbol earlier = locals.get(name.text());
        if (earlier != null && earlier.depth() == depth && !Types.isBroken(value) && !Types.isBroken(earlier.value())) {
            report(Diagnostic.error(name.span(), NameMessage.DUPLICATE_NAME, name.text(), "block")
                    .withNote(earlier.name().span(), NameMessage.FIRST_DECLARED_HERE));
            if (earlier.name().span().line() == name.span().line()) {
                // In one list, the second is a slip for another name.
                declare(new Name(Name.MISSING, name.span()), Types.BROKEN);
            }
        }
        LocalSymbol local = new LocalSymbol(name, value, depth, earlier);
        locals.put(name.text(), local);
        open.add(local);
    }

    @Nullable
    LocalSymbol local(String name) {
        return locals.get(name);
    }

    Set<String> localNames() {
        return locals.keySet();
    }

    /** The latest local of that name whose block has ended. */
    @Nullable
    LocalSymbol endedLocal(String name) {
        for (int i = ended.size() - 1; i >= 0; i--) {
            if (ended.get(i).name().text().equals(name)) {
                return ended.get(i);
            }
        }
        return null;
    }

    /** Records that this code names a declaration, which is thereby reached. */
    void mention(Declaration named, Span span) {
        checker.reach.mention(declaration, named, span);
    }

    Expr report(Diagnostic diagnostic) {
        faults += diagnostic.severity() == Severity.ERROR ? 1 : 0;
        checker.reporter.report(scope, declaration, diagnostic);
        return Types.BROKEN;
    }

    /** Reports only the first fault of this declaration that has the given cause. */
    Expr reportOnce(Object cause, Diagnostic diagnostic) {
        if (checker.reporter.isFirst(declaration == null ? scope : declaration, cause)) {
            return report(diagnostic);
        }
        faults++;
        return Types.BROKEN;
    }

    Expr error(Span span, Message message, Object... arguments) {
        return report(Diagnostic.error(span, message, arguments));
    }
}
