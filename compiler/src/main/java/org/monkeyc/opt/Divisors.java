package org.monkeyc.opt;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Folding;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Turns {@code x / width} into {@code width=32 ? x / 32 : x / width} when 32 is the only number that the program
 * seems to give to {@code width}. Dividing by a constant is a multiplication. The test makes any guess safe, so this
 * works for fields, parameters and globals whenever they are assigned.
 */
final class Divisors extends RoutinePass {

    /** Zero stands for no guess, since no program means to divide by it. */
    private final Map<Object, Integer> guesses = new HashMap<>();

    private final Map<Local, Expr> declared = new HashMap<>();
    private final Set<Routine> searched = new HashSet<>();

    private Divisors(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        return new Divisors(graph).run();
    }

    @Override
    boolean mayChange(Routine routine) {
        return routine.has(Routine.Trait.VARIABLE_DIVISOR) && graph.frequency().mayRepeat(routine);
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        if (!(expr instanceof Expr.Binary division) || !Routine.hasVariableDivisor(division)) {
            return expr;
        }
        int guess = guess(division.right(), routine());
        if (guess == 0) {
            return expr;
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> operands = temporaries.saveAll(List.of(division.left(), division.right()));
        Expr constant = Expr.Constant.of(guess);
        return temporaries.before(new Expr.Conditional(
                division.type(),
                Expr.Binary.of(BinaryOp.EQUAL, operands.get(1), constant, 0),
                Expr.Binary.of(division.op(), operands.get(0), constant, division.line()),
                Expr.Binary.of(division.op(), operands.get(0), operands.get(1), division.line())));
    }

    private int guess(Expr expr, Routine in) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value() instanceof Number number ? number.intValue() : 0;
        }
        if (expr instanceof Expr.Binary binary && binary.type() == Primitive.INT32) {
            int left = guess(binary.left(), in);
            int right = left == 0 ? 0 : guess(binary.right(), in);
            Expr folded =
                    right == 0 ? null : Folding.binary(binary.op(), Expr.Constant.of(left), Expr.Constant.of(right));
            return folded == null ? 0 : guess(folded, in);
        }
        if (expr instanceof Expr.Length length) {
            return guess(length.sequence(), in);
        }
        if (expr instanceof Expr.NewArray array) {
            return guess(array.length(), in);
        }
        if (expr instanceof Expr.ArrayOf literal) {
            return literal.elements().size();
        }
        Object variable = expr instanceof Expr.GetLocal get ? get.local() : Symbols.field(expr);
        if (variable == null) {
            return 0;
        }
        // A variable that depends on itself, as a counter does, finds this zero.
        if (guesses.putIfAbsent(variable, 0) == null) {
            guesses.put(variable, variable instanceof Field field ? guess(field) : guess((Local) variable, in));
        }
        return guesses.getOrDefault(variable, 0);
    }

    private int guess(Field field) {
        Set<Integer> found = new HashSet<>();
        for (Routine.Store store : graph.storesTo(field)) {
            boolean clears = store.value() instanceof Expr.Constant && guess(store.value(), store.routine()) == 0;
            if (!clears) {
                found.add(guess(store.value(), store.routine()));
            }
        }
        return only(found);
    }

    private int guess(Local local, Routine in) {
        if (searched.add(in)) {
            new Declarations().visit(in.body());
        }
        Expr value = declared.get(local);
        int index = in.definition().parameters().indexOf(local);
        List<Routine.Site> sites = graph.allCallsOf(in.function());
        if (value != null) {
            return guess(value, in);
        }
        if (index < 0 || sites == null || in.function().kind() == Function.Kind.CONSTRUCTOR) {
            return 0;
        }
        Set<Integer> found = new HashSet<>();
        for (Routine.Site site : sites) {
            found.add(guess(site.arguments().get(index), site.caller()));
        }
        return only(found);
    }

    private static int only(Set<Integer> found) {
        return found.size() == 1 ? found.iterator().next() : 0;
    }

    /** Notes the value of each local, or zero for one that is assigned again. */
    private final class Declarations extends Walker {
        @Override
        public void visit(Stmt statement) {
            if (statement instanceof Stmt.Declare declare) {
                declared.put(declare.local(), declare.value());
            } else if (statement instanceof Stmt.SetLocal set) {
                declared.put(set.local(), Expr.Constant.of(0));
            }
            visitChildren(statement);
        }
    }
}
