package org.monkeyc.opt;

import static org.monkeyc.opt.AppendedVariables.isEmpty;
import static org.monkeyc.opt.TextBuffers.call;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Makes {@code s+=x} take time for {@code x} alone. Each variable that is appended to repeatedly gets a stand-in that
 * may hold a growing buffer, which becomes a string again only when the whole text is read.
 */
final class Appends extends RoutinePass {
    private final TextBuffers buffers = new TextBuffers();
    private final Map<Field, Field> fields = new HashMap<>();
    private final Map<Local, Local> locals = new HashMap<>();
    private @Nullable Local receiver;

    private Appends(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        Program program = graph.program();
        AppendedVariables appended = new AppendedVariables();
        for (Routine routine : graph.routines()) {
            if (routine.has(Routine.Trait.APPEND)) {
                appended.visit(routine.body());
            }
        }
        if (appended.fields.isEmpty() && appended.locals.isEmpty()) {
            return program;
        }
        Appends pass = new Appends(graph);
        for (Field field : appended.fields) {
            if (field.foreign() == null && !field.isExposed()) {
                pass.fields.put(
                        field,
                        new Field(field.owner(), field.name(), ClassType.OBJECT, field.isStatic(), field.span(), null));
            }
        }
        for (Local local : appended.locals) {
            pass.locals.put(local, new Local(local.name(), ClassType.OBJECT));
        }
        return pass.withStandIns(pass.run());
    }

    @Override
    boolean covers(Routine routine) {
        return true;
    }

    @Override
    boolean mayChange(Routine routine) {
        for (Routine.Store store : routine.stores()) {
            if (fields.containsKey(store.field())) {
                return true;
            }
        }
        return routine.has(Routine.Trait.APPEND) || !Collections.disjoint(fields.keySet(), routine.reads());
    }

    private Program withStandIns(Program program) {
        List<ClassDef> classes = new ArrayList<>();
        for (ClassDef definition : program.classes()) {
            List<Field> declared = new ArrayList<>();
            for (Field field : definition.fields()) {
                declared.add(fields.getOrDefault(field, field));
            }
            classes.add(
                    declared.equals(definition.fields())
                            ? definition
                            : new ClassDef(definition.type(), declared, definition.functions()));
        }
        return new Program(
                classes, buffers.addedTo(program.foreigns()), program.initialiser(), program.main(), program.exports());
    }

    @Override
    public FunctionDef rewrite(FunctionDef original) {
        receiver = original.function().kind() == Function.Kind.METHOD
                ? original.parameters().get(0)
                : null;
        FunctionDef function = super.rewrite(new ReadingLoops(locals.keySet()).rewrite(original));
        List<Stmt> statements = new ArrayList<>(0);
        for (Local parameter : function.parameters()) {
            Local standIn = locals.get(parameter);
            if (standIn != null) {
                statements.add(new Stmt.Declare(standIn, call(buffers.hold, new Expr.GetLocal(parameter)), 0));
            }
        }
        if (statements.isEmpty() || function.body() == null) {
            return function;
        }
        statements.addAll(function.body().statements());
        return new FunctionDef(function.function(), function.parameters(), new Stmt.Block(statements));
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr held = held(expr);
        if (held != null) {
            return call(buffers.read, held);
        }
        if (expr instanceof Expr.Length length && (held = held(length.sequence())) != null) {
            return call(buffers.length, held);
        }
        if (expr instanceof Expr.Binary test
                && AppendedVariables.testsForEmpty(test)
                && (held = held(test.left())) != null) {
            return Expr.Binary.of(test.op(), call(buffers.length, held), Expr.Constant.of(0), test.line());
        }
        // An index with effects might append, after the text should already have been read.
        if (expr instanceof Expr.GetElement get && isInert(get.index()) && (held = held(get.sequence())) != null) {
            return new Expr.Call(buffers.codeAt, List.of(held, rewrite(get.index())), get.line());
        }
        if (expr instanceof Expr.Slice slice
                && isInert(slice.start())
                && isInert(slice.end())
                && (held = held(slice.sequence())) != null) {
            return call(buffers.slice, held, rewrite(slice.start()), rewrite(slice.end()));
        }
        return rewriteChildren(expr);
    }

    /** If the expression reads a variable that has a stand-in, the reading of that. */
    private @Nullable Expr held(Expr expr) {
        if (expr instanceof Expr.GetLocal get) {
            Local standIn = locals.get(get.local());
            return standIn == null ? null : new Expr.GetLocal(standIn);
        }
        if (expr instanceof Expr.GetField get) {
            Field standIn = fields.get(get.field());
            return standIn == null ? null : new Expr.GetField(rewrite(get.object()), standIn, get.line());
        }
        Field standIn = expr instanceof Expr.GetGlobal get ? fields.get(get.field()) : null;
        return standIn == null ? null : new Expr.GetGlobal(standIn);
    }

