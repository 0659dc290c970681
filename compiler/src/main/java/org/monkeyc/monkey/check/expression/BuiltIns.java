package org.monkeyc.monkey.check.expression;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.resolve.UnknownNames;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Signature.Parameter;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.Name;

/** The methods of strings and arrays. Most are calls of the runtime function of the same name. */
public final class BuiltIns {
    private static final Type INT = Primitive.INT32;
    private static final Type STRING = Primitive.STRING;
    private static final Parameter TEXT = new Parameter("text", STRING, false);
    private static final Signature LENGTH = new Signature("Length", List.of(), INT, null, true);

    private static final List<Signature> STRING_FUNCTIONS = List.of(
            form("FromChar", STRING, new Parameter("code", INT, false)),
            form("FromChars", STRING, new Parameter("codes", new ArrayType(INT), false)));

    private static final List<Signature> STRING_MEMBERS = List.of(
            LENGTH,
            form("Compare", INT, new Parameter("other", STRING, false)),
            form("Find", INT, TEXT, new Parameter("start", INT, true)),
            form("FindLast", INT, TEXT),
            form("FindLast", INT, TEXT, new Parameter("start", INT, false)),
            form("Contains", Primitive.BOOL, TEXT),
            form("StartsWith", Primitive.BOOL, TEXT),
            form("EndsWith", Primitive.BOOL, TEXT),
            form("Trim", STRING),
            form("ToLower", STRING),
            form("ToUpper", STRING),
            form("Replace", STRING, new Parameter("old", STRING, false), new Parameter("with", STRING, false)),
            form("Split", new ArrayType(STRING), new Parameter("separator", STRING, false)),
            form("Join", STRING, new Parameter("parts", new ArrayType(STRING), false)),
            form("ToChars", new ArrayType(INT)),
            STRING_FUNCTIONS.get(0),
            STRING_FUNCTIONS.get(1));

    private BuiltIns() {}

    private static Signature form(String name, Type result, Parameter... parameters) {
        return new Signature(name, List.of(parameters), result, null, false);
    }

    /** The members of a type that is no class. Without an object, they are named through the type. */
    public static List<Signature> membersOf(Type type, boolean hasObject) {
        if (type == STRING) {
            return hasObject ? STRING_MEMBERS : STRING_FUNCTIONS;
        }
        return type instanceof ArrayType && hasObject
                ? List.of(LENGTH, form("Resize", type, new Parameter("length", INT, false)))
                : List.of();
    }

    static Meaning member(Context context, Type type, @Nullable Expr receiver, Name name) {
        List<Signature> members = membersOf(type, receiver != null);
        List<Signature> forms = new ArrayList<>(2);
        for (Signature member : members) {
            if (member.name().equals(name.text())) {
                forms.add(member);
            }
        }
        if (!forms.isEmpty()) {
            context.listener().callsBuiltIn(name.span(), type, forms);
            return new Meaning.OfBuiltIn(receiver, forms, name);
        }
        List<String> names = new ArrayList<>();
        for (Signature member : members) {
            names.add(member.name());
        }
        Diagnostic unknown =
                Diagnostic.error(name.span(), NameMessage.UNKNOWN_MEMBER, name.text(), Types.describe(type));
        context.report(UnknownNames.withSpelling(unknown, name, names));
        return Meaning.Value.BROKEN;
    }

    static Expr call(Context context, Meaning.OfBuiltIn callee, Signature form, Arguments arguments) {
        boolean isFunction = form.name().startsWith("FromChar");
        List<Expr> values = new ArrayList<>(3);
        if (!isFunction && callee.receiver() != null) {
            values.add(callee.receiver());
        }
        for (int i = 0; i < form.parameters().size(); i++) {
            Type type = form.parameters().get(i).type();
            values.add(
                    arguments.isGiven(i)
                            ? Conversions.coerce(
                                    context,
                                    arguments.values().get(i),
                                    type,
                                    arguments.spans().get(i))
                            : Expr.zero(type));
        }
        if (arguments.anyBroken()) {
            return Values.BROKEN;
        }
        int line = callee.name().span().line();
        Expr result =
                switch (form.name()) {
                    case "Length" -> new Expr.Length(values.get(0));
                    case "Resize" -> new Expr.Resize(values.get(0), values.get(1), line);
                    case "FromChar" -> new Expr.CodeToString(values.get(0));
                    default -> runtimeCall(context, form, values, line);
                };
        return isFunction ? Values.after(callee.receiver(), result) : result;
    }

    private static Expr runtimeCall(Context context, Signature form, List<Expr> values, int line) {
        List<Type> types = form.types();
        if (values.size() > types.size()) {
            types.add(0, STRING);
        }
        String name = Character.toLowerCase(form.name().charAt(0)) + form.name().substring(1);
        return new Expr.Call(context.code().foreigns().text(name, form.result(), types), values, line);
    }
}
