package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Local;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Stmt;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/**
 * {@code New} and {@code Super.New}.
 *
 * <p>Field initialisers run before the arguments of New, and constructors after them. So a class has one IR
 * constructor, its allocator, for the fields, and each {@code Method New} is a static function that takes the fresh
 * object and returns it. Only a class under a Java class whose constructors take arguments needs a chain of real ones.
 */
final class Constructors {
    static final String NAME = "New";

    private Constructors() {}

    /** The declared constructors, and the implied one if none of those can be called without arguments. */
    static List<Routine> of(ClassSymbol owner) {
        if (owner.constructors == null) {
            List<Routine> all = new ArrayList<>(owner.routinesNamed(NAME));
            boolean needsImplied = true;
            for (Routine declared : all) {
                needsImplied &= !hasOnlyDefaults(declared);
            }
            if (needsImplied) {
                all.add(implied(owner));
            }
            owner.constructors = all;
        }
        return owner.constructors;
    }

    private static boolean hasOnlyDefaults(Routine constructor) {
        for (DeclTree.Variable parameter : constructor.tree.parameters()) {
            if (parameter.value() == null) {
                return false;
            }
        }
        return true;
    }

    private static Routine implied(ClassSymbol owner) {
        Span span = owner.type.span();
        DeclTree.Routine tree = new DeclTree.Routine(
                DeclTree.Role.CONSTRUCTOR,
                new Name(NAME, span),
                new TypeTree.BuiltIn(TypeTree.Keyword.VOID, span),
                List.of(),
                owner.isExtern() ? null : List.of(),
                span.line(),
                new DeclTree.Modifiers(DeclTree.Access.PUBLIC, owner.isExtern(), null, false, false, false, false));
        return new Routine(owner, tree, true);
    }

    /** The constructor that a bare {@code New C} calls. */
    static Routine withoutArguments(ClassSymbol owner) {
        for (Routine constructor : of(owner)) {
            if (hasOnlyDefaults(constructor)) {
                return constructor;
            }
        }
        throw new IllegalStateException("every class can be made without arguments");
    }

    /** Whether the class's constructors are IR constructors. */
    static boolean areReal(ClassSymbol owner) {
        ClassSymbol root = owner;
        while (!root.isExtern()) {
            root = Objects.requireNonNull(root.base);
        }
        return root == owner || !root.routinesNamed(NAME).isEmpty();
    }

    /** Whether the allocator does all that the constructor would. A library keeps each one, for Java to call. */
    static boolean isEmpty(Routine constructor) {
        ClassSymbol owner = constructor.owner();
        if (!constructor.isImplied || areReal(owner) || owner.checker.options.library()) {
            return false;
        }
        ClassSymbol base = Objects.requireNonNull(owner.base);
        return base.isExtern() || isEmpty(withoutArguments(base));
    }

    static Function functionFor(Routine constructor) {
        ClassSymbol owner = constructor.owner();
        List<Type> parameters = constructor.signature().types();
        if (owner.isExtern()) {
            return Function.foreignConstructor(owner.type, parameters, constructor.span());
        }
        if (areReal(owner)) {
            return new Function(
                    Function.Kind.CONSTRUCTOR, owner.type, NAME, parameters, Primitive.VOID, constructor.span(), null);
        }
        parameters.add(0, owner.type);
        return new Function(Function.Kind.STATIC, owner.type, NAME, parameters, owner.type, constructor.span(), null);
    }

    static Function allocator(ClassSymbol owner) {
        if (owner.allocator == null) {
            if (owner.isExtern()) {
                owner.allocator = withoutArguments(owner).function();
                owner.checker.foreigns.add(owner.allocator);
            } else {
                owner.allocator = new Function(
                        Function.Kind.CONSTRUCTOR,
                        owner.type,
                        NAME,
                        List.of(),
                        Primitive.VOID,
                        owner.type.span(),
                        null);
                allocator(Objects.requireNonNull(owner.base));
            }
        }
        return owner.allocator;
    }

