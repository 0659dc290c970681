package org.monkeyc.monkey.check.reflection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/**
 * Decides what the module {@code reflection} describes, and reaches it. That module declares a few functions whose
 * bodies {@link ReflectionTables} and {@link ReflectionOperations} then write. A program that reaches none of those
 * pays nothing.
 */
public final class Reflection {
    /** The functions of that module which the written code calls. */
    private static final List<String> HOOKS = List.of(
            "AddClass",
            "AddArray",
            "AddConst",
            "AddGlobal",
            "AddField",
            "AddMethod",
            "AddFunction",
            "AddConstructor",
            "RequireBox");

    private final Lowering lowering;
    private final Environment environment;
    private final Members members;
    private final WorkList workList;
    private final Signatures signatures;
    private final ModuleSymbol module;
    private final ModuleFilter filter;
    private final Set<Scope> described = new HashSet<>();
    private final Map<ClassSymbol, Integer> classes = new LinkedHashMap<>();
    private final List<Declaration> declarations = new ArrayList<>();

    private Reflection(Lowering lowering, ModuleSymbol module, ModuleFilter filter) {
        this.lowering = lowering;
        this.environment = lowering.environment();
        this.members = lowering.environment().members();
        this.workList = lowering.environment().workList();
        this.signatures = lowering.signatures();
        this.module = module;
        this.filter = filter;
    }

    /** Reaches what the chosen modules declare, if the program asks the module {@code reflection} anything. */
    public static @Nullable Reflection ifUsed(Lowering lowering, Map<String, Object> config) {
        for (Declaration reached : lowering.environment().workList().externs()) {
            if (reached instanceof Routine routine && routine.isGenerated()) {
                ModuleFilter filter =
                        new ModuleFilter(config.get("REFLECTION_FILTER") instanceof String text ? text : "");
                Reflection reflection = new Reflection(lowering, routine.scope().module(), filter);
                reflection.reachModules();
                return reflection;
            }
        }
        return null;
    }

    Lowering lowering() {
        return lowering;
    }

    /** The reflected classes and their numbers. A class comes after its supertypes. */
    public Map<ClassSymbol, Integer> classes() {
        return Collections.unmodifiableMap(classes);
    }

    /** The reflected variables and routines, those of each scope in the order of declaration. */
    public List<Declaration> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    /** Gives the module the body of one of its functions. */
    void define(Function function, List<Local> parameters, Stmt.Block body) {
        lowering.code().define(module, new FunctionDef(function, parameters, body));
    }

    /** A private function of the module {@code reflection}. */
    Function hook(String name) {
        return lowering.code().functionOf(members.routinesNamed(module, name).get(0));
    }

    private void reachModules() {
        for (String name : HOOKS) {
            workList.add(members.routinesNamed(module, name).get(0));
        }
        for (ModuleSymbol candidate : environment.modules().all()) {
            if (includes(candidate)) {
                Instances.plainClasses(environment, candidate, candidate.isStandard());
                describe(candidate);
            }
        }
    }

    /**
     * Describes the classes that have been reached so far. That reaches their members, whose code may instantiate
     * further generic classes; so this is to be repeated, after checking them, until it gives false.
     */
    public boolean reachMore() {
        for (ClassSymbol reached : workList.classes()) {
            if (isReflected(reached.type())) {
                add(reached);
            }
        }
        return workList.hasWork();
    }

    private boolean includes(ModuleSymbol candidate) {
        boolean isAlwaysIncluded = candidate == environment.modules().core("lang")
                || candidate == environment.modules().core("boxes");
        return isAlwaysIncluded ? !filter.isEmpty() : filter.matches(candidate.shownPath());
    }

    private boolean isReflected(Type type) {
        if (type instanceof ArrayType array) {
            return isReflected(array.element());
        }
        ClassSymbol named = environment.classes().of(type);
        if (named == null || classes.containsKey(named)) {
            return !Types.hasUnknownPart(type);
        }
        // Supertypes may mention the class itself, so only their own modules and arguments' modules are looked at.
        for (ClassSymbol at = named.base(); at != null; at = at.base()) {
            if (!isIncluded(at.type()) && !(isHidden(at.module(), at.template().tree()) && includes(at.module()))) {
                return false;
            }
        }
        return isIncluded(type);
    }

