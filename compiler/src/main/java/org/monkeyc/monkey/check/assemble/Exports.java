package org.monkeyc.monkey.check.assemble;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.code.Code;
import org.monkeyc.monkey.check.expression.InitialValues;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree.Access;

/** The public declarations of a library's main module, from which it is checked in place of Main. */
public final class Exports {
    private final Lowering lowering;
    private final Environment environment;
    private final Members members;
    private final Code code;
    private final List<ClassSymbol> classes = new ArrayList<>();
    private final Set<Declaration> declarations = new LinkedHashSet<>();

    private Exports(Lowering lowering) {
        this.lowering = lowering;
        this.environment = lowering.environment();
        this.members = lowering.environment().members();
        this.code = lowering.code();
    }

    public static Exports reach(Lowering lowering) {
        Exports exports = new Exports(lowering);
        ModuleSymbol main = lowering.environment().modules().main();
        exports.reachMembers(main);
        for (ClassSymbol declared : Instances.plainClasses(lowering.environment(), main, true)) {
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
            if (!supertype.template().isGeneric()) {
                reachMembers(supertype);
            }
        }
        if (!exported.isInterface()) {
            for (Routine constructor : members.constructors(exported)) {
                boolean hasNoJavaCounterpart = constructor.isImplied() && code.hasRealConstructors(exported);
                if (!hasNoJavaCounterpart) {
                    export(constructor);
                }
            }
            if (!code.hasRealConstructors(exported)) {
                lowering.construction().allocatorOf(exported);
            }
        }
    }

    private void reachMembers(Scope scope) {
        for (Declaration member : members.variablesAndRoutines(scope)) {
            if (!(member instanceof Routine routine && routine.isConstructor())) {
                export(member);
            }
        }
    }

    private void export(Declaration member) {
        if (member.access() != Access.PRIVATE && !member.isExtern() && declarations.add(member)) {
            environment.workList().add(member);
        }
    }

    /** Java reads a Const by calling a function of its name. */
    private Function getter(Variable constant) {
        Stmt.Block body = Stmt.Block.of(new Stmt.Return(InitialValues.settled(lowering, constant), 0));
        Type type = lowering.signatures().typeOf(constant);
        return code.defineHelper(constant.scope(), constant.name(), List.of(), type, constant.span(), body);
    }

    public Program.Symbols symbols() {
        List<ClassType> types = new ArrayList<>();
        types.add(code.holderOf(environment.modules().main()));
        for (ClassSymbol exported : classes) {
            types.add(exported.type());
        }
        List<Function> functions = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (Declaration member : declarations) {
            if (member instanceof Routine routine) {
                functions.add(code.functionOf(routine));
            } else if (member instanceof Variable variable && !variable.isConst()) {
                fields.add(code.fieldOf(variable));
            } else if (member instanceof Variable constant
                    && code.holderOf(constant.scope()).foreign() == null) {
                functions.add(getter(constant));
            }
        }
        return new Program.Symbols(types, functions, fields);
    }
}
