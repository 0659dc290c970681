package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/** The classes whose objects are nothing but a few fields that only the program can see. */
final class SmallClasses {
    /** More would not stay in registers. */
    private static final int MAX_FIELDS = 8;

    private final CallGraph graph;
    private final Map<Type, Optional<List<Field>>> known = new HashMap<>();

    SmallClasses(CallGraph graph) {
        this.graph = graph;
    }

    boolean isSmall(Type type) {
        return type instanceof ClassType
                && type != ClassType.OBJECT
                && find(type).isPresent();
    }

    /** Those of a small class, with the inherited ones first. */
    List<Field> fieldsOf(Type type) {
        return find(type).orElseThrow();
    }

    /** The constructor of a small class, if running it shows nowhere: it only sets fields to constants. */
    @Nullable
    Function blankOf(Type type) {
        for (FunctionDef definition : isSmall(type) ? membersOf(type).functions() : List.<FunctionDef>of()) {
            Function function = definition.function();
            if (function.kind() == Function.Kind.CONSTRUCTOR && onlySetsConstants(function)) {
                return function;
            }
        }
        return null;
    }

    private boolean onlySetsConstants(Function constructor) {
        Routine routine = graph.routineOf(constructor);
        if (routine == null || !constructor.parameters().isEmpty()) {
            return constructor.owner() == ClassType.OBJECT;
        }
        for (Stmt statement : routine.body().statements()) {
            boolean isHarmless = statement instanceof Stmt.Construct base
                    ? onlySetsConstants(base.constructor())
                    : statement instanceof Stmt.SetField set
                            && set.object() instanceof Expr.GetLocal
                            && set.value() instanceof Expr.Constant;
            if (!isHarmless) {
                return false;
            }
        }
        return true;
    }

    private ClassDef membersOf(Type type) {
        return Objects.requireNonNull(graph.definitionOf(type));
    }

    private Optional<List<Field>> find(Type type) {
        Optional<List<Field>> fields = known.get(type);
        if (fields == null) {
            fields = type == ClassType.OBJECT ? Optional.of(List.of()) : collect(graph.definitionOf(type));
            known.put(type, fields);
        }
        return fields;
    }

    private Optional<List<Field>> collect(@Nullable ClassDef definition) {
        ClassType base = definition == null ? null : definition.type().base();
        if (definition == null
                || base == null
                || definition.type().isInterface()
                || find(base).isEmpty()) {
            return Optional.empty();
        }
        List<Field> fields = new ArrayList<>(fieldsOf(base));
        for (Field field : definition.fields()) {
            if (field.isStatic()) {
                continue;
            }
            if (field.isExposed() || fields.size() == MAX_FIELDS) {
                return Optional.empty();
            }
            fields.add(field);
        }
        return Optional.of(fields);
    }
}
