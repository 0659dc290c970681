package org.monkeyc.ir.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;

/** Prints the expressions of one function, and the statements that can stand inside them. */
final class ExprPrinter {
    private static final List<String> BINARY_SIGNS =
            List.of("+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "==", "!=", "<", "<=", ">", ">=", "&&", "||");
    private static final String UNARY_SIGNS = "-~!";

    private final StringBuilder out;
    private final Map<Local, String> names = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    ExprPrinter(StringBuilder out) {
        this.out = out;
    }

    static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String nameOf(Type type) {
        if (type instanceof ArrayType array) {
            return nameOf(array.element()) + "[]";
        }
        return type instanceof Primitive primitive ? lowerCase(primitive) : type.toString();
    }

    void declaration(Local local) {
        out.append(nameOf(local)).append(": ").append(nameOf(local.type()));
    }

    void step(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            out.append("var ");
            declaration(declare.local());
            print(" = ", declare.value());
        } else if (statement instanceof Stmt.SetLocal set) {
            print(nameOf(set.local()) + " = ", set.value());
        } else if (statement instanceof Stmt.SetGlobal set) {
            print(set.field() + " = ", set.value());
        } else if (statement instanceof Stmt.SetField set) {
            print("", new Expr.GetField(set.object(), set.field(), 0));
            print(" = ", set.value());
        } else if (statement instanceof Stmt.SetElement set) {
            print("", new Expr.GetElement(set.array(), set.index(), 0));
            print(" = ", set.value());
        } else if (statement instanceof Stmt.Evaluate evaluate) {
            print("", evaluate.expr());
        } else {
            out.append("<misplaced ")
                    .append(statement.getClass().getSimpleName())
                    .append('>');
        }
    }

    void list(String before, List<? extends Expr> exprs, String after) {
        out.append(before);
        for (int i = 0; i < exprs.size(); i++) {
            print(i == 0 ? "" : ", ", exprs.get(i));
        }
        out.append(after);
    }

    void print(String before, Expr expr) {
        out.append(before);
        if (expr instanceof Expr.Constant constant) {
            constant(constant.value());
        } else if (expr instanceof Expr.GetLocal get) {
            out.append(nameOf(get.local()));
        } else if (expr instanceof Expr.GetGlobal get) {
            out.append(get.field());
        } else if (expr instanceof Expr.GetField get) {
            operand("", get.object());
            out.append('.').append(get.field().name());
        } else if (expr instanceof Expr.GetElement get) {
            operand("", get.sequence());
            list("[", List.of(get.index()), "]");
        } else if (expr instanceof Expr.Unary unary) {
            operand(String.valueOf(UNARY_SIGNS.charAt(unary.op().ordinal())), unary.operand());
        } else if (expr instanceof Expr.Binary binary) {
            operand("", binary.left());
            operand(" " + BINARY_SIGNS.get(binary.op().ordinal()) + " ", binary.right());
        } else if (expr instanceof Expr.Conditional choice) {
            operand("", choice.condition());
            operand(" ? ", choice.then());
            operand(" : ", choice.otherwise());
        } else if (expr instanceof Expr.Sequence sequence) {
            out.append("{ ");
            for (Stmt step : sequence.steps()) {
                step(step);
                out.append("; ");
            }
            list("", List.of(sequence.result()), " }");
        } else if (expr instanceof Expr.ArrayOf literal) {
            list(nameOf(literal.type()) + "{", literal.elements(), "}");
        } else {
            callLike(expr);
        }
    }

    private void callLike(Expr expr) {
        if (expr instanceof Expr.Call call) {
            Foreign foreign = call.function().foreign();
            call(foreign == null ? call.function().toString() : "foreign " + foreign.name(), call.arguments());
        } else if (expr instanceof Expr.CallSuper call) {
            call("super " + call.function(), call.arguments());
        } else if (expr instanceof Expr.New creation) {
            call("new " + creation.type(), creation.arguments());
        } else if (expr instanceof Expr.Concat concat) {
            call("concat", concat.parts());
        } else if (expr instanceof Expr.Convert convert) {
            call(nameOf(convert.type()), List.of(convert.operand()));
        } else if (expr instanceof Expr.CodeToString text) {
            call("code_to_string", List.of(text.code()));
        } else if (expr instanceof Expr.Cast cast) {
            call("cast " + cast.type(), List.of(cast.operand()));
        } else if (expr instanceof Expr.TryCast cast) {
            call("try_cast " + cast.type(), List.of(cast.operand()));
        } else if (expr instanceof Expr.InstanceOf test) {
            call("instance_of " + test.tested(), List.of(test.operand()));
        } else {
            onSequence(expr);
        }
    }

    private void onSequence(Expr expr) {
        if (expr instanceof Expr.Length length) {
            call("length", List.of(length.sequence()));
        } else if (expr instanceof Expr.NewArray creation) {
            call("new " + nameOf(creation.type()), List.of(creation.length()));
        } else if (expr instanceof Expr.Resize resize) {
            call("resize", List.of(resize.array(), resize.length()));
        } else {
            Expr.Slice slice = (Expr.Slice) expr;
            call("slice", List.of(slice.sequence(), slice.start(), slice.end()));
        }
    }

    private void call(String name, List<Expr> arguments) {
        list(name + "(", arguments, ")");
    }

    private void operand(String before, Expr expr) {
        boolean needsBrackets = expr instanceof Expr.Binary || expr instanceof Expr.Conditional;
        list(needsBrackets ? before + "(" : before, List.of(expr), needsBrackets ? ")" : "");
    }

    private void constant(@Nullable Object value) {
        if (!(value instanceof String text)) {
            out.append(value).append(value instanceof Long ? "L" : value instanceof Float ? "f" : "");
            return;
        }
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                out.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                out.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }

    /** Temporaries, and locals that repeat a name, are numbered. */
    private String nameOf(Local local) {
        String name = names.get(local);
        if (name == null) {
            int use = uses.merge(local.name(), 1, Integer::sum);
            name = use == 1 && !local.isTemporary() ? local.name() : local.name() + "%" + use;
            names.put(local, name);
        }
        return name;
    }
}
