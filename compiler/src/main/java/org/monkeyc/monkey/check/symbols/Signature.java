package org.monkeyc.monkey.check.symbols;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.source.Span;

/**
 * What a call needs to know of a routine or a built-in method.
 *
 * @param declaration null where there is no source worth showing: for a built-in, and in a standard module
 */
public record Signature(
        String name,
        List<Parameter> parameters,
        Type result,
        @Nullable Span declaration,
        boolean isProperty) {
    /** An optional parameter has a default. */
    public record Parameter(String name, Type type, boolean isOptional) {}

    /** For a routine whose fault has been reported: no call of it is wrong. */
    public static Signature broken(String name) {
        return new Signature(name, List.of(), Types.ERROR, null, true);
    }

    public boolean isBroken() {
        return declaration == null && result == Types.ERROR && parameters.isEmpty();
    }

    public boolean mentionsError() {
        for (Parameter parameter : parameters) {
            if (Types.hasUnknownPart(parameter.type())) {
                return true;
            }
        }
        return Types.hasUnknownPart(result);
    }

    public List<Type> types() {
        List<Type> types = new ArrayList<>(parameters.size());
        for (Parameter parameter : parameters) {
            types.add(parameter.type());
        }
        return types;
    }

    public boolean hasParametersOf(Signature other) {
        boolean areSame = parameters.size() == other.parameters.size();
        for (int i = 0; areSame && i < parameters.size(); i++) {
            areSame = parameters.get(i).type().equals(other.parameters.get(i).type());
        }
        return areSame;
    }

    public boolean matches(Signature other) {
        return result.equals(other.result) && hasParametersOf(other);
    }

    /** Whether that many arguments, with none skipped, are the right number. */
    public boolean accepts(int count) {
        for (int i = count; i < parameters.size(); i++) {
            if (!parameters.get(i).isOptional()) {
                return false;
            }
        }
        return count <= parameters.size() || isBroken();
    }

    /** As the user would declare it. */
    public String describe() {
        StringBuilder text = new StringBuilder(name);
        if (!name.startsWith("New ")) {
            text.append(':').append(result == Primitive.VOID ? "Void" : Types.describe(result));
        }
        text.append('(');
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            text.append(i == 0 ? "" : ", ").append(parameter.name()).append(':');
            text.append(Types.describe(parameter.type())).append(parameter.isOptional() ? "=..." : "");
        }
        return text.append(')').toString();
    }
}