    static Expr newObject(Context context, ExprTree.NewObject tree) {
        Type type = TypeResolver.resolve(context, tree.type());
        Arguments arguments = Arguments.check(context, tree.arguments());
        ClassSymbol owner = context.checker.classOf(type);
        Span span = tree.type().span();
        if (owner == null) {
            return type == Types.ERROR
                    ? Types.BROKEN
                    : context.error(span, ClassMessage.NEW_OF_NON_CLASS, Types.describe(type));
        }
        if (owner.isInterface()) {
            return context.error(span, ClassMessage.NEW_OF_INTERFACE, type);
        }
        if (context.isStrict()
                && context.isPedantic()
                && arguments.size() > 0
                && !tree.span().text().endsWith(")")) {
            context.error(span, TypeMessage.PEDANTIC_BRACKETS);
        }
        Routine constructor = select(context, owner, arguments, span);
        if (constructor == null) {
            // The type is still known, which lets the uses of the object be checked.
            return new Expr.Cast(owner.type, Types.BROKEN);
        }
        List<Expr> values = new ArrayList<>();
        Calls.addArguments(context, constructor, arguments, span, values);
        return instantiate(context, constructor, values, span);
    }

    private static @Nullable Routine select(Context context, ClassSymbol owner, Arguments arguments, Span span) {
        List<Routine> declared = owner.routinesNamed(NAME);
        if (declared.isEmpty() && owner.hasBrokenHeader && arguments.size() > 0) {
            // A syntax error may have cost the class its constructor.
            return null;
        }
        // The implied constructor takes nothing, so leaving it out gives a more exact error.
        List<Routine> candidates = arguments.size() > 0 && !declared.isEmpty() ? declared : of(owner);
        return Calls.select(context, candidates, arguments, Calls.Form.BRACKETED, new Name(NAME, span), false);
    }

    /** Makes an object, given a reached constructor and a value for each of its parameters. */
    static Expr instantiate(Context context, Routine constructor, List<Expr> values, Span span) {
        ClassSymbol owner = constructor.owner();
        if (owner.type.kind() == ClassType.Kind.ABSTRACT_CLASS) {
            Diagnostic error = Diagnostic.error(span, ClassMessage.NEW_OF_ABSTRACT, owner.type);
            DeclTree method = Instances.firstAbstractMethod(owner.template.tree);
            context.report(
                    method == null ? error : error.withNote(method.name().span(), ClassMessage.ABSTRACT_BECAUSE));
        } else if (owner.firstNew == null) {
            owner.firstNew = new ClassSymbol.Origin(context.scope, span);
        }
        return creation(constructor, values, span.line());
    }

    static Expr creation(Routine constructor, List<Expr> values, int line) {
        if (areReal(constructor.owner())) {
            return new Expr.New(constructor.function(), values, line);
        }
        Expr fresh = new Expr.New(allocator(constructor.owner()), List.of(), line);
        if (isEmpty(constructor)) {
            return fresh;
        }
        List<Expr> arguments = new ArrayList<>(values);
        arguments.add(0, fresh);
        return new Expr.Call(constructor.function(), arguments, line);
    }

    /** The arguments of {@code Super.New}, if the statement is that call. */
    static @Nullable List<ExprTree> superArguments(StmtTree statement) {
        if (!(statement instanceof StmtTree.Evaluate evaluate)) {
            return null;
        }
        ExprTree callee = evaluate.expr() instanceof ExprTree.Call call ? call.callee() : evaluate.expr();
        if (!(callee instanceof ExprTree.SuperMember member
                && member.name().text().equals(NAME))) {
            return null;
        }
        return evaluate.expr() instanceof ExprTree.Call call ? call.arguments() : List.of();
    }

    /** Calls a constructor of the base class, whether or not the source says so. */
    static void callBase(Context context, ClassSymbol owner, List<ExprTree> written, Span span, List<Stmt> into) {
        ClassSymbol base = Objects.requireNonNull(owner.base);
        boolean isReal = areReal(owner);
        context.isBeforeSuper = isReal;
        Arguments arguments = Arguments.check(context, written);
        context.isBeforeSuper = false;
        if (owner.hasBrokenHeader) {
            return;
        }
        Routine constructor = written.isEmpty() ? withoutArguments(base) : select(context, base, arguments, span);
        if (constructor == null) {
            return;
        }
        Calls.mentionWithOverloads(context, constructor, span);
        List<Expr> values = new ArrayList<>();
        context.isBeforeSuper = isReal;
        Calls.addArguments(context, constructor, arguments, span, values);
        context.isBeforeSuper = false;
        int line = span.line();
        if (isReal) {
            into.add(new Stmt.Construct(constructor.function(), values, line));
        } else if (!base.isExtern() && !isEmpty(constructor)) {
            Local self = Objects.requireNonNull(context.self);
            values.add(0, new Expr.GetLocal(self));
            into.add(new Stmt.Evaluate(new Expr.Call(constructor.function(), values, line), line));
        }
    }
}
