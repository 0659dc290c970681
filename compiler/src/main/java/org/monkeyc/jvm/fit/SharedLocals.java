package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.walk.Rewriter;

/**
 * Moves each local that more than one piece of a function uses into an object that all of them are passed. A piece that
 * has a loop and calls no other piece reads its own copies, which the JIT can keep in registers.
 */
final class SharedLocals extends Rewriter {
    /** More copies than this would not stay in registers anyway, and would swell the piece. */
    private static final int MOST_COPIES = 64;

    private final Expr.GetLocal frame;
    private final Map<Local, Field> fields = new HashMap<>();

    /** The shared locals that the function at hand also has as locals. Each assignment goes to both. */
    private Set<Local> copies = Set.of();

    private SharedLocals(Local frame) {
        this.frame = new Expr.GetLocal(frame);
    }

    /** Gives the root and then the pieces. */
    static List<FunctionDef> apply(FunctionDef root, List<FunctionDef> pieces, CarrierClass holder, Local frame) {
        SharedLocals pass = new SharedLocals(frame);
        Set<Local> seen = new HashSet<>(root.parameters());
        seen.addAll(LocalUses.in(bodyOf(root)).mentioned());
        List<LocalUses> uses = new ArrayList<>();
        for (FunctionDef piece : pieces) {
            LocalUses use = LocalUses.in(bodyOf(piece));
            uses.add(use);
            for (Local local : use.mentioned()) {
                if (!seen.add(local) && local != frame && !pass.fields.containsKey(local)) {
                    pass.fields.put(local, holder.addField(local.name(), local.type()));
                }
            }
        }
        List<FunctionDef> result = new ArrayList<>(List.of(pass.root(root, holder)));
        for (int i = 0; i < pieces.size(); i++) {
            result.add(pass.piece(pieces.get(i), uses.get(i)));
        }
        return result;
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (expr instanceof Expr.GetLocal get && fields.containsKey(get.local()) && !copies.contains(get.local())) {
            return load(get.local());
        }
        return rewriteChildren(expr);
    }

    @Override
    public Stmt rewrite(Stmt original) {
        Stmt statement = rewriteChildren(original);
        if (!(statement instanceof Stmt.Try attempt)) {
            return statement;
        }
        List<Stmt.Catch> handlers = new ArrayList<>();
        for (Stmt.Catch handler : attempt.handlers()) {
            Stmt.Block body = Stmt.Block.of(publish(handler.local()), handler.body());
            handlers.add(new Stmt.Catch(handler.local(), body, handler.line()));
        }
        return new Stmt.Try(attempt.body(), handlers);
    }

    @Override
    protected List<Stmt> rewriteStatements(List<Stmt> statements) {
        List<Stmt> result = new ArrayList<>();
        for (Stmt original : statements) {
            Stmt statement = rewrite(original);
            if (statement instanceof Stmt.Declare declare && fields.containsKey(declare.local())) {
                assign(statement, declare.local(), declare.value(), result);
            } else if (statement instanceof Stmt.SetLocal set && fields.containsKey(set.local())) {
                assign(statement, set.local(), set.value(), result);
            } else {
                result.add(statement);
            }
        }
        return result;
    }

    private void assign(Stmt statement, Local local, Expr value, List<Stmt> result) {
        if (copies.contains(local)) {
            result.add(statement);
            result.add(publish(local));
        } else {
            result.add(new Stmt.SetField(frame, fieldOf(local), value, statement.line()));
        }
    }

    private FunctionDef root(FunctionDef root, CarrierClass holder) {
        List<Local> parameters = root.parameters();
        boolean isConstructor = root.function().kind() == Function.Kind.CONSTRUCTOR;
        copies = isConstructor ? Set.of(parameters.get(0)) : Set.of();
        List<Stmt> statements = new ArrayList<>();
        statements.add(new Stmt.Declare(frame.local(), holder.create(), 0));
        for (Local parameter : parameters.subList(isConstructor ? 1 : 0, parameters.size())) {
            statements.add(publish(parameter));
        }
        FieldDefaults.flatten(rewriteBlock(bodyOf(root)), statements);
        if (isConstructor) {
            statements.add(FieldDefaults.indexOfConstruct(statements) + 1, publish(parameters.get(0)));
        }
        return new FunctionDef(root.function(), parameters, new Stmt.Block(statements));
    }

    private FunctionDef piece(FunctionDef piece, LocalUses uses) {
        copies = new LinkedHashSet<>(uses.mentioned());
        copies.retainAll(fields.keySet());
        boolean callsPieces = uses.mentioned().contains(frame.local());
        if (callsPieces || !uses.hasLoop() || copies.size() > MOST_COPIES) {
            copies = Set.of();
        }
        List<Stmt> statements = new ArrayList<>();
        for (Local local : copies) {
            if (!uses.declares(local)) {
                statements.add(new Stmt.Declare(local, load(local), 0));
            }
        }
        statements.addAll(rewriteStatements(bodyOf(piece).statements()));
        return new FunctionDef(piece.function(), piece.parameters(), new Stmt.Block(statements));
    }

    private Expr load(Local local) {
        return new Expr.GetField(frame, fieldOf(local), 0);
    }

    /** Copies a real local to its field, if it has one. */
    private Stmt publish(Local local) {
        Field field = fields.get(local);
        return field == null ? Stmt.Block.EMPTY : new Stmt.SetField(frame, field, new Expr.GetLocal(local), 0);
    }

    private Field fieldOf(Local local) {
        return Objects.requireNonNull(fields.get(local));
    }

    private static Stmt.Block bodyOf(FunctionDef function) {
        return Objects.requireNonNull(function.body());
    }
}
