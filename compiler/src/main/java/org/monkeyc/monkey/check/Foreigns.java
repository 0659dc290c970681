package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;

/** Collects the Java symbols that the program uses, for the linker to check. */
final class Foreigns {
    private static final String TEXT = "org.monkeyc.runtime.Text.";

    private final List<ClassType> classes = new ArrayList<>();
    private final Set<Function> functions = new LinkedHashSet<>();
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Function> textFunctions = new HashMap<>();

    static Foreign of(DeclTree declaration) {
        String symbol = declaration.modifiers().symbol();
        return new Foreign(
                symbol == null ? declaration.name().text() : symbol,
                declaration.name().span());
    }

    void add(ClassType type) {
        classes.add(type);
    }

    void add(Function function) {
        functions.add(function);
    }

    void add(Field field) {
        fields.add(field);
    }

    /** A function of the runtime's string support. */
    Function text(String name, Type result, List<Type> parameters) {
        String key = name + parameters.size();
        Function function = textFunctions.get(key);
        if (function == null) {
            function = Function.foreignStatic(TEXT + name, result, parameters.toArray(new Type[0]));
            textFunctions.put(key, function);
            add(function);
        }
        return function;
    }

    /** Reads the number at the start of a string. */
    Function parser(Primitive number) {
        String name = number == Primitive.INT32 ? "toInt" : number == Primitive.FLOAT32 ? "toFloat" : "toDouble";
        return text(name, number, List.of(Primitive.STRING));
    }

    Program.Symbols all() {
        return new Program.Symbols(List.copyOf(classes), List.copyOf(functions), List.copyOf(fields));
    }
}
