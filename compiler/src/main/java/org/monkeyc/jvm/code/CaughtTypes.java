package org.monkeyc.jvm.code;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.jvm.fit.ClassFilePlan;

/** The types that a program's handlers take. Any thread may ask; a program that never throws is never searched. */
public final class CaughtTypes {
    private final List<ClassFilePlan> units;
    private @Nullable Set<ClassType> caught;

    public CaughtTypes(List<ClassFilePlan> units) {
        this.units = units;
    }

    /** Whether any handler might take an object whose static type is {@code thrown}. */
    synchronized boolean mayCatch(Type thrown) {
        if (caught == null) {
            caught = search();
        }
        for (ClassType type : caught) {
            if (thrown.isSubtypeOf(type) || type.isSubtypeOf(thrown)) {
                return true;
            }
        }
        return false;
    }

    private Set<ClassType> search() {
        Set<ClassType> found = new HashSet<>();
        Walker finder = new Walker() {
            @Override
            public void visit(Stmt statement) {
                if (statement instanceof Stmt.Try attempt) {
                    for (Stmt.Catch handler : attempt.handlers()) {
                        found.add((ClassType) handler.local().type());
                    }
                }
                visitChildren(statement);
            }

            @Override
            public void visit(Expr expr) {
                // No expression holds a handler.
            }
        };
        for (ClassFilePlan unit : units) {
            for (FunctionDef function : unit.functions()) {
                Stmt.Block body = function.body();
                if (body != null) {
                    finder.visit(body);
                }
            }
        }
        return found;
    }
}
