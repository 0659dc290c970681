package org.monkeyc.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Expr.Constant;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;

class BackendTest {
    private final Assembly assembly = new Assembly();

    @Test
    void splittingChangesNoResult() throws ReflectiveOperationException {
        for (int seed = 0; seed < 100; seed++) {
            Assembly program = RandomFunction.of(seed);
            List<Object> whole = observe(program.load(Backend.JVM_LIMIT));
            for (int limit : List.of(20, 150, 600)) {
                assertThat(observe(program.load(limit)))
                        .as("seed %d, limit %d", seed, limit)
                        .isEqualTo(whole);
            }
        }
    }

    @Test
    void constructorsOfOneSignatureStayApart() throws ReflectiveOperationException {
        Field made = assembly.global("made", Primitive.INT32);
        List<Stmt> bodies = List.of(
                new Stmt.SetGlobal(made, Constant.of(1), 1),
                new Stmt.SetGlobal(made, Constant.of(2), 1),
                new Stmt.SetGlobal(made, Constant.of(3), 1));
        Function third = assembly.classWith("Twin", ClassType.OBJECT, bodies).get(2);
        assembly.function(
                "make",
                Primitive.INT32,
                List.of(),
                new Stmt.Evaluate(new Expr.New(third, List.of(), 1), 1),
                new Stmt.Return(new Expr.GetGlobal(made), 1));

        assertThat(assembly.load(Backend.JIT_LIMIT).call("make")).isEqualTo(3);
    }

    @Test
    void classNamesArePortableFileNames() {
        for (String name : List.of("Ship", "SHIP", "Main", "Aux", "Map<Int,String[]>")) {
            assembly.classWith(name, ClassType.OBJECT, List.of());
        }

        assertThat(assembly.generate(Backend.JIT_LIMIT).classes())
                .containsOnlyKeys(
                        "monkey/Ship",
                        "monkey/SHIP$2",
                        "monkey/Main",
                        "monkey/Main$2",
                        "monkey/Aux_",
                        "monkey/Map_Int_String_",
                        "monkey/sample_module");
    }

    @Test
    void stringSwitchTellsApartKeysOfOneHashCode() throws ReflectiveOperationException {
        Local text = new Local("text", Primitive.STRING);
        List<Stmt.Case> cases = List.of(
                new Stmt.Case(List.of(Constant.of("Aa")), returning(1)),
                new Stmt.Case(List.of(Constant.of("BB")), returning(2)));
        assembly.function(
                "pick",
                Primitive.INT32,
                List.of(text),
                new Stmt.Switch(new Expr.GetLocal(text), cases, returning(0), 1));
        Assembly.Loaded program = assembly.load(Backend.JIT_LIMIT);

        assertThat(List.of(program.call("pick", "Aa"), program.call("pick", "BB"), program.call("pick", "C#")))
                .containsExactly(1, 2, 0);
    }

    @Test
    void threadsLeaveNoTraceInTheOutput() {
        for (int i = 0; i < 2000; i++) {
            assembly.classWith("Part", ClassType.OBJECT, List.of(Stmt.Block.EMPTY));
        }

        Object[] first = assembly.generate(Backend.JIT_LIMIT).classes().values().toArray();
        Object[] second =
                assembly.generate(Backend.JIT_LIMIT).classes().values().toArray();

        assertThat(second).hasSize(2002).isEqualTo(first);
    }

    private static Stmt.Block returning(int value) {
        return Stmt.Block.of(new Stmt.Return(Constant.of(value), 1));
    }

    private static List<Object> observe(Assembly.Loaded program) throws ReflectiveOperationException {
        List<Object> results = new ArrayList<>();
        for (int n : List.of(-5, 3, 100, 1000)) {
            Object result = program.call("run", n);
            results.add(result instanceof Class<?> thrown ? thrown.getName() : result);
            results.add(program.call("trail"));
        }
        return results;
    }
}
