package org.monkeyc.monkey.check;

import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Storage;

/** A Const, Global or Field. */
final class Variable extends Declaration implements Symbol {
    final DeclTree.Variable tree;
    private @Nullable Type type;
    private @Nullable Field field;
    private @Nullable Expr value;
    private boolean isChecking;

    Variable(Scope scope, DeclTree.Variable tree) {
        super(scope);
        this.tree = tree;
    }

    @Override
    DeclTree tree() {
        return tree;
    }

    /** Whether its value is known at compile time. */
    boolean isConst() {
        return isReadOnly() && !isExtern();
    }

    boolean isReadOnly() {
        return tree.storage() == Storage.CONST;
    }

    /** An extern Const is read from Java like a Global. */
    boolean isGlobal() {
        return !isField() && !isConst();
    }

    boolean isField() {
        return tree.storage() == Storage.FIELD;
    }

    boolean isExtern() {
        return tree.modifiers().isExtern() && !hasInitialiser();
    }

    boolean hasInitialiser() {
        return tree.value() != null;
    }

    Type type() {
        if (type == null) {
            type = tree.type() == null
                    ? Types.settle(value().type())
                    : Initialisers.declaredType(new Context(scope, this), tree);
        }
        return type;
    }

    /** The IR variable of a Global or Field. */
    Field field() {
        if (field == null) {
            Type resolved = type();
            field = new Field(
                    scope.holder(), name(), resolved, !isField(), span(), isExtern() ? Foreigns.of(tree) : null);
        }
        return field;
    }

    boolean hasField() {
        return field != null;
    }

    /** The initial value, which for a Const is a constant. */
    Expr value() {
        if (value == null) {
            if (isChecking) {
                scope.checker.reporter.report(scope, Diagnostic.error(span(), NameMessage.DEFINED_BY_ITSELF, name()));
                return Types.BROKEN;
            }
            isChecking = true;
            Context context = new Context(scope, this);
            Expr checked = Initialisers.valueOf(context, tree, tree.type() == null ? null : type());
            value = checked;
            isChecking = false;
            return checked;
        }
        return value;
    }

    /** The initial value, of a proper type even if it was declared as {@code :=Null} or {@code :=[]}. */
    Expr settledValue() {
        return Conversions.settled(new Context(scope, this), value());
    }

    @Override
    void check() {
        if (isExtern()) {
            scope.checker.foreigns.add(field());
            return;
        }
        value();
        if (!isConst()) {
            field();
        }
    }
}
