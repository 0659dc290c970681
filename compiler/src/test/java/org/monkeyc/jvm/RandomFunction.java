package org.monkeyc.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Expr.Constant;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.UnaryOp;

/** Makes a function of one int, full of nested control flow, whose result depends on every statement that runs. */
final class RandomFunction {
    private static final ArrayType INTS = new ArrayType(Primitive.INT32);

    private final Random random;
    private final Field trail;
    private final Function thrown;
    private final List<Local> locals = new ArrayList<>();
    private final List<Label> loops = new ArrayList<>();

    private RandomFunction(Assembly assembly, long seed) {
        random = new Random(seed);
        trail = assembly.global("trail", Primitive.INT32);
        thrown = assembly.classWith("Oops", ClassType.THROWABLE, List.of(Stmt.Block.EMPTY))
                .get(0);
    }

    /** Defines {@code run(int)}, and {@code trail()} for a hash of what all runs have done. */
    static Assembly of(long seed) {
        Assembly assembly = new Assembly();
        RandomFunction maker = new RandomFunction(assembly, seed);
        Local parameter = new Local("n", Primitive.INT32);
        maker.locals.add(parameter);
        Stmt[] body = {maker.block(3), maker.block(3), maker.block(3), new Stmt.Return(maker.number(2), 1)};
        assembly.function("run", Primitive.INT32, List.of(parameter), body);
        assembly.function("trail", Primitive.INT32, List.of(), new Stmt.Return(new Expr.GetGlobal(maker.trail), 1));
        return assembly;
    }

    private Stmt.Block block(int depth) {
        int scope = locals.size();
        List<Stmt> statements = new ArrayList<>();
        for (int i = random.nextInt(5); i > 0; i--) {
            statements.add(depth == 0 || random.nextBoolean() ? step(2) : compound(depth - 1));
        }
        locals.subList(scope, locals.size()).clear();
        return new Stmt.Block(statements);
    }

    private Stmt step(int depth) {
        Expr value = number(depth);
        switch (random.nextInt(3)) {
            case 0 -> {
                locals.add(new Local("v", Primitive.INT32));
                return new Stmt.Declare(locals.get(locals.size() - 1), value, 1);
            }
            case 1 -> {
                return new Stmt.SetLocal(pick(locals), value, 1);
            }
            default -> {
                Expr shifted = Expr.Binary.of(BinaryOp.MULTIPLY, new Expr.GetGlobal(trail), Constant.of(31), 0);
                return new Stmt.SetGlobal(trail, Expr.Binary.of(BinaryOp.ADD, shifted, value, 0), 1);
            }
        }
    }

    private Stmt compound(int depth) {
        return switch (random.nextInt(6)) {
            case 0 -> new Stmt.If(condition(2), block(depth), block(depth), 1);
            case 1, 2 -> loop(depth);
            case 3 -> choice(depth);
            case 4 ->
                new Stmt.Try(block(depth), List.of(new Stmt.Catch(new Local("e", thrown.owner()), block(depth), 1)));
            default -> new Stmt.If(condition(1), Stmt.Block.of(jump()), Stmt.Block.EMPTY, 1);
        };
    }

    private Stmt jump() {
        return switch (random.nextInt(loops.isEmpty() ? 2 : 6)) {
            case 0 -> new Stmt.Return(number(1), 1);
            case 1 -> new Stmt.Throw(new Expr.New(thrown, List.of(), 1), 1);
            case 2, 3 -> new Stmt.Break(pick(loops), 1);
            default -> new Stmt.Continue(pick(loops), 1);
        };
    }

    private Stmt loop(int depth) {
        Label label = new Label();
        Expr.GetLocal index = new Expr.GetLocal(new Local("i", Primitive.INT32));
        loops.add(label);
        Stmt.Block body = block(depth);
        loops.remove(label);
        Stmt step = new Stmt.SetLocal(index.local(), Expr.Binary.of(BinaryOp.ADD, index, Constant.of(1), 0), 1);
        Expr test = Expr.Binary.of(BinaryOp.LESS, index, Constant.of(3), 0);
        return Stmt.Block.of(
                new Stmt.Declare(index.local(), Constant.of(0), 1),
                new Stmt.Loop(label, test, body, Stmt.Block.of(step), 1));
    }

    private Stmt choice(int depth) {
        boolean isText = random.nextBoolean();
        List<Constant> keys = new ArrayList<>();
        for (int key = 0; key < 12; key++) {
            keys.add(isText ? Constant.of(Integer.toString(key)) : Constant.of(key));
        }
        Collections.shuffle(keys, random);
        List<Stmt.Case> cases = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            cases.add(new Stmt.Case(keys.subList(3 * i, 3 * i + 1 + random.nextInt(3)), block(depth)));
        }
        Expr subject = Expr.Binary.of(BinaryOp.BIT_AND, number(1), Constant.of(15), 0);
        return new Stmt.Switch(isText ? new Expr.Convert(Primitive.STRING, subject) : subject, cases, block(depth), 1);
    }

    private Expr number(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> Constant.of(random.nextInt(300) - 20);
            case 1, 2 -> new Expr.GetLocal(pick(locals));
            case 3 -> new Expr.Conditional(Primitive.INT32, condition(depth - 1), number(depth - 1), number(depth - 1));
            case 4 -> sequence(depth - 1);
            case 5 -> {
                Expr array = new Expr.ArrayOf(INTS, List.of(number(depth - 1), number(0), number(depth - 1)));
                yield new Expr.GetElement(array, Constant.of(random.nextInt(3)), 0);
            }
            case 6 -> new Expr.Length(new Expr.Concat(List.of(text(depth - 1), text(0), text(depth - 1))));
            default -> {
                BinaryOp op = pick(List.of(BinaryOp.ADD, BinaryOp.SUBTRACT, BinaryOp.BIT_XOR));
                yield Expr.Binary.of(op, number(depth - 1), number(depth - 1), 0);
            }
        };
    }

    private Expr text(int depth) {
        return new Expr.Convert(Primitive.STRING, new Expr.Convert(Primitive.FLOAT64, number(depth)));
    }

    private Expr sequence(int depth) {
        int scope = locals.size();
        Expr sequence = new Expr.Sequence(List.of(step(depth), step(depth)), number(depth));
        locals.subList(scope, locals.size()).clear();
        return sequence;
    }

    private Expr condition(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 9)) {
            case 0 -> Constant.of(random.nextBoolean());
            case 5 -> new Expr.Unary(Primitive.BOOL, UnaryOp.NOT, condition(depth - 1));
            case 6 -> Expr.Binary.of(BinaryOp.AND, condition(depth - 1), condition(depth - 1), 0);
            case 7 -> Expr.Binary.of(BinaryOp.OR, condition(depth - 1), condition(depth - 1), 0);
            case 8 -> Expr.Binary.of(BinaryOp.EQUAL, condition(depth - 1), condition(depth - 1), 0);
            default -> Expr.Binary.of(BinaryOp.LESS, number(depth), number(depth), 0);
        };
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
