package org.monkeyc.siblings.shoo;

import static org.monkeyc.siblings.shoo.ShooType.Basic.BOOL;
import static org.monkeyc.siblings.shoo.ShooType.Basic.FLOAT;
import static org.monkeyc.siblings.shoo.ShooType.Basic.INT;
import static org.monkeyc.siblings.shoo.ShooType.Basic.STRING;
import static org.monkeyc.siblings.shoo.ShooType.Basic.VOID;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Type;

/** The built-in functions, each with its place in the runtime, its result and its parameters. */
@SuppressWarnings("ImmutableEnumChecker") // The fields are never changed, though their types cannot say so.
enum Builtin {
    PRINT("Output.print", VOID, STRING),
    PRINTLN("Output.println", VOID, STRING),
    DIE("Output.die", VOID, STRING, INT),
    EXIT_SUCCESS("Output.exitSuccess", VOID),
    STR_OF_BOOL("Conversions.strOfBool", STRING, BOOL),
    STR_OF_FLOAT("Conversions.strOfFloat", STRING, FLOAT),
    STR_OF_INT("Conversions.strOfInt", STRING, INT),
    STRING_CONCAT("Conversions.stringConcat", STRING, STRING, STRING),
    STRING_EQUALS("Conversions.stringEquals", INT, STRING, STRING),
    INT_OF_FLOAT("Conversions.intOfFloat", INT, FLOAT),
    INT_OF_STR("Conversions.intOfStr", INT, STRING),
    FLOAT_OF_INT("Conversions.floatOfInt", FLOAT, INT),
    SCAN_LINE("Input.scanLine", STRING, INT),
    SCAN_CHAR("Input.scanChar", STRING),
    RAND_AUTOSEED("Chance.randAutoseed", VOID),
    RAND_AFTERSEED("Chance.randAfterseed", INT);

    final ShooType result;
    final List<ShooType> parameters;
    final Function function;
    private final String spelling = name().toLowerCase(Locale.ROOT);

    Builtin(String member, ShooType result, ShooType... parameters) {
        this.result = result;
        this.parameters = List.of(parameters);
        Type[] types = new Type[parameters.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = parameters[i].ir();
        }
        this.function = Function.foreignStatic("org.monkeyc.runtime.shoo." + member, result.ir(), types);
    }

    static @Nullable Builtin named(String name) {
        for (Builtin builtin : values()) {
            if (builtin.spelling.equals(name)) {
                return builtin;
            }
        }
        return null;
    }

    /** The one that turns a value of one type into the other. */
    static @Nullable Builtin converting(ShooType from, ShooType to) {
        for (Builtin builtin : values()) {
            if (builtin.spelling.contains("_of_") && builtin.result == to && builtin.parameters.get(0) == from) {
                return builtin;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
