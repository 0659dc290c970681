package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.Message;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Turns types as written into types, reaching the classes that they name. */
public final class TypeResolver {
    /** The JVM allows 255; this leaves room for its own wrapping. */
    private static final int MAX_DIMENSIONS = 250;

    private TypeResolver() {}

    /** The type of a value, so not Void. */
    public static Type resolve(Site site, TypeTree tree) {
        return notVoid(site, resolveAny(site, tree), tree.span());
    }

    public static Type notVoid(Site site, Type type, Span span) {
        return type == Primitive.VOID ? fail(site, span, TypeMessage.VOID_NOT_ALLOWED) : type;
    }

    /** The type of a variable that is not declared with {@code :=}. */
    public static Type declaredType(Site site, DeclTree.Variable variable) {
        // The uses of a variable that was plainly not meant to be an Int are not further mistakes. A parameter keeps
        // its type, because its default may never be checked.
        boolean isMisdeclared = isImpliedInt(site, variable.type())
                && variable.storage() != DeclTree.Storage.PARAMETER
                && (variable.value() instanceof ExprTree.StringLiteral
                        || variable.value() instanceof ExprTree.ArrayLiteral);
        return variable.type() == null || variable.modifiers().isBroken() || isMisdeclared
                ? Types.ERROR
                : resolveDeclared(site, variable.type(), variable.name());
    }

    public static boolean isImpliedInt(Site site, @Nullable TypeTree written) {
        return written instanceof TypeTree.Omitted && !site.isStrict();
    }

    /** The type in the declaration of {@code name}, where it may have been left out. */
    public static Type resolveDeclared(Site site, TypeTree tree, Name name) {
        return isWronglyOmitted(site, tree, name) ? Types.ERROR : resolve(site, tree);
    }

    static Type resolveResult(Site site, TypeTree tree, Name name) {
        return isWronglyOmitted(site, tree, name) ? Types.ERROR : resolveAny(site, tree);
    }

    private static boolean isWronglyOmitted(Site site, TypeTree tree, Name name) {
        TypeTree element = tree;
        while (element instanceof TypeTree.ArrayOf array) {
            element = array.element();
        }
        if (element instanceof TypeTree.Omitted && site.isStrict()) {
            site.report(Diagnostic.error(name.span(), TypeMessage.TYPE_REQUIRED, name.text())
                    .withHint(TypeMessage.WRITE_TYPE, name.text()));
            return true;
        }
        return false;
    }

    private static Type resolveAny(Site site, TypeTree tree) {
        return switch (tree.kind()) {
            case BUILT_IN -> builtIn(site, ((TypeTree.BuiltIn) tree).keyword());
            case OMITTED -> Primitive.INT32;
            case NAMED -> named(site, (TypeTree.Named) tree);
            case ARRAY_OF -> arrayOf(site, resolve(site, ((TypeTree.ArrayOf) tree).element()), tree.span());
        };
    }

    private static Type builtIn(Site site, TypeTree.Keyword keyword) {
        return switch (keyword) {
            case VOID -> Primitive.VOID;
            case BOOL -> Primitive.BOOL;
            case INT -> Primitive.INT32;
            case FLOAT -> site.floatType();
            case STRING -> Primitive.STRING;
            case OBJECT -> ClassType.OBJECT;
            case THROWABLE -> ClassType.THROWABLE;
        };
    }

    private static Type named(Site site, TypeTree.Named tree) {
        List<Name> path = tree.path();
        Name last = path.get(path.size() - 1);
        site.listener().inScope(path.get(0).span(), site);
        Symbol symbol = path.size() == 1 ? unqualified(site, last) : qualified(site, path);
        site.tellMeaning(last.span(), symbol);
        List<Type> arguments = new ArrayList<>(tree.arguments().size());
        for (TypeTree argument : tree.arguments()) {
            arguments.add(resolveAny(site, argument));
        }
        return apply(site, symbol, arguments, tree.span());
    }

    /** A class has the type parameters of its bases as if they were its own. Variables hide no types. */
    private static Symbol unqualified(Site site, Name name) {
        for (ClassSymbol at = site.enclosingClass(); at != null; at = at.base()) {
            TypeSymbol parameter = at.typeParameter(name.text());
            if (parameter != null) {
                return parameter;
            }
        }
        Symbol found = Lookup.typeInModule(site, site.module(), name);
        return found != null ? found : unknown(site, site.module(), name, false);
    }

    private static Symbol qualified(Site site, List<Name> path) {
        ModuleSymbol module = site.module();
        for (Name name : path.subList(0, path.size() - 1)) {
            Symbol next = qualifier(site, module, name);
            if (!(next instanceof ModuleSymbol inner)) {
                return next;
            }
            site.tellMeaning(name.span(), inner);
            module = inner;
        }
        Name last = path.get(path.size() - 1);
        site.listener().inModule(last.span(), site, module);
        Symbol found = Lookup.typeInModule(site, module, last);
        if (found != null) {
            return found;
        }
        // The parser gives the keywords of lang.Object and lang.Throwable in lower case.
        return switch (last.text()) {
            case "object" -> new TypeSymbol(ClassType.OBJECT, null);
            case "throwable" -> new TypeSymbol(ClassType.THROWABLE, null);
            default -> unknown(site, module, last, true);
        };
    }

    /** A module, unless a fault has been reported. */
    private static Symbol qualifier(Site site, ModuleSymbol outer, Name name) {
        if (Lookup.declaredIn(site, outer, name) instanceof ModuleSymbol aliased) {
            return aliased;
        }
        Symbol found = site.modules().named(outer, name.text(), site.module());
        if (found == null) {
            found = Lookup.inModule(site, outer, name);
        }
        return found instanceof ModuleSymbol || found == TypeSymbol.BROKEN
                ? Objects.requireNonNull(found)
                : UnknownNames.module(site, name);
    }

    private static Symbol unknown(Site site, ModuleSymbol module, Name name, boolean isQualified) {
        return UnknownNames.type(site, module, name, isQualified, Lookup.inModule(site, module, name));
    }

    /** The type that a class template or another type symbol gives with these arguments. */
    public static Type apply(Site site, Symbol symbol, List<Type> arguments, Span span) {
        if (symbol instanceof ClassTemplate template) {
            return Instances.of(site, template, arguments, span);
        }
        Type type = ((TypeSymbol) symbol).type();
        if (arguments.isEmpty() || type == Types.ERROR) {
            return type;
        }
        String none = Types.count(0, "type argument");
        return fail(site, span, ClassMessage.TYPE_ARGUMENT_COUNT, Types.describe(type), none, arguments.size());
    }

    public static Type arrayOf(Site site, Type element, Span span) {
        int dimensions = 1;
        for (Type inner = element; inner instanceof ArrayType array; inner = array.element()) {
            dimensions++;
        }
        return dimensions > MAX_DIMENSIONS
                ? fail(site, span, TypeMessage.TOO_MANY_DIMENSIONS, MAX_DIMENSIONS)
                : new ArrayType(element);
    }

    private static Type fail(Site site, Span span, Message message, Object... arguments) {
        site.error(span, message, arguments);
        return Types.ERROR;
    }
}
