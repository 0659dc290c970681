package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.BinaryOp;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Rewriter;
import org.monkeyc.source.SourceFile;

/**
 * Makes a program forgiving: each access to an array, string or DataBuffer first asks the runtime whether it is in
 * range. This changes what the program means, so it is no {@link Pass}, and it comes before them all.
 */
public final class RangeGuards extends Rewriter {
    private static final String RUNTIME = "org.monkeyc.runtime.Forgiving.";
    private static final String BUFFER_TEST = "org.monkeyc.lib.brl.Access.allows";
    private static final Type INT = Primitive.INT32;
    private static final Type STRING = Primitive.STRING;

    /** The width of a run of bytes, which is cut to what fits, so that only its start can be wrong. */
    private static final int RUN = 0;

    private final Function inArray = Function.foreignStatic(RUNTIME + "inArray", Primitive.BOOL, INT, INT, STRING);
    private final Function inString = Function.foreignStatic(RUNTIME + "inString", Primitive.BOOL, INT, INT, STRING);
    private final List<Function> added = new ArrayList<>(List.of(inArray, inString));
    private final String standardFiles;

    private @Nullable Function inBuffer;
    private @Nullable SourceFile userFile;
    private int statementLine;

    private RangeGuards(Program program) {
        Set<String> standard = new TreeSet<>();
        Set<String> users = new TreeSet<>();
        for (ClassDef definition : program.classes()) {
            SourceFile file = definition.type().span().file();
            (file.isBuiltIn() ? standard : users).add(file.name());
        }
        standard.removeAll(users);
        standardFiles = "/" + String.join("/", standard) + "/";
    }

    public static Program run(Program program) {
        RangeGuards guards = new RangeGuards(program);
        return guards.rewriteProgram(program).withForeignFunctions(guards.added);
    }

    @Override
    public FunctionDef rewrite(FunctionDef function) {
        SourceFile file = function.function().owner().span().file();
        userFile = file.isBuiltIn() ? null : file;
        return super.rewrite(function);
    }

    @Override
    public Stmt rewrite(Stmt original) {
        int outer = statementLine;
        int line = original.line() > 0 ? original.line() : outer;
        statementLine = line;
        Stmt statement = guard(rewriteChildren(original), line);
        statementLine = outer;
        return statement;
    }

    /** A guarded write may be a step of a sequence, which can hold no block. */
    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>();
        for (Stmt statement : statements) {
            Stmt guarded = rewrite(statement);
            result.addAll(
                    statement instanceof Stmt.SetElement ? ((Stmt.Block) guarded).statements() : List.of(guarded));
        }
        return result;
    }

    private Stmt guard(Stmt statement, int line) {
        Temporaries saved = new Temporaries();
        if (statement instanceof Stmt.SetElement set) {
            // A sequence can hold no If either, so a write is dropped by making it to a new array.
            List<Expr> operands = saved.saveAll(List.of(set.array(), set.index(), set.value()));
            Expr isInRange = saved.save(inSequence(operands, line));
            ArrayType type = (ArrayType) set.array().type();
            Expr array = new Expr.Conditional(
                    type, isInRange, operands.get(0), new Expr.NewArray(type, Expr.Constant.of(1), line));
            return saved.before(
                    new Stmt.SetElement(array, orZero(isInRange, operands.get(1)), operands.get(2), line), line);
        }
        if (statement instanceof Stmt.Evaluate evaluate
                && evaluate.expr() instanceof Expr.Call call
                && widthOf(call) >= 0) {
            Expr.Call write = new Expr.Call(call.function(), saved.saveAll(call.arguments()), call.line());
            Stmt.Block then = Stmt.Block.of(new Stmt.Evaluate(write, line));
            return saved.before(new Stmt.If(inBuffers(write), then, Stmt.Block.EMPTY, line), line);
        }
        return statement;
    }

    @Override
    public Expr rewrite(Expr original) {
        Expr expr = rewriteChildren(original);
        Temporaries saved = new Temporaries();
        if (expr instanceof Expr.GetElement get) {
            List<Expr> operands = saved.saveAll(List.of(get.sequence(), get.index()));
            Expr read = new Expr.GetElement(operands.get(0), operands.get(1), get.line());
            return saved.before(orZero(inSequence(operands, get.line()), read));
        }
        if (expr instanceof Expr.Call call && call.type() != Primitive.VOID && widthOf(call) >= 0) {
            Expr.Call read = new Expr.Call(call.function(), saved.saveAll(call.arguments()), call.line());
            return saved.before(orZero(inBuffers(read), read));
        }
        return expr;
    }

    private static Expr orZero(Expr isInRange, Expr read) {
        return new Expr.Conditional(read.type(), isInRange, read, Expr.zero(read.type()));
    }

    /** The operands start with the array or string, and the index. */
    private Expr inSequence(List<Expr> operands, int line) {
        Expr sequence = operands.get(0);
        List<Expr> arguments = List.of(operands.get(1), new Expr.Length(sequence), place(line));
        return new Expr.Call(sequence.type() == STRING ? inString : inArray, arguments, line);
    }

    /** Each buffer among the arguments is followed by an address in it. */
    private Expr inBuffers(Expr.Call access) {
        List<Expr> operands = access.arguments();
        Type memory = access.function().parameters().get(0);
        Function test = inBuffer;
        if (test == null) {
            test = Function.foreignStatic(BUFFER_TEST, Primitive.BOOL, memory, INT, INT, STRING);
            inBuffer = test;
            added.add(test);
        }
        Expr all = Expr.Constant.TRUE;
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i).type().isSubtypeOf(memory)) {
                List<Expr> arguments = List.of(
                        operands.get(i), operands.get(i + 1), Expr.Constant.of(widthOf(access)), place(access.line()));
                all = Expr.Binary.of(BinaryOp.AND, all, new Expr.Call(test, arguments, access.line()), 0);
            }
        }
        return all;
    }

    /** How many bytes of a DataBuffer a call needs; negative if it is no access to one. */
    private static int widthOf(Expr.Call call) {
        Intrinsic intrinsic = call.function().intrinsic();
        if (intrinsic == null) {
            return -1;
        }
        return switch (intrinsic) {
            case ACCESS_1_BYTE -> Byte.BYTES;
            case ACCESS_2_BYTES -> Short.BYTES;
            case ACCESS_4_BYTES -> Integer.BYTES;
            case ACCESS_RUN -> RUN;
            default -> -1;
        };
    }

    /** In the form that the runtime's {@code Forgiving} describes. */
    private Expr place(int line) {
        return Expr.Constant.of(
                userFile == null ? standardFiles : userFile.name() + ":" + (line > 0 ? line : statementLine));
    }
}
