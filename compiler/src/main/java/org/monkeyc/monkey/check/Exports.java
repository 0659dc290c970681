package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.monkey.tree.DeclTree.Access;

/** The public declarations of a library's main module, from which it is checked in place of Main. */
final class Exports {
    private final List<ClassSymbol> classes = new ArrayList<>();
    private final List<Declaration> members = new ArrayList<>();

    static Exports reach(Checker checker) {
        Exports exports = new Exports();
        ModuleSymbol main = checker.modules.main();
        exports.reachMembers(main);
        for (ClassSymbol declared : Roots.plainClasses(main, true)) {
            if (!declared.isExtern()) {
                exports.classes.add(declared);
                exports.reachClass(declared);
            }
        }
        return exports;
    }

    /** Java sees what an exported class inherits, too. */
    private void reachClass(ClassSymbol exported) {
        reachMembers(exported);
        for (ClassSymbol supertype : exported.supertypes()) {
            if (!supertype.template.isGeneric()) {
                reachMembers(supertype);
            }
        }
        if (!exported.isInterface()) {
            for (Routine constructor : Constructors.of(exported)) {
                boolean hasNoJavaCounterpart = constructor.isImplied && Constructors.areReal(exported);
                if (!hasNoJavaCounterpart) {
                    export(constructor);
                }
            }
            if (!Constructors.areReal(exported)) {
                Constructors.allocator(exported);
            }
        }
    }

    private void reachMembers(Scope scope) {
        for (Declaration member : scope.variablesAndRoutines()) {
            if (!(member instanceof Routine routine && routine.isConstructor())) {
                export(member);
            }
        }
    }

    private void export(Declaration member) {
        boolean isExtern = member instanceof Routine routine ? routine.isExtern() : ((Variable) member).isExtern();
        if (member.access() != Access.PRIVATE && !isExtern && !members.contains(member)) {
            members.add(member);
            member.scope.checker.reach.add(member);
        }
    }

    /** Java reads a Const by calling a function of its name. */
    private static Function getter(Variable constant) {
        Scope scope = constant.scope;
        Function getter = new Function(
                Function.Kind.STATIC,
                scope.holder(),
                constant.name(),
                List.of(),
                constant.type(),
                constant.span(),
                null);
        scope.code.add(new FunctionDef(getter, List.of(), Stmt.Block.of(new Stmt.Return(constant.settledValue(), 0))));
        return getter;
    }

    Program.Symbols symbols(ModuleSymbol main) {
        List<ClassType> types = new ArrayList<>();
        types.add(main.holder());
        for (ClassSymbol exported : classes) {
            types.add(exported.type);
        }
        List<Function> functions = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (Declaration member : members) {
            if (member instanceof Routine routine) {
                functions.add(routine.function());
            } else if (member instanceof Variable variable && !variable.isConst()) {
                fields.add(variable.field());
            } else if (member instanceof Variable constant
                    && constant.scope.holder().foreign() == null) {
                functions.add(getter(constant));
            }
        }
        return new Program.Symbols(types, functions, fields);
    }
}
