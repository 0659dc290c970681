package org.monkeyc.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Expr.Constant;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.UnaryOp;

/** Generated code and constant folding must agree on every operator, at the edges of every type. */
class OperatorTest {
    private static final List<List<Constant>> VALUES = List.of(
            List.of(Constant.of(0), Constant.of(-1), Constant.of(33), Constant.of(Integer.MIN_VALUE)),
            List.of(Constant.of(0L), Constant.of(1L), Constant.of(-7L), Constant.of(Long.MAX_VALUE)),
            List.of(Constant.of(0f), Constant.of(-0f), Constant.of(2f), Constant.of(1e20f), Constant.of(Float.NaN)),
            List.of(Constant.of(1d), Constant.of(-0d), Constant.of(-2.5), Constant.of(Double.NaN)),
            List.of(Constant.of(""), Constant.of("a"), Constant.of("ab")),
            List.of(Constant.TRUE, Constant.FALSE));

    private final Assembly assembly = new Assembly();
    private final Map<String, Object> expected = new LinkedHashMap<>();

    @Test
    void binaryOperators() throws ReflectiveOperationException {
        for (List<Constant> values : VALUES) {
            for (BinaryOp op : operatorsOn((Primitive) values.get(0).type())) {
                boolean isShift = op == BinaryOp.SHIFT_LEFT || op == BinaryOp.SHIFT_RIGHT;
                for (Constant left : values) {
                    for (Constant right : isShift ? VALUES.get(0) : values) {
                        expect(Expr.Binary.of(op, left, right, 1), Folding.binary(op, left, right));
                    }
                }
            }
        }
        check();
    }

    @Test
    void unaryOperatorsAndConversions() throws ReflectiveOperationException {
        List<List<Constant>> numbers = VALUES.subList(0, 4);
        for (List<Constant> values : numbers) {
            for (Constant value : values) {
                UnaryOp second = ((Primitive) value.type()).isInteger() ? UnaryOp.COMPLEMENT : UnaryOp.NEGATE;
                for (UnaryOp op : List.of(UnaryOp.NEGATE, second)) {
                    expect(new Expr.Unary(value.type(), op, value), Folding.unary(op, value));
                }
                for (List<Constant> others : VALUES.subList(0, 5)) {
                    Primitive type = (Primitive) others.get(0).type();
                    expect(new Expr.Convert(type, value), Folding.convert(type, value));
                }
            }
        }
        check();
    }

    private static List<BinaryOp> operatorsOn(Primitive type) {
        List<BinaryOp> all = List.of(BinaryOp.values());
        if (type == Primitive.BOOL) {
            return List.of(BinaryOp.EQUAL, BinaryOp.NOT_EQUAL, BinaryOp.AND, BinaryOp.OR);
        }
        BinaryOp last = type.isInteger() ? BinaryOp.BIT_XOR : BinaryOp.REMAINDER;
        return all.stream()
                .filter(op -> op.isComparison() || (type != Primitive.STRING && op.compareTo(last) <= 0))
                .toList();
    }

    private void expect(Expr expr, @Nullable Constant folded) {
        String name = "f" + expected.size();
        assembly.function(name, expr.type(), List.of(), new Stmt.Return(expr, 1));
        expected.put(name, folded == null ? ArithmeticException.class : Objects.requireNonNull(folded.value()));
        if (folded != null && expr instanceof Expr.Binary && expr.type() == Primitive.BOOL) {
            // A negation takes the opposite jump, which NaN must survive too.
            expect(new Expr.Unary(Primitive.BOOL, UnaryOp.NOT, expr), Folding.unary(UnaryOp.NOT, folded));
        }
    }

    private void check() throws ReflectiveOperationException {
        Assembly.Loaded program = assembly.load(Backend.JIT_LIMIT);
        Map<String, Object> actual = new LinkedHashMap<>();
        for (String name : expected.keySet()) {
            actual.put(name, program.call(name));
        }
        assertThat(actual).isEqualTo(expected);
    }
}
