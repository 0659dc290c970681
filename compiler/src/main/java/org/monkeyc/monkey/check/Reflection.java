package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/**
 * Decides what the module {@code reflection} describes, and reaches it. That module declares a few functions whose
 * bodies {@link ReflectionTables} and {@link ReflectionOperations} then write. A program that reaches none of those
 * pays nothing.
 */
final class Reflection {
    final ModuleSymbol module;

    /** The reflected classes and their numbers. A class comes after its supertypes. */
    final Map<ClassSymbol, Integer> classes = new LinkedHashMap<>();

    /** The reflected variables and routines, those of each scope in the order of declaration. */
    final List<Declaration> members = new ArrayList<>();

    private final Checker checker;
    private final ModuleFilter filter;
    private final Set<Scope> described = new HashSet<>();

    private Reflection(ModuleSymbol module) {
        this.module = module;
        this.checker = module.checker;
        this.filter = new ModuleFilter(checker.config.get("REFLECTION_FILTER") instanceof String text ? text : "");
    }

    static @Nullable Reflection reach(Checker checker) {
        for (Declaration reached : checker.reach.declarations) {
            if (reached instanceof Routine routine && routine.isGenerated()) {
                Reflection reflection = new Reflection(routine.scope.module());
                reflection.reachAll();
                return reflection;
            }
        }
        return null;
    }

    void generate() {
        ReflectionOperations operations = new ReflectionOperations(this);
        new ReflectionTables(this, operations).generate();
        operations.generate();
    }

    /** A private function of the module {@code reflection}. */
    Routine hook(String name) {
        return module.routinesNamed(name).get(0);
    }

    private void reachAll() {
        for (String name : ReflectionTables.HOOKS) {
            checker.reach.add(hook(name));
        }
        for (ModuleSymbol candidate : checker.modules.all()) {
            if (includes(candidate)) {
                Roots.plainClasses(candidate, candidate.isStandard());
                describe(candidate);
            }
        }
        // Describing a class reaches its members, whose code may instantiate further generic classes.
        int before;
        do {
            checker.reach.drain();
            before = checker.reach.scopes.size() + checker.reach.declarations.size();
            for (ClassSymbol reached : checker.reach.classes()) {
                if (isReflected(reached.type)) {
                    add(reached);
                }
            }
        } while (before != checker.reach.scopes.size() + checker.reach.declarations.size());
    }

    private boolean includes(ModuleSymbol candidate) {
        boolean isAlwaysIncluded =
                candidate == checker.modules.core("lang") || candidate == checker.modules.core("boxes");
        return isAlwaysIncluded ? !filter.isEmpty() : filter.matches(candidate.path());
    }

    private boolean isReflected(Type type) {
        if (type instanceof ArrayType array) {
            return isReflected(array.element());
        }
        ClassSymbol named = checker.classOf(type);
        if (named == null || classes.containsKey(named)) {
            return !Types.hasUnknownPart(type);
        }
        // Supertypes may mention the class itself, so only their own modules and arguments' modules are looked at.
        for (ClassSymbol at = named.base; at != null; at = at.base) {
            if (!isIncluded(at.type) && !(isHidden(at.module(), at.template.tree) && includes(at.module()))) {
                return false;
            }
        }
        return isIncluded(type);
    }

    private boolean isIncluded(Type type) {
        if (type instanceof ArrayType array) {
            return isIncluded(array.element());
        }
        ClassSymbol named = checker.classOf(type);
        if (named == null) {
            return true;
        }
        for (Type argument : named.arguments) {
            if (!isIncluded(argument)) {
                return false;
            }
        }
        return includes(named.module()) && !isHidden(named.module(), named.template.tree);
    }

    /** The workings of the standard modules are not described. */
    private static boolean isHidden(ModuleSymbol declarer, DeclTree tree) {
        return declarer.isStandard() && tree.modifiers().access() != Access.PUBLIC;
    }

    private void add(ClassSymbol reflected) {
        if (!described.add(reflected)) {
            return;
        }
        List<ClassSymbol> supertypes = new ArrayList<>(reflected.interfaces);
        if (reflected.base != null) {
            supertypes.add(reflected.base);
        }
        for (ClassSymbol supertype : supertypes) {
            // Even a hidden base is described, for the sake of the public members that it passes on.
            if (supertype == reflected.base || isReflected(supertype.type)) {
                add(supertype);
            }
        }
        classes.put(reflected, classes.size());
        describe(reflected);
        if (isArrayBox(reflected)) {
            reachBox(reflected.arguments.get(0));
        }
    }

    private void describe(Scope scope) {
        List<Declaration> declared = scope.variablesAndRoutines();
        declared.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
        if (scope instanceof ClassSymbol owner && !owner.isInterface()) {
            Routine plain = Constructors.withoutArguments(owner);
            boolean mayNotExistInJava = Constructors.areReal(owner) && owner.origin != null;
            if (plain.isImplied && !mayNotExistInJava) {
                declared.add(plain);
            }
        }
        for (Declaration member : declared) {
            if (!isHidden(scope.module(), member.tree())
                    && !isAbsentNative(member)
                    && !isUnusable(member)
                    && hasReflectedSignature(member)) {
                members.add(member);
                checker.reach.add(member);
            }
        }
    }

    /**
     * Nothing can call the constructor of an interface. A standard collection of arrays cannot compare its items,
     * so only its methods that the program uses are sure to make sense.
     */
    private boolean isUnusable(Declaration member) {
        if (!(member instanceof Routine routine && member.scope instanceof ClassSymbol owner)) {
            return false;
        }
        if (routine.isConstructor()) {
            return owner.isInterface();
        }
        boolean holdsArrays = false;
        for (Type argument : owner.arguments) {
            holdsArrays |= argument instanceof ArrayType;
        }
        return holdsArrays
                && owner.module().isStandard()
                && owner.module() != checker.modules.core("boxes")
                && !routine.isReached;
    }

    /** Old libraries declare externs for other targets; with {@code --lenient} they matter only when used. */
    private boolean isAbsentNative(Declaration member) {
        return checker.options.lenient()
                && member.tree().modifiers().isExtern()
                && !member.scope.module().isStandard()
                && !member.isReached;
    }

    private boolean hasReflectedSignature(Declaration member) {
        List<Type> types = new ArrayList<>();
        if (member instanceof Routine routine) {
            types.addAll(routine.signature().types());
            types.add(routine.signature().result());
        } else {
            types.add(((Variable) member).type());
        }
        for (Type type : types) {
            if (!isReflected(type)) {
                return false;
            }
        }
        for (Type type : types) {
            reachBox(type);
        }
        return true;
    }

    private void reachBox(Type type) {
        if (type != Primitive.VOID) {
            boxOf(type);
        }
    }

    boolean isArrayBox(ClassSymbol reflected) {
        return reflected.template == boxTemplate("ArrayObject");
    }

    /** The class of the objects in which values of the type travel. */
    ClassSymbol boxOf(Type type) {
        if (type instanceof ClassType) {
            return checker.requireClass(type);
        }
        ClassTemplate template =
                boxTemplate(type instanceof ArrayType ? "ArrayObject" : Types.describe(type) + "Object");
        List<Type> arguments = type instanceof ArrayType array ? List.of(array.element()) : List.of();
        Span span = template.tree.name().span();
        return checker.requireClass(Instances.of(new Context(module, null), template, arguments, span));
    }

    private ClassTemplate boxTemplate(String name) {
        return (ClassTemplate)
                Objects.requireNonNull(checker.modules.core("boxes").members().get(name));
    }
}
