package org.monkeyc.ir.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.source.Span;

/** Where each function, field and class is used. They go by the spans that declare them, as in diagnostics. */
public final class UseSites {
    /** A use on a line of the function or class that is declared at {@code user}. */
    public record Mention(Span user, int line) {}

    private final Map<String, List<Mention>> byDeclaration = new HashMap<>();

    public UseSites(Program program) {
        for (ClassDef definition : program.classes()) {
            Span owner = definition.type().span();
            ClassType base = definition.type().base();
            if (base != null) {
                add(base.span(), new Mention(owner, owner.line()));
            }
            for (FunctionDef code : definition.functions()) {
                Function function = code.function();
                // No call need name an override, or a field's initialiser: they come with their class.
                if (function.kind() != Function.Kind.STATIC) {
                    add(function.span(), new Mention(owner, owner.line()));
                }
                if (code.body() != null) {
                    new Collector(function.span()).visit(code.body());
                }
            }
        }
    }

    /** Gives the uses only the first time, so that a search through recursive functions ends. */
    public List<Mention> take(Span declaration) {
        List<Mention> found = byDeclaration.remove(key(declaration));
        return found == null ? List.of() : found;
    }

    private void add(Span declaration, Mention mention) {
        List<Mention> found = byDeclaration.getOrDefault(key(declaration), new ArrayList<>());
        found.add(mention);
        byDeclaration.put(key(declaration), found);
    }

    private static String key(Span declaration) {
        return declaration.file().path() + ":" + declaration.start();
    }

    private final class Collector extends Walker {
        private final Span user;
        private int line;

        Collector(Span user) {
            this.user = user;
        }

        @Override
        public void visit(Stmt statement) {
            line = statement.line() > 0 ? statement.line() : line;
            if (statement instanceof Stmt.SetGlobal set) {
                use(set.field());
            } else if (statement instanceof Stmt.SetField set) {
                use(set.field());
            }
            visitChildren(statement);
        }

        @Override
        public void visit(Expr expr) {
            if (expr instanceof Expr.Call call) {
                use(call.function().span(), call.function().owner());
            } else if (expr instanceof Expr.New creation) {
                use(creation.constructor().span(), creation.constructor().owner());
            } else if (expr instanceof Expr.GetGlobal get) {
                use(get.field());
            } else if (expr instanceof Expr.GetField get) {
                use(get.field());
            }
            visitChildren(expr);
        }

        private void use(Field field) {
            use(field.span(), field.owner());
        }

        private void use(Span member, ClassType owner) {
            add(member, new Mention(user, line));
            if (owner.kind() != ClassType.Kind.MODULE) {
                add(owner.span(), new Mention(user, line));
            }
        }
    }
}
