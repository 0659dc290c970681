package org.monkeyc.monkey.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Makes the class for a declaration and a list of type arguments, within limits that stop a runaway template. */
final class Instances {
    /** A template has no special cases to end on, so one that has asked for itself this often in a row never stops. */
    private static final int MAX_SELF_NESTING = 16;

    /** Stops a template that asks for several new forms of itself each time, long before it is nested that deeply. */
    private static final int MAX_SELF_INSTANTIATIONS = 2_000;

    /** Names double in length where an argument is repeated, as in {@code Pair<T,T>}. */
    private static final int MAX_NAME_LENGTH = 8_000;

    /** Templates that each ask for two forms of the next never repeat, but double in number at each step. */
    private static final int MAX_CLASSES = 100_000;

    private Instances() {}

    static Type of(Context context, ClassTemplate template, List<Type> arguments, Span span) {
        ClassSymbol known = template.instances.get(arguments);
        if (known == null && arguments.isEmpty()) {
            known = enclosingInstance(context, template);
        }
        if (known != null) {
            return known.type;
        }
        int wanted = template.tree.parameters().size();
        if (template.isRunaway || (arguments.size() != wanted && arguments.contains(Types.ERROR))) {
            return Types.ERROR;
        }
        if (arguments.size() != wanted) {
            if (!template.tree.modifiers().isBroken()) {
                String count = Types.count(wanted, "type argument");
                context.error(span, ClassMessage.TYPE_ARGUMENT_COUNT, template.name(), count, arguments.size());
            }
            return Types.ERROR;
        }
        String name = nameOf(template, arguments);
        if (template.isGeneric() && breaksLimit(context, template, name, span)) {
            template.isRunaway = true;
            return Types.ERROR;
        }
        return create(template, arguments, name, new ClassSymbol.Origin(context.scope, span)).type;
    }

    /** Inside {@code Class Box<T>}, a bare {@code Box} means {@code Box<T>}. */
    private static @Nullable ClassSymbol enclosingInstance(Context context, ClassTemplate template) {
        ClassSymbol at = context.enclosingClass();
        while (at != null && at.template != template) {
            at = at.base;
        }
        return at;
    }

    private static boolean breaksLimit(Context context, ClassTemplate template, String name, Span span) {
        if (context.checker.classes.size() >= MAX_CLASSES) {
            if (context.checker.reporter.isFirst(ClassMessage.TOO_MANY_CLASSES)) {
                context.error(span, ClassMessage.TOO_MANY_CLASSES, template.name(), MAX_CLASSES);
            }
            return true;
        }
        int nesting = 0;
        Scope at = context.scope;
        while (at instanceof ClassSymbol instance && instance.template.isGeneric() && instance.origin != null) {
            nesting += instance.template == template ? 1 : 0;
            at = instance.origin.scope();
        }
        boolean isTooLong = name.length() > MAX_NAME_LENGTH;
        if (nesting > 1
                && (isTooLong
                        || nesting >= MAX_SELF_NESTING
                        || ++template.selfInstantiations > MAX_SELF_INSTANTIATIONS)) {
            context.error(span, ClassMessage.ENDLESS_INSTANTIATION, template.name());
            return true;
        }
        if (isTooLong) {
            context.error(span, ClassMessage.TYPE_TOO_LARGE, template.name(), MAX_NAME_LENGTH);
        }
        return isTooLong;
    }

    private static String nameOf(ClassTemplate template, List<Type> arguments) {
        if (arguments.isEmpty()) {
            return template.name();
        }
        StringBuilder name = new StringBuilder(template.name());
        for (int i = 0; i < arguments.size(); i++) {
            name.append(i == 0 ? '<' : ',').append(Types.describe(arguments.get(i)));
        }
        return name.append('>').toString();
    }

    private static ClassSymbol create(
            ClassTemplate template, List<Type> arguments, String name, ClassSymbol.Origin origin) {
        DeclTree.Class tree = template.tree;
        ClassType type = ClassType.open(
                kindOf(tree),
                template.module.path(),
                name,
                tree.name().span(),
                tree.modifiers().isExtern() ? Foreigns.of(tree) : null);
        ClassSymbol created = register(new ClassSymbol(template, List.copyOf(arguments), type, origin));
        Headers.resolve(created);
        return created;
    }

    private static ClassType.Kind kindOf(DeclTree.Class tree) {
        if (tree.isInterface()) {
            return ClassType.Kind.INTERFACE;
        }
        boolean isAbstract = tree.modifiers().isAbstract() || firstAbstractMethod(tree) != null;
        return isAbstract ? ClassType.Kind.ABSTRACT_CLASS : ClassType.Kind.CLASS;
    }

    static @Nullable DeclTree firstAbstractMethod(DeclTree.Class tree) {
        for (DeclTree member : tree.members()) {
            if (member.modifiers().isAbstract()) {
                return member;
            }
        }
        return null;
    }

    /** Object or Throwable, which behave as extern classes without members. */
    static ClassSymbol root(ModuleSymbol lang, ClassType type, @Nullable ClassSymbol base) {
        DeclTree.Modifiers extern =
                new DeclTree.Modifiers(DeclTree.Access.PUBLIC, true, null, false, false, false, false);
        DeclTree.Class tree = new DeclTree.Class(
                false, new Name(type.name(), type.span()), List.of(), null, List.of(), List.of(), extern);
        ClassSymbol root = new ClassSymbol(new ClassTemplate(lang, tree), List.of(), type, null);
        root.base = base;
        return register(root);
    }

    private static ClassSymbol register(ClassSymbol created) {
        Checker checker = created.checker;
        created.template.instances.put(created.arguments, created);
        checker.classes.put(created.type, created);
        checker.reach.scopes.add(created);
        if (created.isExtern()) {
            checker.foreigns.add(created.type);
        }
        return created;
    }
}