    private static boolean isInert(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return isInert(binary.left()) && isInert(binary.right());
        }
        if (expr instanceof Expr.GetField get) {
            return isInert(get.object());
        }
        if (expr instanceof Expr.Length length) {
            return isInert(length.sequence());
        }
        return expr instanceof Expr.GetLocal || expr instanceof Expr.Constant || expr instanceof Expr.GetGlobal;
    }

    @Override
    public Stmt rewrite(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            Local standIn = locals.get(declare.local());
            if (standIn != null) {
                // A local that has its buffer from the start lets the JIT drop every test for one.
                Expr value = call(buffers.hold, rewrite(declare.value()));
                return new Stmt.Declare(
                        standIn, isEmpty(declare.value()) ? call(buffers.open, value) : value, declare.line());
            }
        } else if (statement instanceof Stmt.SetLocal set) {
            Local standIn = locals.get(set.local());
            if (standIn != null) {
                return new Stmt.SetLocal(standIn, localValue(set, standIn), set.line());
            }
        } else if (statement instanceof Stmt.SetField set) {
            Field standIn = fields.get(set.field());
            if (standIn != null) {
                // Any other object might be null, and reading its field would be reported differently.
                Expr value =
                        isEmpty(set.value()) && set.object() instanceof Expr.GetLocal get && get.local() == receiver
                                ? call(buffers.clear, new Expr.GetField(get, standIn, 0))
                                : fieldValue(set, set.value());
                return new Stmt.SetField(rewrite(set.object()), standIn, value, set.line());
            }
        } else if (statement instanceof Stmt.SetGlobal set) {
            Field standIn = fields.get(set.field());
            if (standIn != null) {
                Expr value = isEmpty(set.value())
                        ? call(buffers.clear, new Expr.GetGlobal(standIn))
                        : fieldValue(set, set.value());
                return new Stmt.SetGlobal(standIn, value, set.line());
            }
        }
        return rewriteChildren(statement);
    }

    /** All pieces are evaluated before the first is added, since a later one may read the variable, or throw. */
    private Expr localValue(Stmt.SetLocal set, Local standIn) {
        if (isEmpty(set.value())) {
            return call(buffers.clear, new Expr.GetLocal(standIn));
        }
        List<Expr> pieces = AppendedVariables.piecesOf(set);
        if (pieces == null || Temporaries.assignsLocal(pieces)) {
            return call(buffers.hold, rewrite(set.value()));
        }
        List<Function> adders = new ArrayList<>();
        List<Expr> operands = new ArrayList<>();
        for (Expr piece : pieces) {
            if (piece instanceof Expr.CodeToString text) {
                adders.add(buffers.addCode);
                operands.add(rewrite(text.code()));
            } else if (piece instanceof Expr.Call text && isCharacter(text)) {
                adders.add(buffers.addCharacter);
                operands.add(rewrite(text.arguments().get(0)));
            } else if (piece instanceof Expr.Convert text && text.operand().type() == Primitive.INT32) {
                adders.add(buffers.addNumber);
                operands.add(rewrite(text.operand()));
            } else {
                adders.add(buffers.add);
                operands.add(rewrite(piece));
            }
        }
        Temporaries temporaries = new Temporaries();
        List<Expr> saved = operands.size() == 1 ? operands : temporaries.saveAll(operands);
        Expr buffer = call(buffers.open, new Expr.GetLocal(standIn));
        for (int i = 0; i < saved.size(); i++) {
            buffer = call(adders.get(i), buffer, saved.get(i));
        }
        return temporaries.before(buffer);
    }

    private Expr fieldValue(Stmt assignment, Expr value) {
        List<Expr> pieces = AppendedVariables.piecesOf(assignment);
        Expr current =
                pieces == null ? null : held(((Expr.Concat) value).parts().get(0));
        if (pieces == null || current == null) {
            return call(buffers.hold, rewrite(value));
        }
        Temporaries temporaries = new Temporaries();
        Expr old = temporaries.save(current);
        Expr piece = rewrite(pieces.size() == 1 ? pieces.get(0) : new Expr.Concat(pieces));
        Expr length = call(buffers.begin, old);
        return temporaries.before(
                piece instanceof Expr.Call text && isCharacter(text)
                        ? call(
                                buffers.appendCharacter,
                                old,
                                length,
                                text.arguments().get(0))
                        : call(buffers.append, old, length, piece));
    }

    private static boolean isCharacter(Expr.Call text) {
        return text.function().intrinsic() == Intrinsic.CHARACTER_TO_TEXT;
    }
}
