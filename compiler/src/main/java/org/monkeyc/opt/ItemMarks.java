package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;

/**
 * Adds a field to each class whose objects a standard collection is searched for. By marking its items there, the
 * collection knows that it lacks an object, or holds it just once. See {@link Intrinsic#HAS_MARKS}.
 */
final class ItemMarks extends Rewriter {
    /** By the class that asks. */
    private final Map<ClassType, Field> marks = new HashMap<>();

    private ItemMarks() {}

    static Program run(Program program) {
        Map<Type, ClassDef> classes = new LinkedHashMap<>();
        for (ClassDef definition : program.classes()) {
            classes.put(definition.type(), definition);
        }
        ItemMarks pass = new ItemMarks();
        Descendants descendants = new Descendants(program);
        for (ClassDef asker : program.classes()) {
            ClassDef item = classes.get(markedType(asker));
            if (item != null && !item.type().isInterface() && !isExposed(asker, item, descendants)) {
                Field mark = new Field(
                        item.type(),
                        "#mark",
                        Primitive.INT32,
                        false,
                        item.type().span(),
                        null);
                pass.marks.put(asker.type(), mark);
                List<Field> fields = new ArrayList<>(item.fields());
                fields.add(mark);
                classes.put(item.type(), new ClassDef(item.type(), fields, item.functions()));
            }
        }
        return pass.marks.isEmpty() ? program : pass.rewriteProgram(program.withClasses(List.copyOf(classes.values())));
    }

    private static @Nullable Type markedType(ClassDef owner) {
        boolean asks = false;
        Type marked = null;
        for (FunctionDef definition : owner.functions()) {
            asks |= definition.function().intrinsic() == Intrinsic.HAS_MARKS;
            if (definition.function().intrinsic() == Intrinsic.GET_MARK) {
                marked = definition.function().parameters().get(0);
            }
        }
        return asks ? marked : null;
    }

    /** Java code could see the new field. With threads, which expose the asker's globals, two could race for it. */
    private static boolean isExposed(ClassDef asker, ClassDef item, Descendants descendants) {
        List<ClassDef> owners = descendants.classesBelow(item.type());
        owners.add(item);
        owners.add(asker);
        for (ClassDef owner : owners) {
            for (Field field : owner.fields()) {
                if (field.isExposed()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public FunctionDef rewrite(FunctionDef definition) {
        Intrinsic meaning = definition.function().intrinsic();
        Field mark = marks.get(definition.function().owner());
        if (mark == null
                || (meaning != Intrinsic.HAS_MARKS && meaning != Intrinsic.GET_MARK && meaning != Intrinsic.SET_MARK)) {
            return definition;
        }
        return new FunctionDef(definition.function(), definition.parameters(), body(definition, meaning, mark));
    }

    private static Stmt.Block body(FunctionDef definition, Intrinsic meaning, Field mark) {
        if (meaning == Intrinsic.HAS_MARKS) {
            return Stmt.Block.of(new Stmt.Return(Expr.Constant.TRUE, 0));
        }
        Expr item = new Expr.GetLocal(definition.parameters().get(0));
        if (meaning == Intrinsic.SET_MARK) {
            Expr value = new Expr.GetLocal(definition.parameters().get(1));
            return Stmt.Block.of(new Stmt.SetField(item, mark, value, 0));
        }
        Expr isNull = Expr.Binary.of(BinaryOp.EQUAL, item, Expr.zero(item.type()), 0);
        Stmt.Block marked = Stmt.Block.of(new Stmt.Return(new Expr.GetField(item, mark, 0), 0));
        return Stmt.Block.of(new Stmt.If(isNull, Objects.requireNonNull(definition.body()), marked, 0));
    }
}
