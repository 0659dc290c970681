package org.monkeyc.ir.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;

/** Checks a program's declarations, and then each function's code. */
public final class Verifier {
    private final Set<Object> symbols = new HashSet<>(List.of(ClassType.OBJECT, ClassType.THROWABLE));

    private Verifier() {}

    /**
     * Returns quietly if the program is sound.
     *
     * @throws IllegalStateException naming the first broken rule, with its function and source line
     */
    public static void verify(Program program) {
        Verifier verifier = new Verifier();
        verifier.symbols.addAll(program.foreigns().classes());
        verifier.symbols.addAll(program.foreigns().functions());
        verifier.symbols.addAll(program.foreigns().fields());
        for (ClassDef definition : program.classes()) {
            verifier.define(definition);
        }
        verifier.checkEntry(program.initialiser());
        Function main = program.main();
        if (main != null) {
            verifier.checkEntry(main);
        }
        for (ClassDef definition : program.classes()) {
            verifier.check(definition);
        }
    }

    /** Whether a symbol, or each class in a type, is defined by the program or listed among its foreigns. */
    boolean knows(Object symbol) {
        return symbol instanceof ArrayType array
                ? array.element() != Primitive.VOID && knows(array.element())
                : symbol instanceof Primitive || symbols.contains(symbol);
    }

    private void define(ClassDef definition) {
        ClassType type = definition.type();
        require(type.foreign() == null && symbols.add(type), type, "is foreign or is defined twice");
        for (Field field : definition.fields()) {
            require(field.owner() == type && field.foreign() == null, field, "does not belong to " + type);
            require(symbols.add(field), field, "is defined twice");
        }
        for (FunctionDef member : definition.functions()) {
            Function function = member.function();
            require(function.owner() == type && function.foreign() == null, function, "does not belong to " + type);
            require(symbols.add(function), function, "is defined twice");
        }
    }

    private void checkEntry(Function entry) {
        boolean isPlain =
                entry.kind() == Function.Kind.STATIC && entry.parameters().isEmpty();
        require(isPlain && knows(entry), entry, "is not a defined static function without parameters");
    }

    private void check(ClassDef definition) {
        ClassType type = definition.type();
        ClassType base = type.base();
        require(base != null && knows(base) && !base.isInterface(), type, "has no known class as its base");
        for (ClassType implemented : type.interfaces()) {
            require(knows(implemented) && implemented.isInterface(), type, "implements no known interface");
        }
        boolean hasObjects = !type.isInterface() && type.kind() != ClassType.Kind.MODULE;
        for (Field field : definition.fields()) {
            require(field.type() != Primitive.VOID && knows(field.type()), field, "has a void or unknown type");
            require(field.isStatic() || hasObjects, field, "needs a class as its owner");
        }
        Set<List<Object>> methods = new HashSet<>();
        for (FunctionDef member : definition.functions()) {
            Function function = member.function();
            if (function.kind() == Function.Kind.METHOD) {
                boolean isNew = methods.add(List.of(function.name(), function.parameters(), function.result()));
                require(isNew, function, "has the signature of another method of its class");
            }
            require(function.kind() != Function.Kind.CONSTRUCTOR || hasObjects, function, "needs a class as its owner");
            checkSignature(member);
            new StatementRules(this, member).check();
        }
    }

    private void checkSignature(FunctionDef definition) {
        Function function = definition.function();
        List<Type> wanted = new ArrayList<>(function.parameters());
        if (function.kind() != Function.Kind.STATIC) {
            wanted.add(0, function.owner());
        }
        List<Type> declared = new ArrayList<>();
        for (Local parameter : definition.parameters()) {
            declared.add(parameter.type());
        }
        require(declared.equals(wanted), function, "has locals " + declared + " for the parameters " + wanted);
        require(knows(function.result()), function, "has an unknown result type");
        require(definition.body() != null || function.kind() == Function.Kind.METHOD, function, "has no body");
    }

    private static void require(boolean holds, Object symbol, String fault) {
        if (!holds) {
            throw new IllegalStateException("invalid IR: " + symbol + " " + fault);
        }
    }
}
