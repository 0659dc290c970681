package org.monkeyc.opt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/**
 * Rapid type analysis: everything that some code may run or touch. An override counts once its class may have objects
 * and a method of its name and parameters is called. More code can be added at any time.
 */
final class Liveness extends Walker {
    final Set<Function> functions = new HashSet<>();
    final Set<Field> fields = new HashSet<>();
    final Set<ClassType> classes = new HashSet<>();

    private final Map<Function, FunctionDef> definitions;
    private final Map<ClassType, ClassDef> classDefinitions = new HashMap<>();
    private final Set<ClassType> constructed = new HashSet<>();
    private final Set<List<?>> called = new HashSet<>();
    private final Map<List<?>, List<Function>> awaitingCall = new HashMap<>();
    private final Deque<FunctionDef> unvisited = new ArrayDeque<>();

    Liveness(Program program, Map<Function, FunctionDef> definitions) {
        this.definitions = definitions;
        for (ClassDef definition : program.classes()) {
            classDefinitions.put(definition.type(), definition);
        }
        // The host may call any override of its own methods.
        for (Function foreign : program.foreigns().functions()) {
            call(foreign);
        }
        for (Field foreign : program.foreigns().fields()) {
            touch(foreign);
        }
    }

    void add(Function root) {
        call(root);
        drain();
    }

    void add(Stmt code) {
        visit(code);
        drain();
    }

    /** The host may use the exposed fields of a class, and make objects to put in them. */
    void addExposed(ClassDef owner) {
        boolean isSeen = false;
        for (Field field : owner.fields()) {
            if (field.isExposed()) {
                touch(field);
                isSeen |= !field.isStatic();
            }
        }
        for (FunctionDef definition : owner.functions()) {
            Function function = definition.function();
            if (isSeen && function.kind() == Function.Kind.CONSTRUCTOR) {
                add(function);
            }
        }
    }

    private void drain() {
        for (FunctionDef next = unvisited.poll(); next != null; next = unvisited.poll()) {
            if (next.body() != null) {
                visit(next.body());
            }
        }
    }

    @Override
    public void visit(Stmt statement) {
        for (Local local : Symbols.declared(statement)) {
            mention(local.type());
        }
        touch(Symbols.field(statement));
        call(Symbols.function(statement));
        visitChildren(statement);
    }

    @Override
    public void visit(Expr expr) {
        if (expr instanceof Expr.GetLocal) {
            return;
        }
        mention(Symbols.type(expr));
        touch(Symbols.field(expr));
        if (expr instanceof Expr.CallSuper call) {
            keep(call.function());
        } else {
            call(Symbols.function(expr));
        }
        visitChildren(expr);
    }

    private void call(@Nullable Function function) {
        if (function == null) {
            return;
        }
        keep(function);
        if (function.kind() == Function.Kind.METHOD && called.add(selectorOf(function))) {
            List<Function> overrides = awaitingCall.remove(selectorOf(function));
            for (Function override : overrides == null ? List.<Function>of() : overrides) {
                keep(override);
            }
        }
    }

    private void keep(Function function) {
        if (!functions.add(function)) {
            return;
        }
        mention(function.owner());
        mention(function.result());
        for (Type parameter : function.parameters()) {
            mention(parameter);
        }
        FunctionDef definition = definitions.get(function);
        if (definition != null) {
            unvisited.add(definition);
        }
        if (function.kind() == Function.Kind.CONSTRUCTOR && constructed.add(function.owner())) {
            keepCalledMethods(function.owner());
        }
    }

    private void keepCalledMethods(ClassType type) {
        ClassDef owner = classDefinitions.get(type);
        for (FunctionDef definition : owner == null ? List.<FunctionDef>of() : owner.functions()) {
            Function method = definition.function();
            if (method.kind() != Function.Kind.METHOD) {
                continue;
            }
            List<?> selector = selectorOf(method);
            if (called.contains(selector)) {
                keep(method);
            } else {
                List<Function> waiting = awaitingCall.get(selector);
                if (waiting == null) {
                    waiting = new ArrayList<>();
                    awaitingCall.put(selector, waiting);
                }
                waiting.add(method);
            }
        }
    }

    private static List<?> selectorOf(Function method) {
        return List.of(method.name(), method.parameters());
    }

    private void touch(@Nullable Field field) {
        if (field != null && fields.add(field)) {
            mention(field.owner());
            mention(field.type());
        }
    }

    private void mention(Type type) {
        if (type instanceof ArrayType array) {
            mention(array.element());
        } else if (type instanceof ClassType named && classes.add(named)) {
            if (named.base() != null) {
                mention(named.base());
            }
            for (ClassType implemented : named.interfaces()) {
                mention(implemented);
            }
        }
    }
}
