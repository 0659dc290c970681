package org.monkeyc.monkey.check.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;

/** Collects the Java methods and fields that the program uses, for the linker to check. */
public final class ForeignSymbols {
    private static final String TEXT = "org.monkeyc.runtime.Text.";

    private final Set<Function> functions = new LinkedHashSet<>();
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Function> textFunctions = new HashMap<>();

    public void add(Function function) {
        functions.add(function);
    }

    public void add(Field field) {
        fields.add(field);
    }

    /** A function of the runtime's string support. */
    public Function text(String name, Type result, List<Type> parameters) {
        String key = name + parameters.size();
        Function function = textFunctions.get(key);
        if (function == null) {
            function =
                    Intrinsics.markText(Function.foreignStatic(TEXT + name, result, parameters.toArray(new Type[0])));
            textFunctions.put(key, function);
            add(function);
        }
        return function;
    }

    /** Reads the number at the start of a string. */
    public Function parser(Primitive number) {
        String name = number == Primitive.INT32 ? "toInt" : number == Primitive.FLOAT32 ? "toFloat" : "toDouble";
        return text(name, number, List.of(Primitive.STRING));
    }

    /** All of them, with the extern ones among the reached classes. */
    public Program.Symbols with(List<ClassSymbol> reached) {
        List<ClassType> classes = new ArrayList<>();
        for (ClassSymbol candidate : reached) {
            if (candidate.isExtern()) {
                classes.add(candidate.type());
            }
        }
        return new Program.Symbols(classes, List.copyOf(functions), List.copyOf(fields));
    }
}
