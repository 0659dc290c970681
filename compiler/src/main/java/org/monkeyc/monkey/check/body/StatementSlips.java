package org.monkeyc.monkey.check.body;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Synonyms;
import org.monkeyc.monkey.check.expression.Context;
import org.monkeyc.monkey.check.expression.Values;
import org.monkeyc.monkey.check.resolve.Lookup;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Recognises mistakes that still parse, but as other statements than were meant. */
final class StatementSlips {
    private StatementSlips() {}

    /** {@code Local ship Ship=other} reads as a declaration and then an assignment to a class. */
    static boolean lacksColon(Context context, StmtTree.Declare declare, StmtTree next) {
        DeclTree.Variable variable = declare.variable();
        if (!(variable.type() instanceof TypeTree.Omitted) || variable.value() != null || !isLeftOver(declare, next)) {
            return false;
        }
        ExprTree first = next instanceof StmtTree.Assign assign ? assign.target() : ((StmtTree.Evaluate) next).expr();
        return first instanceof ExprTree.Identifier name
                && !name.name().equals(variable.name().text())
                && Lookup.unqualified(context, new Name(name.name(), name.span())) instanceof ClassTemplate;
    }

    /** Whether only spaces part it from a faulty statement, of which it was probably meant to be the rest. */
    static boolean isLeftOver(StmtTree faulty, StmtTree next) {
        int gapStart = faulty.span().end();
        Span after = next.span();
        int gapEnd = after.start();
        if (!(next instanceof StmtTree.Evaluate || next instanceof StmtTree.Assign) || gapStart > gapEnd) {
            return false;
        }
        Span gap = new Span(after.file(), gapStart, gapEnd);
        return gap.line() == after.line() && gap.text().isBlank();
    }

    /** For a call of an unknown name: whether its arguments are better left unchecked. */
    static boolean wasNotMeantAsCall(Context context, ExprTree.Call call) {
        Name meant = meantAsLocal(call);
        if (meant != null) {
            context.declare(meant, Values.BROKEN);
            return true;
        }
        // In "a+b", the sign was not meant to start an argument.
        return !call.bracketed()
                && call.arguments().get(0).span().start()
                        == call.callee().span().end();
    }

    /** The variable of {@code Var x=1} or {@code Locl x}, which read as calls of an unknown function. */
    private static @Nullable Name meantAsLocal(ExprTree.Call call) {
        if (call.bracketed()
                || !(call.callee() instanceof ExprTree.Identifier word)
                || Synonyms.closest(word.name(), List.of("Local")) == null) {
            return null;
        }
        ExprTree first = call.arguments().get(0);
        while (first instanceof ExprTree.Binary binary) {
            first = binary.left();
        }
        first = first instanceof ExprTree.Call sized ? sized.callee() : first;
        first = first instanceof ExprTree.Index sized ? sized.target() : first;
        return first instanceof ExprTree.Identifier name ? new Name(name.name(), name.span()) : null;
    }
}
