package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;

/** A module or a class: it declares names, and collects the code made for them. */
abstract sealed class Scope permits ModuleSymbol, ClassSymbol {
    final Checker checker;
    final List<FunctionDef> code = new ArrayList<>();
    private @Nullable Map<String, Symbol> members;

    Scope(Checker checker) {
        this.checker = checker;
    }

    abstract ModuleSymbol module();

    /** The IR class that holds this scope's members. */
    abstract ClassType holder();

    abstract List<DeclTree> declarations();

    /** The names declared here, in order. Constructors are under {@code New}, which no identifier can spell. */
    final Map<String, Symbol> members() {
        if (members == null) {
            members = new LinkedHashMap<>();
            for (DeclTree declaration : declarations()) {
                enter(members, declaration);
            }
        }
        return members;
    }

    final List<Routine> routinesNamed(String name) {
        return members().get(name) instanceof Symbol.Overloads overloads ? overloads.routines() : List.of();
    }

    /** Every variable and routine declared here, with the overloads of a name together. */
    final List<Declaration> variablesAndRoutines() {
        List<Declaration> all = new ArrayList<>();
        for (Symbol symbol : members().values()) {
            if (symbol instanceof Variable variable) {
                all.add(variable);
            } else if (symbol instanceof Symbol.Overloads overloads) {
                all.addAll(overloads.routines());
            }
        }
        return all;
    }

    /** Whether code in {@code from} may use something that is declared here with the given access. */
    final boolean shows(Access access, Scope from) {
        if (access == Access.PUBLIC || module().trusts(from.module())) {
            return true;
        }
        return access == Access.PROTECTED
                && this instanceof ClassSymbol
                && from.holder().isSubtypeOf(holder());
    }

    /** Whether code in {@code from} may use the member, or one of its overloads. */
    final boolean shows(Symbol member, Scope from) {
        if (member instanceof Symbol.Overloads overloads) {
            for (Routine routine : overloads.routines()) {
                if (shows(routine.access(), from)) {
                    return true;
                }
            }
            return false;
        }
        return shows(treeOf(member).modifiers().access(), from);
    }

    /** The first declaration behind a member. */
    static DeclTree treeOf(Symbol member) {
        if (member instanceof Symbol.Overloads overloads) {
            return overloads.routines().get(0).tree;
        }
        if (member instanceof Variable variable) {
            return variable.tree;
        }
        return member instanceof ClassTemplate template ? template.tree : ((AliasSymbol) member).tree;
    }

    private void enter(Map<String, Symbol> table, DeclTree declaration) {
        String name = declaration.name().text();
        Symbol earlier = table.get(name);
        boolean replacesBroken = earlier instanceof Variable variable
                && variable.tree.modifiers().isBroken();
        if (earlier == null || replacesBroken) {
            table.put(name, symbolFor(declaration));
        } else if (earlier instanceof Symbol.Overloads overloads && declaration instanceof DeclTree.Routine routine) {
            overloads.routines().add(new Routine(this, routine));
        } else if (!declaration.modifiers().isBroken()) {
            checker.redeclared.add(earlier);
            String kind = this instanceof ClassSymbol ? "class" : "module";
            checker.reporter.report(
                    this,
                    Diagnostic.error(declaration.name().span(), NameMessage.DUPLICATE_NAME, name, kind)
                            .withNote(treeOf(earlier).name().span(), NameMessage.FIRST_DECLARED_HERE));
        }
    }

    private Symbol symbolFor(DeclTree declaration) {
        if (declaration instanceof DeclTree.Routine routine) {
            List<Routine> routines = new ArrayList<>(1);
            routines.add(new Routine(this, routine));
            return new Symbol.Overloads(routines);
        }
        if (declaration instanceof DeclTree.Variable variable) {
            return new Variable(this, variable);
        }
        if (declaration instanceof DeclTree.Class type) {
            return new ClassTemplate(module(), type);
        }
        return new AliasSymbol(module(), (DeclTree.Alias) declaration);
    }
}
