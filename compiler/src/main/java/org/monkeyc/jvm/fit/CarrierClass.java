package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/**
 * A class of the back end's own, whose objects only carry values from one method to another. It is a chain of classes
 * where one would have too many fields. Its fields start as the JVM's zeros, so each must be set before it is read.
 */
final class CarrierClass {
    /** A field takes at most two entries of its class's constant pool. */
    private static final int FIELDS_PER_CLASS = Limits.POOL_ENTRIES / 4;

    private final List<ClassDef> classes = new ArrayList<>();
    private final Function constructor;
    private int fieldCount;

    /** The number of fields that are then added may exceed {@code expectedFields} by some thousands. */
    CarrierClass(Function user, String role, int expectedFields) {
        Span span = user.owner().span();
        Function inherited = Function.foreignConstructor(ClassType.OBJECT, List.of(), ClassType.BUILT_IN);
        for (int i = 0; i <= expectedFields / FIELDS_PER_CLASS; i++) {
            String name = user.name() + "_" + role;
            ClassType type = new ClassType(
                    ClassType.Kind.CLASS, user.owner().module(), name, inherited.owner(), List.of(), span, null);
            Function own = new Function(Function.Kind.CONSTRUCTOR, type, "New", List.of(), Primitive.VOID, span, null);
            Stmt.Block body = Stmt.Block.of(new Stmt.Construct(inherited, List.of(), 0));
            FunctionDef definition = new FunctionDef(own, List.of(Local.temporary(type)), body);
            classes.add(new ClassDef(type, new ArrayList<>(), List.of(definition)));
            inherited = own;
        }
        constructor = inherited;
    }

    ClassType type() {
        return constructor.owner();
    }

    Expr create() {
        return new Expr.New(constructor, List.of(), 0);
    }

    Field addField(String name, Type type) {
        ClassDef owner = classes.get(fieldCount++ % classes.size());
        Field field = new Field(owner.type(), name, type, false, owner.type().span(), null);
        owner.fields().add(field);
        return field;
    }

    List<ClassDef> classes() {
        return classes;
    }
}
