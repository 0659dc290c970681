package org.monkeyc.monkey.check.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Origin;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Table;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.Span;

/**
 * The IR that makes an object.
 *
 * <p>Field initialisers run before the arguments of New, and constructors after them. So a class has one IR
 * constructor, its allocator, for the fields, and each {@code Method New} is a static function that takes the fresh
 * object and returns it.
 */
public final class Construction {
    private final Environment environment;
    private final Code code;
    private final Table<ClassSymbol, Function> allocators = new Table<>();

    public Construction(Environment environment, Code code) {
        this.environment = environment;
        this.code = code;
    }

    /** Like {@link #create}, for a New in the source, which must not be of an abstract class. */
    public Expr instantiate(Site site, Routine constructor, List<Expr> values, Span span) {
        ClassSymbol owner = constructor.owner();
        if (owner.type().kind() == ClassType.Kind.ABSTRACT_CLASS) {
            Diagnostic error = Diagnostic.error(span, ClassMessage.NEW_OF_ABSTRACT, owner.name());
            DeclTree method = owner.template().firstAbstractMethod();
            site.report(method == null ? error : error.withNote(method.name().span(), ClassMessage.ABSTRACT_BECAUSE));
        } else {
            environment.workList().addNew(owner, new Origin(site.scope(), span));
        }
        return create(constructor, values, span.line());
    }

    /** Makes an object, given a value for each of the constructor's parameters. */
    public Expr create(Routine constructor, List<Expr> values, int line) {
        if (code.hasRealConstructors(constructor.owner())) {
            return new Expr.New(code.functionOf(constructor), values, line);
        }
        Expr fresh = new Expr.New(allocatorOf(constructor.owner()), List.of(), line);
        if (isEmpty(constructor)) {
            return fresh;
        }
        List<Expr> arguments = new ArrayList<>(values);
        arguments.add(0, fresh);
        return new Expr.Call(code.functionOf(constructor), arguments, line);
    }

    /** Whether the allocator does all that the constructor would. A library keeps each one, for Java to call. */
    public boolean isEmpty(Routine constructor) {
        ClassSymbol owner = constructor.owner();
        if (!constructor.isImplied()
                || code.hasRealConstructors(owner)
                || environment.options().library()) {
            return false;
        }
        ClassSymbol base = Objects.requireNonNull(owner.base());
        return base.isExtern() || isEmpty(environment.members().plainConstructor(base));
    }

    public boolean hasAllocator(ClassSymbol owner) {
        return allocators.containsKey(owner);
    }

    public Function allocatorOf(ClassSymbol owner) {
        Function allocator = allocators.get(owner);
        if (allocator != null) {
            return allocator;
        }
        if (owner.isExtern()) {
            allocator = code.functionOf(environment.members().plainConstructor(owner));
            code.foreigns().add(allocator);
        } else {
            ClassType type = owner.type();
            allocator = new Function(
                    Function.Kind.CONSTRUCTOR, type, Routine.NEW, List.of(), Primitive.VOID, type.span(), null);
            allocatorOf(Objects.requireNonNull(owner.base()));
        }
        allocators.put(owner, allocator);
        return allocator;
    }
}
