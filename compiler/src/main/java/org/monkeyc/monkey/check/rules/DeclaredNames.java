package org.monkeyc.monkey.check.rules;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeParameter;
import org.monkeyc.monkey.tree.Name;

/** What holds for the names of a scope even when none of its members is reached. */
public final class DeclaredNames {
    private DeclaredNames() {}

    public static void check(Environment environment, Scope scope) {
        for (Members.Redeclaration twice : environment.members().redeclarations(scope)) {
            Name name = twice.again().name();
            String kind = scope instanceof ClassSymbol ? "class" : "module";
            environment
                    .reporter()
                    .report(
                            scope,
                            Diagnostic.error(name.span(), NameMessage.DUPLICATE_NAME, name.text(), kind)
                                    .withNote(twice.first().name().span(), NameMessage.FIRST_DECLARED_HERE));
        }
        if (environment.listener() != Listener.NONE) {
            tell(environment, scope);
        }
    }

    private static void tell(Environment environment, Scope scope) {
        Listener listener = environment.listener();
        for (Symbol member : environment.members().of(scope).values()) {
            if (member instanceof Definition declared) {
                listener.declares(declared);
            } else if (member instanceof Overloads overloads) {
                for (Routine routine : overloads.routines()) {
                    listener.declares(routine);
                }
            }
        }
        if (scope instanceof ClassSymbol owner) {
            for (Name parameter : owner.template().tree().parameters()) {
                listener.declares(new TypeParameter(parameter.text(), parameter.span()));
            }
        }
    }
}
