package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.ir.walk.Walker;

/**
 * Tells a standard module when the rest of the program never has an object of one of its classes in hand, so that it
 * need not make any: a list whose nodes are all dropped can be an array. The class asks by having a function marked
 * {@link Intrinsic#IS_UNSEEN}.
 */
final class UnseenClasses extends Walker {

    /** The classes that ask, and that no other file has been found to use, each with its own file. */
    private final Map<Type, String> unseen = new HashMap<>();

    private String currentFile = "";

    private UnseenClasses() {}

    static Program run(Program program) {
        UnseenClasses pass = new UnseenClasses();
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                if (isQuestion(definition.function())) {
                    pass.unseen.put(owner.type(), fileOf(definition.function()));
                }
            }
        }
        List<ClassDef> classes = new ArrayList<>(program.classes());
        for (int i = 0; i < classes.size() && !pass.unseen.isEmpty(); i++) {
            for (FunctionDef definition : classes.get(i).functions()) {
                pass.search(definition);
            }
        }
        for (int i = 0; i < classes.size(); i++) {
            if (pass.unseen.containsKey(classes.get(i).type())) {
                classes.set(i, answered(classes.get(i)));
            }
        }
        return program.withClasses(classes);
    }

    private static boolean isQuestion(Function function) {
        return function.intrinsic() == Intrinsic.IS_UNSEEN;
    }

    private static String fileOf(Function function) {
        return function.span().file().path();
    }

    private static ClassDef answered(ClassDef owner) {
        Stmt.Block yes = Stmt.Block.of(new Stmt.Return(Expr.Constant.of(true), 0));
        List<FunctionDef> functions = new ArrayList<>();
        for (FunctionDef definition : owner.functions()) {
            Function function = definition.function();
            functions.add(isQuestion(function) ? new FunctionDef(function, List.of(), yes) : definition);
        }
        return new ClassDef(owner.type(), owner.fields(), functions);
    }

    private void search(FunctionDef definition) {
        currentFile = fileOf(definition.function());
        see(definition.function().result());
        if (definition.body() != null) {
            visit(definition.body());
        }
    }

    @Override
    public void visit(Stmt statement) {
        if (statement instanceof Stmt.Evaluate dropped && dropped.expr() instanceof Expr.Call call) {
            visitChildren(call);
        } else {
            visitChildren(statement);
        }
    }

    @Override
    public void visit(Expr expr) {
        see(expr.type());
        visitChildren(expr);
    }

    private void see(Type type) {
        if (type instanceof ClassType) {
            String home = unseen.get(type);
            if (home != null && !home.equals(currentFile)) {
                unseen.remove(type);
            }
        }
    }
}
