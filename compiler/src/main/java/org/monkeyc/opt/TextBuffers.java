package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;

/** The runtime's {@code TextBuffer}, as foreign symbols. */
final class TextBuffers {
    private static final String CLASS = "org.monkeyc.runtime.TextBuffer";
    private static final Type HELD = ClassType.OBJECT;
    private static final Type INT = Primitive.INT32;
    private static final Type STRING = Primitive.STRING;

    private final ClassType buffer = new ClassType(
            ClassType.Kind.CLASS,
            "",
            "TextBuffer",
            ClassType.OBJECT,
            List.of(),
            ClassType.BUILT_IN,
            new Foreign(CLASS, ClassType.BUILT_IN));

    final Function hold = Function.foreignStatic(CLASS + ".hold", HELD, STRING);
    final Function read = Function.foreignStatic(CLASS + ".read", STRING, HELD);
    final Function length = Function.foreignStatic(CLASS + ".length", INT, HELD);
    final Function codeAt = Function.foreignStatic(CLASS + ".codeAt", INT, HELD, INT);
    final Function slice = Function.foreignStatic(CLASS + ".slice", STRING, HELD, INT, INT);
    final Function clear = Function.foreignStatic(CLASS + ".clear", HELD, HELD);
    final Function begin = Function.foreignStatic(CLASS + ".begin", INT, HELD);
    final Function append = Function.foreignStatic(CLASS + ".append", HELD, HELD, INT, STRING);
    final Function appendCharacter = Function.foreignStatic(CLASS + ".appendCharacter", HELD, HELD, INT, INT);
    final Function open = Function.foreignStatic(CLASS + ".open", buffer, HELD);
    final Function add = method("add", STRING);
    final Function addNumber = method("addNumber", INT);
    final Function addCode = method("addCode", INT);
    final Function addCharacter = method("addCharacter", INT);

    private Function method(String name, Type parameter) {
        Foreign foreign = new Foreign(name, ClassType.BUILT_IN);
        return new Function(
                Function.Kind.METHOD, buffer, name, List.of(parameter), buffer, ClassType.BUILT_IN, foreign);
    }

    static Expr call(Function function, Expr... arguments) {
        return new Expr.Call(function, List.of(arguments), 0);
    }

    Program.Symbols addedTo(Program.Symbols foreigns) {
        List<ClassType> classes = new ArrayList<>(foreigns.classes());
        classes.add(buffer);
        List<Function> functions = new ArrayList<>(foreigns.functions());
        functions.addAll(List.of(
                hold,
                read,
                length,
                codeAt,
                slice,
                clear,
                begin,
                append,
                appendCharacter,
                open,
                add,
                addNumber,
                addCode,
                addCharacter));
        return new Program.Symbols(classes, functions, foreigns.fields());
    }
}