    private boolean isIncluded(Type type) {
        if (type instanceof ArrayType array) {
            return isIncluded(array.element());
        }
        ClassSymbol named = environment.classes().of(type);
        if (named == null) {
            return true;
        }
        for (Type argument : named.arguments()) {
            if (!isIncluded(argument)) {
                return false;
            }
        }
        return includes(named.module())
                && !isHidden(named.module(), named.template().tree());
    }

    /** The workings of the standard modules are not described. */
    private static boolean isHidden(ModuleSymbol declarer, DeclTree tree) {
        return declarer.isStandard() && tree.modifiers().access() != Access.PUBLIC;
    }

    private void add(ClassSymbol reflected) {
        if (!described.add(reflected)) {
            return;
        }
        List<ClassSymbol> supertypes = new ArrayList<>(reflected.interfaces());
        if (reflected.base() != null) {
            supertypes.add(reflected.base());
        }
        for (ClassSymbol supertype : supertypes) {
            // Even a hidden base is described, for the sake of the public members that it passes on.
            if (supertype == reflected.base() || isReflected(supertype.type())) {
                add(supertype);
            }
        }
        classes.put(reflected, classes.size());
        describe(reflected);
        if (isArrayBox(reflected)) {
            reachBox(reflected.arguments().get(0));
        }
    }

    private void describe(Scope scope) {
        List<Declaration> declared = members.variablesAndRoutines(scope);
        declared.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
        if (scope instanceof ClassSymbol owner && !owner.isInterface()) {
            Routine plain = members.plainConstructor(owner);
            boolean mayNotExistInJava = lowering.code().hasRealConstructors(owner) && owner.origin() != null;
            if (plain.isImplied() && !mayNotExistInJava) {
                declared.add(plain);
            }
        }
        for (Declaration member : declared) {
            if (!isHidden(scope.module(), member.tree())
                    && !isAbsentNative(member)
                    && !isUnusable(member)
                    && hasReflectedSignature(member)) {
                declarations.add(member);
                workList.add(member);
            }
        }
    }

    /**
     * Nothing can call the constructor of an interface. A standard collection of arrays cannot compare its items,
     * so only its methods that the program uses are sure to make sense.
     */
    private boolean isUnusable(Declaration member) {
        if (!(member instanceof Routine routine && member.scope() instanceof ClassSymbol owner)) {
            return false;
        }
        if (routine.isConstructor()) {
            return owner.isInterface();
        }
        boolean holdsArrays = false;
        for (Type argument : owner.arguments()) {
            holdsArrays |= argument instanceof ArrayType;
        }
        return holdsArrays
                && owner.module().isStandard()
                && owner.module() != environment.modules().core("boxes")
                && !workList.isReached(routine);
    }

    /** Old libraries declare externs for other targets; with {@code --lenient} they matter only when used. */
    private boolean isAbsentNative(Declaration member) {
        return environment.options().lenient()
                && member.tree().modifiers().isExtern()
                && !member.isStandard()
                && !workList.isReached(member);
    }

    private boolean hasReflectedSignature(Declaration member) {
        List<Type> types = new ArrayList<>();
        if (member instanceof Routine routine) {
            types.addAll(signatures.of(routine).types());
            types.add(signatures.of(routine).result());
        } else {
            types.add(signatures.typeOf((Variable) member));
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
        return reflected.template() == boxTemplate("ArrayObject");
    }

    /** The class of the objects in which values of the type travel. */
    ClassSymbol boxOf(Type type) {
        if (type instanceof ClassType) {
            return environment.classes().require(type);
        }
        ClassTemplate template =
                boxTemplate(type instanceof ArrayType ? "ArrayObject" : Types.describe(type) + "Object");
        List<Type> arguments = type instanceof ArrayType array ? List.of(array.element()) : List.of();
        Span span = template.tree().name().span();
        return environment
                .classes()
                .require(Instances.of(new Site(environment, module, null), template, arguments, span));
    }

    private ClassTemplate boxTemplate(String name) {
        return (ClassTemplate) Objects.requireNonNull(
                members.of(environment.modules().core("boxes")).get(name));
    }
}
