package org.monkeyc.monkey.check;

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

/** Gathers the checked code into a program, adding what could be written only once everything had been reached. */
final class Assembler {
    private Assembler() {}

    static Program assemble(Checker checker, List<Variable> globals, @Nullable Routine main, Program.Symbols exports) {
        Function initialiser = initialiser(checker.modules.main(), globals);
        List<ClassDef> classes = new ArrayList<>();
        for (Scope scope : checker.reach.scopes) {
            if (scope instanceof ClassSymbol reached) {
                if (reached.isExtern()) {
                    continue;
                }
                OverrideQueries.answer(reached);
                addFieldInitialisers(reached);
            }
            classes.add(new ClassDef(scope.holder(), fieldsOf(scope), List.copyOf(scope.code)));
        }
        return new Program(
                classes, checker.foreigns.all(), initialiser, main == null ? null : main.function(), exports);
    }

    private static List<Field> fieldsOf(Scope scope) {
        List<Field> fields = new ArrayList<>();
        for (Symbol member : scope.members().values()) {
            if (member instanceof Variable variable && variable.hasField() && !variable.isExtern()) {
                fields.add(variable.field());
            }
        }
        return fields;
    }

    /** Code stays in the class of its own file, so each run of Globals from one scope becomes a function there. */
    private static Function initialiser(ModuleSymbol main, List<Variable> globals) {
        List<Stmt> calls = new ArrayList<>();
        int next = 0;
        while (next < globals.size()) {
            Scope scope = globals.get(next).scope;
            List<Stmt> run = new ArrayList<>();
            for (; next < globals.size() && globals.get(next).scope == scope; next++) {
                Variable global = globals.get(next);
                run.add(new Stmt.SetGlobal(
                        global.field(), global.settledValue(), global.span().line()));
            }
            Function part = procedure(scope, "Global#" + scope.code.size(), run);
            calls.add(new Stmt.Evaluate(new Expr.Call(part, List.of(), 0), 0));
        }
        return procedure(main, "Global#all", calls);
    }

    private static Function procedure(Scope scope, String name, List<Stmt> body) {
        Function function = new Function(
                Function.Kind.STATIC,
                scope.holder(),
                name,
                List.of(),
                Primitive.VOID,
                scope.holder().span(),
                null);
        scope.code.add(new FunctionDef(function, List.of(), new Stmt.Block(body)));
        return function;
    }

    private static void addFieldInitialisers(ClassSymbol owner) {
        if (owner.allocator != null) {
            Local self = new Local("Self", owner.type);
            List<Stmt> body = new ArrayList<>();
            body.add(new Stmt.Construct(Constructors.allocator(Objects.requireNonNull(owner.base)), List.of(), 0));
            body.addAll(fieldInitialisers(owner, self));
            owner.code.add(new FunctionDef(owner.allocator, List.of(self), new Stmt.Block(body)));
            return;
        }
        // In a chain of real constructors the fields go first, so that an override which Java calls finds them set.
        for (int i = 0; i < owner.code.size(); i++) {
            FunctionDef code = owner.code.get(i);
            if (code.function().kind() == Function.Kind.CONSTRUCTOR && code.body() != null) {
                List<Stmt> body = fieldInitialisers(owner, code.parameters().get(0));
                body.addAll(code.body().statements());
                owner.code.set(i, new FunctionDef(code.function(), code.parameters(), new Stmt.Block(body)));
            }
        }
    }

    private static List<Stmt> fieldInitialisers(ClassSymbol owner, Local self) {
        List<Stmt> statements = new ArrayList<>();
        for (Symbol member : owner.members().values()) {
            if (member instanceof Variable field && field.isField() && field.isReached && field.hasInitialiser()) {
                statements.add(new Stmt.SetField(
                        new Expr.GetLocal(self),
                        field.field(),
                        field.settledValue(),
                        field.span().line()));
            }
        }
        return statements;
    }
}
