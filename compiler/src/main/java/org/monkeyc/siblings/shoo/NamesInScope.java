package org.monkeyc.siblings.shoo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ShooMessage;
import org.monkeyc.ir.Local;
import org.monkeyc.siblings.grammar.UnknownNames;
import org.monkeyc.source.Span;

/** The variables and structs in scope. The two have separate names. */
final class NamesInScope {
    /**
     * What a name stands for.
     *
     * @param read the same as {@code written}, except that in a function's own body its name reads as that function
     */
    record Variable(Span name, ShooType type, Local read, Local written) {}

    private static final class Scope {
        final Map<String, Variable> variables = new LinkedHashMap<>();
        final Map<String, ShooType.Struct> structs = new LinkedHashMap<>();

        /** All that the scope is to hold, reached or not. */
        List<Statement> statements = List.of();
    }

    private final Checker checker;
    private final UnknownNames unknown;
    private final Deque<Scope> scopes = new ArrayDeque<>();

    /** The latest declaration of each variable, which explains a use outside its block. */
    private final Map<String, Span> declared = new HashMap<>();

    /** The structs whose declarations are being checked. */
    final Deque<String> unfinishedStructs = new ArrayDeque<>();

    NamesInScope(Checker checker, UnknownNames unknown) {
        this.checker = checker;
        this.unknown = unknown;
    }

    void open() {
        scopes.push(new Scope());
    }

    void foresee(List<Statement> statements) {
        scopes.element().statements = statements;
    }

    void close() {
        scopes.pop();
    }

    Local declare(Span name, ShooType type) {
        Local local = new Local(name.text(), type.ir());
        Variable earlier = scopes.element().variables.get(name.text());
        if (Builtin.named(name.text()) != null) {
            checker.error(name, ShooMessage.BUILTIN_NAME, name.text());
        } else if (earlier != null) {
            reportRepeat(name, earlier.name());
        }
        // After a repeat, nothing says which of the two types a use was meant for.
        add(new Variable(name, earlier == null || earlier.type() == type ? type : ShooType.Basic.ERROR, local, local));
        return local;
    }

    void add(Variable variable) {
        scopes.element().variables.put(variable.name().text(), variable);
        declared.put(variable.name().text(), variable.name());
    }

    void declare(ShooType.Struct struct) {
        ShooType.Struct earlier = scopes.element().structs.put(struct.toString(), struct);
        if (earlier != null) {
            reportRepeat(struct.name(), earlier.name());
        }
    }

    void reportRepeat(Span name, Span earlier) {
        checker.report(Diagnostic.error(name, ShooMessage.ALREADY_DECLARED, name.text())
                .withNote(earlier, ShooMessage.FIRST_DECLARATION));
    }

    @Nullable
    Variable find(String name) {
        for (Scope scope : scopes) {
            Variable variable = scope.variables.get(name);
            if (variable != null) {
                return variable;
            }
        }
        return null;
    }

    void reportUnknown(Span name) {
        if (!unknown.isNews(name) || reportIfEarly(name)) {
            return;
        }
        Span elsewhere = declared.get(name.text());
        if (elsewhere != null) {
            checker.report(Diagnostic.error(name, ShooMessage.OUT_OF_SCOPE, name.text())
                    .withNote(elsewhere, ShooMessage.DECLARED_IN_BLOCK));
            return;
        }
        List<String> known = new ArrayList<>();
        for (Scope scope : scopes) {
            known.addAll(scope.variables.keySet());
        }
        for (Builtin builtin : Builtin.values()) {
            known.add(builtin.toString());
        }
        unknown.report(name, "name", known);
    }

    /** The struct of that name; reports an error if there is none. */
    ShooType struct(Span name) {
        for (Scope scope : scopes) {
            ShooType.Struct struct = scope.structs.get(name.text());
            if (struct != null) {
                return struct;
            }
        }
        if (unfinishedStructs.contains(name.text())) {
            checker.error(name, ShooMessage.RECURSIVE_STRUCT, name.text());
        } else if (unknown.isNews(name) && !reportIfEarly(name)) {
            List<String> known = new ArrayList<>(visibleStructs().keySet());
            known.addAll(List.of("int", "float", "bool", "string"));
            unknown.report(name, "type", known);
        }
        return ShooType.Basic.ERROR;
    }

    private boolean reportIfEarly(Span name) {
        for (Scope scope : scopes) {
            for (Statement statement : scope.statements) {
                if (statement instanceof Statement.Declaration later
                        && later.span().text().equals(name.text())
                        && !scope.variables.containsKey(name.text())
                        && !scope.structs.containsKey(name.text())) {
                    checker.report(Diagnostic.error(name, ShooMessage.USED_BEFORE_DECLARATION, name.text())
                            .withNote(later.span(), ShooMessage.DECLARED_LATER));
                    return true;
                }
            }
        }
        return false;
    }

    Map<String, ShooType.Struct> visibleStructs() {
        Map<String, ShooType.Struct> visible = new LinkedHashMap<>();
        for (Scope scope : scopes) {
            for (ShooType.Struct struct : scope.structs.values()) {
                visible.putIfAbsent(struct.toString(), struct);
            }
        }
        return visible;
    }
}
