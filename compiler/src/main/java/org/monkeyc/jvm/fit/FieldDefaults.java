package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;

/**
 * Squares constructors with the JVM's zeros. A string or array field starts as null there, so it is set to empty unless
 * it is assigned before anything could see it. A first store of a zero that the JVM has already put there is dropped.
 */
public final class FieldDefaults {
    private final Map<Function, FunctionDef> constructors = new HashMap<>();
    private final Map<Function, Boolean> privateConstructors = new HashMap<>();

    private FieldDefaults() {}

    static List<ClassDef> apply(List<ClassDef> classes) {
        FieldDefaults pass = new FieldDefaults();
        for (ClassDef owner : classes) {
            for (FunctionDef function : owner.functions()) {
                if (function.function().kind() == Function.Kind.CONSTRUCTOR) {
                    pass.constructors.put(function.function(), function);
                }
            }
        }
        List<ClassDef> result = new ArrayList<>();
        for (ClassDef owner : classes) {
            List<FunctionDef> functions = new ArrayList<>();
            for (FunctionDef function : owner.functions()) {
                boolean isConstructor = function.function().kind() == Function.Kind.CONSTRUCTOR;
                functions.add(isConstructor ? pass.rewrite(owner, function) : function);
            }
            result.add(new ClassDef(owner.type(), owner.fields(), functions));
        }
        return result;
    }

    /** Whether this is what the JVM fills new objects and arrays with. */
    public static boolean isJvmZero(Expr expr) {
        return expr instanceof Expr.Constant constant
                && constant.type() != Primitive.STRING
                && Objects.equals(constant.value(), ((Expr.Constant) Expr.zero(constant.type())).value());
    }

    /** The statements of a body with its blocks dissolved, which is safe because each local is declared once. */
    static List<Stmt> flatten(@Nullable Stmt statement, List<Stmt> into) {
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                flatten(inner, into);
            }
        } else if (statement != null) {
            into.add(statement);
        }
        return into;
    }

    static int indexOfConstruct(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i) instanceof Stmt.Construct) {
                return i;
            }
        }
        throw new IllegalArgumentException("a constructor runs no other");
    }

    private FunctionDef rewrite(ClassDef owner, FunctionDef constructor) {
        List<Stmt> statements = flatten(constructor.body(), new ArrayList<>());
        Stmt.Construct construct = (Stmt.Construct) statements.get(indexOfConstruct(statements));
        if (construct.constructor().owner() == owner.type()) {
            return constructor;
        }
        Local self = constructor.parameters().get(0);
        int unseen = privatePrefix(statements, self);
        Set<Field> assigned = new HashSet<>();
        List<Stmt> result = new ArrayList<>();
        for (Stmt statement : statements.subList(0, unseen)) {
            boolean isRedundant = statement instanceof Stmt.SetField set
                    && set.field().owner() == owner.type()
                    && assigned.add(set.field())
                    && isJvmZero(set.value());
            if (!isRedundant) {
                result.add(statement);
            }
        }
        // Here they come just before the object can first be seen.
        for (Field field : owner.fields()) {
            boolean needsEmpty = field.type() == Primitive.STRING || field.type() instanceof ArrayType;
            if (needsEmpty && !field.isStatic() && !assigned.contains(field)) {
                result.add(new Stmt.SetField(new Expr.GetLocal(self), field, Expr.zero(field.type()), 0));
            }
        }
        result.addAll(statements.subList(unseen, statements.size()));
        return new FunctionDef(constructor.function(), constructor.parameters(), new Stmt.Block(result));
    }

    /** How many statements run before anything could read a field of the new object. */
    private int privatePrefix(List<Stmt> statements, Local self) {
        int count = 0;
        while (count < statements.size() && isPrivate(statements.get(count), self)) {
            count++;
        }
        return count;
    }

    private boolean isPrivate(Stmt statement, Local self) {
        if (statement instanceof Stmt.SetField set) {
            return set.object() instanceof Expr.GetLocal get && get.local() == self && !mentions(set.value(), self);
        }
        if (statement instanceof Stmt.Declare declare) {
            return !mentions(declare.value(), self);
        }
        return statement instanceof Stmt.Construct construct && isPrivate(construct.constructor());
    }

    private boolean isPrivate(Function constructor) {
        FunctionDef definition = constructors.get(constructor);
        if (definition == null) {
            return constructor.owner() == ClassType.OBJECT || constructor.owner() == ClassType.THROWABLE;
        }
        if (!privateConstructors.containsKey(constructor)) {
            privateConstructors.put(constructor, false);
            List<Stmt> statements = flatten(definition.body(), new ArrayList<>());
            int unseen = privatePrefix(statements, definition.parameters().get(0));
            privateConstructors.put(constructor, unseen == statements.size());
        }
        return privateConstructors.getOrDefault(constructor, false);
    }

    private static boolean mentions(Expr expr, Local local) {
        return !(expr instanceof Expr.Constant)
                && LocalUses.in(expr).mentioned().contains(local);
    }
}
