package org.monkeyc.monkey.check.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.code.Construction;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Variable;

/** Makes the IR's classes from the code of each scope, and adds the code that initialises fields and Globals. */
public final class Assembler {
    private final Lowering lowering;
    private final Environment environment;
    private final Code code;

    public Assembler(Lowering lowering) {
        this.lowering = lowering;
        this.environment = lowering.environment();
        this.code = lowering.code();
    }

    /** The Globals are in the order in which they are initialised. */
    public Program assemble(List<Variable> globals, @Nullable Routine main, Program.Symbols exports) {
        Function initialiser = initialiser(globals);
        List<ClassDef> classes = new ArrayList<>();
        for (Scope scope : environment.workList().scopes()) {
            if (!(scope instanceof ClassSymbol reached)) {
                classes.add(new ClassDef(code.holderOf(scope), fieldsOf(scope), List.copyOf(code.definedIn(scope))));
            } else if (!reached.isExtern()) {
                lowering.overrideQueries().answer(reached);
                classes.add(new ClassDef(reached.type(), fieldsOf(reached), withFieldInitialisers(reached)));
            }
        }
        Program.Symbols foreigns = code.foreigns().with(environment.workList().classes());
        return new Program(classes, foreigns, initialiser, main == null ? null : code.functionOf(main), exports);
    }

    private List<Field> fieldsOf(Scope scope) {
        List<Field> fields = new ArrayList<>();
        for (Symbol member : environment.members().of(scope).values()) {
            if (member instanceof Variable variable && code.hasField(variable) && !variable.isExtern()) {
                fields.add(code.fieldOf(variable));
            }
        }
        return fields;
    }

    /** Code stays in the class of its own file, so each run of Globals from one scope becomes a function there. */
    private Function initialiser(List<Variable> globals) {
        List<Stmt> calls = new ArrayList<>();
        int next = 0;
        while (next < globals.size()) {
            Scope scope = globals.get(next).scope();
            List<Stmt> run = new ArrayList<>();
            for (; next < globals.size() && globals.get(next).scope() == scope; next++) {
                Variable global = globals.get(next);
                run.add(new Stmt.SetGlobal(
                        code.fieldOf(global),
                        InitialValues.settled(lowering, global),
                        global.span().line()));
            }
            Function part = procedure(scope, "Global#" + code.definedIn(scope).size(), run);
            calls.add(new Stmt.Evaluate(new Expr.Call(part, List.of(), 0), 0));
        }
        return procedure(environment.modules().main(), "Global#all", calls);
    }

    private Function procedure(Scope scope, String name, List<Stmt> body) {
        return code.defineHelper(
                scope, name, List.of(), Primitive.VOID, code.holderOf(scope).span(), new Stmt.Block(body));
    }

    private List<FunctionDef> withFieldInitialisers(ClassSymbol owner) {
        List<FunctionDef> functions = new ArrayList<>(code.definedIn(owner));
        Construction construction = lowering.construction();
        if (construction.hasAllocator(owner)) {
            Local self = new Local("Self", owner.type());
            List<Stmt> body = new ArrayList<>();
            body.add(new Stmt.Construct(construction.allocatorOf(Objects.requireNonNull(owner.base())), List.of(), 0));
            body.addAll(fieldInitialisers(owner, self));
            functions.add(new FunctionDef(construction.allocatorOf(owner), List.of(self), new Stmt.Block(body)));
            return functions;
        }
        // In a chain of real constructors the fields go first, so that an override which Java calls finds them set.
        for (int i = 0; i < functions.size(); i++) {
            FunctionDef defined = functions.get(i);
            if (defined.function().kind() == Function.Kind.CONSTRUCTOR && defined.body() != null) {
                List<Stmt> body = fieldInitialisers(owner, defined.parameters().get(0));
                body.addAll(defined.body().statements());
                functions.set(i, new FunctionDef(defined.function(), defined.parameters(), new Stmt.Block(body)));
            }
        }
        return functions;
    }

    private List<Stmt> fieldInitialisers(ClassSymbol owner, Local self) {
        List<Stmt> statements = new ArrayList<>();
        for (Variable field : environment.members().fields(owner)) {
            if (environment.workList().isReached(field) && field.hasInitialiser()) {
                statements.add(new Stmt.SetField(
                        new Expr.GetLocal(self),
                        code.fieldOf(field),
                        InitialValues.settled(lowering, field),
                        field.span().line()));
            }
        }
        return statements;
    }
}
