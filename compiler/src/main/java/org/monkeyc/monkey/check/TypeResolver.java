package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.TypeMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.Span;

/** Turns types as written into types, reaching the classes that they name. */
final class TypeResolver {
    /** The JVM allows 255; this leaves room for its own wrapping. */
    private static final int MAX_DIMENSIONS = 250;

    private TypeResolver() {}

    /** The type of a value, so not Void. */
    static Type resolve(Context context, TypeTree tree) {
        Type type = resolveAny(context, tree);
        return type == Primitive.VOID
                ? context.error(tree.span(), TypeMessage.VOID_NOT_ALLOWED).type()
                : type;
    }

    /** The type in the declaration of {@code name}, where it may have been left out. */
    static Type resolveDeclared(Context context, TypeTree tree, Name name) {
        return isWronglyOmitted(context, tree, name) ? Types.ERROR : resolve(context, tree);
    }

    static Type resolveResult(Context context, TypeTree tree, Name name) {
        return isWronglyOmitted(context, tree, name) ? Types.ERROR : resolveAny(context, tree);
    }

    private static boolean isWronglyOmitted(Context context, TypeTree tree, Name name) {
        TypeTree element = tree;
        while (element instanceof TypeTree.ArrayOf array) {
            element = array.element();
        }
        if (element instanceof TypeTree.Omitted && context.isStrict()) {
            context.report(Diagnostic.error(name.span(), TypeMessage.TYPE_REQUIRED, name.text())
                    .withHint(TypeMessage.WRITE_TYPE, name.text()));
            return true;
        }
        return false;
    }

    private static Type resolveAny(Context context, TypeTree tree) {
        if (tree instanceof TypeTree.BuiltIn builtIn) {
            return switch (builtIn.keyword()) {
                case VOID -> Primitive.VOID;
                case BOOL -> Primitive.BOOL;
                case INT -> Primitive.INT32;
                case FLOAT -> context.floatType();
                case STRING -> Primitive.STRING;
                case OBJECT -> ClassType.OBJECT;
                case THROWABLE -> ClassType.THROWABLE;
            };
        }
        if (tree instanceof TypeTree.Named named) {
            Symbol symbol = Paths.typeSymbol(context, named.path());
            List<Type> arguments = new ArrayList<>(named.arguments().size());
            for (TypeTree argument : named.arguments()) {
                arguments.add(resolveAny(context, argument));
            }
            return apply(context, symbol, arguments, named.span());
        }
        if (tree instanceof TypeTree.ArrayOf array) {
            return arrayOf(context, resolve(context, array.element()), array.span());
        }
        return Primitive.INT32;
    }

    /** The type that a class template or another type symbol gives with these arguments. */
    static Type apply(Context context, Symbol symbol, List<Type> arguments, Span span) {
        if (symbol instanceof ClassTemplate template) {
            return Instances.of(context, template, arguments, span);
        }
        Type type = ((Symbol.OfType) symbol).type();
        if (arguments.isEmpty() || type == Types.ERROR) {
            return type;
        }
        String none = Types.count(0, "type argument");
        return context.error(span, ClassMessage.TYPE_ARGUMENT_COUNT, Types.describe(type), none, arguments.size())
                .type();
    }

    static Type arrayOf(Context context, Type element, Span span) {
        int dimensions = 1;
        for (Type inner = element; inner instanceof ArrayType array; inner = array.element()) {
            dimensions++;
        }
        if (dimensions > MAX_DIMENSIONS) {
            return context.error(span, TypeMessage.TOO_MANY_DIMENSIONS, MAX_DIMENSIONS)
                    .type();
        }
        return new ArrayType(element);
    }
}
