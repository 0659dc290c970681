package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** Which code may assign any of some fields, itself or through its calls. It takes one sweep of the callers. */
public final class Effects {
    /** A game's callbacks are run only by its loop, which starts after Main, and never by a call of mojo. */
    private static final List<String> SELF_CONTAINED = List.of(
            "java.lang.Math.",
            "java.lang.System.arraycopy",
            "org.monkeyc.runtime.",
            "org.monkeyc.lib.core.",
            "org.monkeyc.lib.mojo.",
            "org.monkeyc.lib.mojo2.",
            "org.monkeyc.lib.opengl.",
            "org.monkeyc.lib.platform.gl.");

    private static final String FUNCTION_VALUES = "org.monkeyc.runtime.dynamic.";

    private final CallGraph graph;
    private final Collection<Field> fields;
    private final Set<CallGraph.Node> assigners = new HashSet<>();
    private boolean hostMayAssign;

    public Effects(CallGraph graph, Collection<Field> fields) {
        this.graph = graph;
        this.fields = fields;
        Deque<CallGraph.Node> waiting = new ArrayDeque<>();
        for (Field field : fields) {
            hostMayAssign |= field.isExposed();
            for (Routine.Store store : graph.storesTo(field)) {
                waiting.add(store.routine().node);
            }
        }
        sweep(waiting);
        if (hostMayAssign) {
            for (Routine routine : graph.routines()) {
                if (routine.callsHost()) {
                    waiting.add(routine.node);
                }
            }
            sweep(waiting);
        }
    }

    public boolean mayAssign(Function callee) {
        return assigners.contains(graph.targetOf(callee)) || (hostMayAssign && mayCallBack(callee));
    }

    public boolean mayAssign(Stmt code) {
        Search search = new Search();
        search.visit(code);
        return search.found;
    }

    /** Whether evaluating the statement's own expressions may. That leaves out its own store, and its blocks. */
    public boolean operandsMayAssign(Stmt statement) {
        Search search = new Search();
        new Walker() {
            @Override
            public void visit(Stmt inner) {
                if (!(inner instanceof Stmt.Block)) {
                    visitChildren(inner);
                }
            }

            @Override
            public void visit(Expr operand) {
                search.visit(operand);
            }
        }.visit(statement);
        return search.found;
    }

    /** Whether a call of the function may run the program's code before it returns, other than an override of it. */
    public static boolean mayCallBack(Function function) {
        Foreign foreign = function.kind() == Function.Kind.STATIC
                ? function.foreign()
                : function.owner().foreign();
        if (function.foreign() == null
                || (function.kind() == Function.Kind.CONSTRUCTOR && function.owner() == ClassType.OBJECT)) {
            return false;
        }
        String name = foreign == null ? "" : foreign.name();
        for (String prefix : SELF_CONTAINED) {
            if (name.startsWith(prefix)) {
                return name.startsWith(FUNCTION_VALUES);
            }
        }
        return true;
    }

    private void sweep(Deque<CallGraph.Node> waiting) {
        for (CallGraph.Node node = waiting.poll(); node != null; node = waiting.poll()) {
            if (assigners.add(node)) {
                hostMayAssign |= node.isCalledByHost;
                for (Routine.Site site : graph.sitesOf(node)) {
                    waiting.add(site.caller().node);
                }
                if (node.joinedBy != null) {
                    waiting.add(node.joinedBy);
                }
            }
        }
    }

    private final class Search extends Walker {
        private boolean found;

        @Override
        public void visit(Stmt statement) {
            found |= (statement instanceof Stmt.SetField set && fields.contains(set.field()))
                    || (statement instanceof Stmt.SetGlobal global && fields.contains(global.field()))
                    || (statement instanceof Stmt.Construct base && mayAssign(base.constructor()));
            if (!found) {
                visitChildren(statement);
            }
        }

        @Override
        public void visit(Expr expr) {
            Function callee = Symbols.function(expr);
            found |= callee != null && mayAssign(callee);
            if (!found) {
                visitChildren(expr);
            }
        }
    }
}
