package org.monkeyc.opt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Intrinsic;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;

/**
 * Tells a standard module when the rest of the program never has an object of one of its classes in hand, so that it
 * need not make any: a list whose nodes are all dropped can be an array. The class asks by having a function marked
 * {@link Intrinsic#IS_UNSEEN}.
 */
final class UnseenClasses extends RoutinePass {
    /** The classes that ask, and that no other file has been found to use, each with its own file. */
    private final Map<Type, String> unseen = new HashMap<>();

    private UnseenClasses(CallGraph graph) {
        super(graph);
    }

    static Program run(CallGraph graph) {
        UnseenClasses pass = new UnseenClasses(graph);
        for (Routine routine : graph.routines()) {
            if (isQuestion(routine)) {
                pass.unseen.put(routine.function().owner(), fileOf(routine));
            }
        }
        for (int i = 0; i < graph.routines().size() && !pass.unseen.isEmpty(); i++) {
            pass.search(graph.routines().get(i));
        }
        return pass.run();
    }

    @Override
    boolean covers(Routine routine) {
        return isQuestion(routine);
    }

    @Override
    boolean mayChange(Routine routine) {
        return unseen.containsKey(routine.function().owner());
    }

    @Override
    public FunctionDef rewrite(FunctionDef question) {
        return new FunctionDef(question.function(), List.of(), Stmt.Block.of(new Stmt.Return(Expr.Constant.TRUE, 0)));
    }

    private static boolean isQuestion(Routine routine) {
        return routine.function().intrinsic() == Intrinsic.IS_UNSEEN;
    }

    private static String fileOf(Routine routine) {
        return routine.function().span().file().path();
    }

    private void search(Routine routine) {
        see(routine.function().result(), routine);
        for (Local parameter : routine.definition().parameters()) {
            see(parameter.type(), routine);
        }
        for (Routine.Site site : routine.sites()) {
            if (!site.isDropped()) {
                see(site.callee().result(), routine);
            }
        }
        for (Field field : routine.reads()) {
            see(field.type(), routine);
        }
        for (Type type : routine.types()) {
            see(type, routine);
        }
    }

    private void see(Type type, Routine routine) {
        if (type instanceof ClassType) {
            String home = unseen.get(type);
            if (home != null && !home.equals(fileOf(routine))) {
                unseen.remove(type);
            }
        }
    }
}
