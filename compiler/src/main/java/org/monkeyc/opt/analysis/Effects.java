package org.monkeyc.opt.analysis;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Symbols;
import org.monkeyc.ir.walk.Walker;

/** Which code may assign any of some fields, itself or through its calls. It takes one sweep of the callers. */
public final class Effects {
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
                if (routine.callsHost(graph.hostCalls())) {
                    waiting.add(routine.node);
                }
            }
            sweep(waiting);
        }
    }

    public boolean mayAssign(Function callee) {
        return assigners.contains(graph.targetOf(callee))
                || (hostMayAssign && graph.hostCalls().mayCallBack(callee));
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
