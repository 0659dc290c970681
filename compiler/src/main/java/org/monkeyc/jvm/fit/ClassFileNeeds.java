package org.monkeyc.jvm.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.InlinedLine;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.jvm.link.Linkage;

/** What one function asks of the class file that holds it. */
final class ClassFileNeeds extends Walker {
    /** A reference, its name and type, both of their texts, and its class with its name. */
    private static final int MEMBER_ENTRIES = 6;

    /** A class with its name and descriptor, and the shared empty array if it is an array type. */
    private static final int TYPE_ENTRIES = 8;

    private final Linkage linkage;

    /** The most pool entries that each symbol or constant can take. */
    private final Map<Object, Integer> entries = new HashMap<>();

    private int firstLine = Integer.MAX_VALUE;
    private int lastLine;
    private boolean isPinned;

    ClassFileNeeds(FunctionDef function, Linkage linkage) {
        this.linkage = linkage;
        entries.put(function.function(), MEMBER_ENTRIES);
        for (Local parameter : function.parameters()) {
            add(parameter);
        }
        Stmt.Block body = function.body();
        if (body != null) {
            visit(body);
        }
        isPinned |= body == null || function.function().kind() == Function.Kind.CONSTRUCTOR;
    }

    Map<Object, Integer> entries() {
        return entries;
    }

    int firstLine() {
        return firstLine;
    }

    int lastLine() {
        return lastLine;
    }

    /** Whether the JVM allows this code only in its own class. */
    boolean isPinned() {
        return isPinned;
    }

    @Override
    public void visit(Stmt statement) {
        addLine(statement.line());
        for (Local local : Symbols.declared(statement)) {
            add(local);
        }
        add(Symbols.field(statement));
        add(Symbols.function(statement));
        if (statement instanceof Stmt.Throw raise) {
            entries.put(List.of(this, raise.line()), 2);
        } else if (statement instanceof Stmt.Switch choice) {
            for (Stmt.Case branch : choice.cases()) {
                for (Expr key : branch.keys()) {
                    visit(key);
                }
            }
        }
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        addLine(expr.line());
        add(Symbols.type(expr));
        add(Symbols.field(expr));
        add(Symbols.function(expr));
        isPinned |= expr instanceof Expr.CallSuper;
        if (expr instanceof Expr.Constant constant) {
            addConstant(constant.value());
        } else if (expr instanceof Expr.ArrayOf literal && Limits.isPacked(literal)) {
            entries.put(new Object(), textEntries(2 * literal.elements().size()));
            return;
        }
        visitChildren(expr);
    }

    private void addLine(int line) {
        if (line > 0 && line < InlinedLine.FIRST) {
            firstLine = Math.min(firstLine, line);
            lastLine = Math.max(lastLine, line);
        }
    }

    private void addConstant(@Nullable Object value) {
        if (value instanceof String text) {
            entries.put(text, textEntries(text.length()));
        } else if (value != null && !(value instanceof Integer number && number == number.shortValue())) {
            entries.put(value, 2);
        }
    }

    private static int textEntries(int length) {
        return length <= Limits.STRING_CHUNK ? 2 : TYPE_ENTRIES + 2 * (length / Limits.STRING_CHUNK + 1);
    }

    private void add(Local local) {
        entries.put(List.of(local.name()), 1);
        add(local.type());
    }

    private void add(Type type) {
        if (!(type instanceof Primitive)
                && entries.put(type, TYPE_ENTRIES) == null
                && type instanceof ArrayType array) {
            add(array.element());
        }
    }

    private void add(@Nullable Field field) {
        if (field == null) {
            return;
        }
        entries.put(field, MEMBER_ENTRIES);
        isPinned |= field.foreign() != null && linkage.memberOf(field).isProtected();
    }

    private void add(@Nullable Function function) {
        if (function == null) {
            return;
        }
        entries.put(function, MEMBER_ENTRIES);
        boolean isForeignCall = function.foreign() != null && function.kind() != Function.Kind.CONSTRUCTOR;
        isPinned |= isForeignCall && linkage.memberOf(function).isProtected();
    }
}
