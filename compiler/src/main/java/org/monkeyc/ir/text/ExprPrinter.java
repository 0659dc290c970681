package org.monkeyc.ir.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.ExprVisitor;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.StmtVisitor;
import org.monkeyc.ir.Type;

/** Prints the expressions of one function. */
final class ExprPrinter implements ExprVisitor {
    private static final List<String> BINARY_SIGNS =
            List.of("+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^", "==", "!=", "<", "<=", ">", ">=", "&&", "||");
    private static final String UNARY_SIGNS = "-~!";

    private final StringBuilder out;
    private final StmtVisitor steps;
    private final Map<Local, String> names = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();

    ExprPrinter(StringBuilder out, StmtVisitor steps) {
        this.steps = steps;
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

    void list(String before, List<? extends Expr> exprs, String after) {
        out.append(before);
        for (int i = 0; i < exprs.size(); i++) {
            print(i == 0 ? "" : ", ", exprs.get(i));
        }
        out.append(after);
    }

    void print(String before, Expr expr) {
        out.append(before);
        expr.accept(this);
    }

    @Override
    public void visitConstant(Expr.Constant constant) {
        constant(constant.value());
    }

    @Override
    public void visitGetLocal(Expr.GetLocal get) {
        out.append(nameOf(get.local()));
    }

    @Override
    public void visitGetGlobal(Expr.GetGlobal get) {
        out.append(get.field());
    }

    @Override
    public void visitGetField(Expr.GetField get) {
        operand("", get.object());
        out.append('.').append(get.field().name());
    }

    @Override
    public void visitGetElement(Expr.GetElement get) {
        operand("", get.sequence());
        list("[", List.of(get.index()), "]");
    }

    @Override
    public void visitLength(Expr.Length length) {
        call("length", List.of(length.sequence()));
    }

    @Override
    public void visitUnary(Expr.Unary unary) {
        operand(String.valueOf(UNARY_SIGNS.charAt(unary.op().ordinal())), unary.operand());
    }

    @Override
    public void visitBinary(Expr.Binary binary) {
        operand("", binary.left());
        operand(" " + BINARY_SIGNS.get(binary.op().ordinal()) + " ", binary.right());
    }

    @Override
    public void visitConcat(Expr.Concat concat) {
        call("concat", concat.parts());
    }

    @Override
    public void visitConvert(Expr.Convert convert) {
        call(nameOf(convert.type()), List.of(convert.operand()));
    }

    @Override
    public void visitCodeToString(Expr.CodeToString text) {
        call("code_to_string", List.of(text.code()));
    }

    @Override
    public void visitCast(Expr.Cast cast) {
        call("cast " + cast.type(), List.of(cast.operand()));
    }

    @Override
    public void visitTryCast(Expr.TryCast cast) {
        call("try_cast " + cast.type(), List.of(cast.operand()));
    }

    @Override
    public void visitInstanceOf(Expr.InstanceOf test) {
        call("instance_of " + test.tested(), List.of(test.operand()));
    }

    @Override
    public void visitCall(Expr.Call call) {
        Foreign foreign = call.function().foreign();
        call(foreign == null ? call.function().toString() : "foreign " + foreign.name(), call.arguments());
    }

    @Override
    public void visitCallSuper(Expr.CallSuper call) {
        call("super " + call.function(), call.arguments());
    }

    @Override
    public void visitNew(Expr.New creation) {
        call("new " + creation.type(), creation.arguments());
    }

    @Override
    public void visitNewArray(Expr.NewArray creation) {
        call("new " + nameOf(creation.type()), List.of(creation.length()));
    }

    @Override
    public void visitArrayOf(Expr.ArrayOf literal) {
        list(nameOf(literal.type()) + "{", literal.elements(), "}");
    }

    @Override
    public void visitResize(Expr.Resize resize) {
        call("resize", List.of(resize.array(), resize.length()));
    }

    @Override
    public void visitSlice(Expr.Slice slice) {
        call("slice", List.of(slice.sequence(), slice.start(), slice.end()));
    }

    @Override
    public void visitConditional(Expr.Conditional choice) {
        operand("", choice.condition());
        operand(" ? ", choice.then());
        operand(" : ", choice.otherwise());
    }

    @Override
    public void visitSequence(Expr.Sequence sequence) {
        out.append("{ ");
        for (Stmt step : sequence.steps()) {
            step.accept(steps);
            out.append("; ");
        }
        list("", List.of(sequence.result()), " }");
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
    String nameOf(Local local) {
        String name = names.get(local);
        if (name == null) {
            int use = uses.merge(local.name(), 1, Integer::sum);
            name = use == 1 && !local.isTemporary() ? local.name() : local.name() + "%" + use;
            names.put(local, name);
        }
        return name;
    }
}
