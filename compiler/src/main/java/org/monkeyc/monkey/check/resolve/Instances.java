package org.monkeyc.monkey.check.resolve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Origin;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Makes the class for a declaration and a list of type arguments, which thereby is reached. */
public final class Instances {
    private Instances() {}

    public static Type of(Site site, ClassTemplate template, List<Type> arguments, Span span) {
        Environment environment = site.environment();
        ClassSymbol known = environment.classes().instance(template, arguments);
        if (known == null && arguments.isEmpty()) {
            known = enclosingInstance(site, template);
        }
        if (known != null) {
            return known.type();
        }
        if (environment.limits().isStopped(template) || !hasRightCount(site, template, arguments, span)) {
            return Types.ERROR;
        }
        String name = nameOf(template, arguments);
        Origin origin = new Origin(site.scope(), span);
        Diagnostic limit = template.isGeneric()
                ? environment
                        .limits()
                        .brokenBy(template, name, origin, environment.classes().size())
                : null;
        if (limit == null) {
            return create(environment, template, arguments, name, origin).type();
        }
        // Once there are too many classes, every template meets that limit.
        if (limit.message() != ClassMessage.TOO_MANY_CLASSES
                || environment.reporter().isFirst(limit.message())) {
            site.report(limit);
        }
        return Types.ERROR;
    }

    /** Reaches the module's classes that are not generic. */
    public static List<ClassSymbol> plainClasses(Environment environment, ModuleSymbol module, boolean onlyPublic) {
        Site site = new Site(environment, module, null);
        List<ClassSymbol> classes = new ArrayList<>();
        for (Symbol member : site.members().of(module).values()) {
            if (member instanceof ClassTemplate template
                    && !template.isGeneric()
                    && (!onlyPublic || template.tree().modifiers().access() == Access.PUBLIC)) {
                classes.add(environment.classes().require(of(site, template, List.of(), template.span())));
            }
        }
        return classes;
    }

    /** Makes Object and Throwable, which behave as extern classes without members. */
    public static void createRoots(Environment environment) {
        createRoot(environment, ClassType.THROWABLE, createRoot(environment, ClassType.OBJECT, null));
    }

    private static ClassSymbol createRoot(Environment environment, ClassType type, @Nullable ClassSymbol base) {
        DeclTree.Modifiers extern = new DeclTree.Modifiers(Access.PUBLIC, true, null, false, false, false, false);
        DeclTree.Class tree = new DeclTree.Class(
                false, new Name(type.name(), type.span()), List.of(), null, List.of(), List.of(), extern);
        ClassTemplate template = new ClassTemplate(environment.modules().core("lang"), tree);
        ClassSymbol root = register(
                environment, new ClassSymbol(environment.members().newScopeNumber(), template, List.of(), type, null));
        root.inherit(new ClassSymbol.Header(base, List.of(), 0, false));
        return root;
    }

    /** Inside {@code Class Box<T>}, a bare {@code Box} means {@code Box<T>}. */
    private static @Nullable ClassSymbol enclosingInstance(Site site, ClassTemplate template) {
        ClassSymbol at = site.enclosingClass();
        while (at != null && at.template() != template) {
            at = at.base();
        }
        return at;
    }

    private static boolean hasRightCount(Site site, ClassTemplate template, List<Type> arguments, Span span) {
        int wanted = template.tree().parameters().size();
        if (arguments.size() != wanted && !template.tree().modifiers().isBroken() && !arguments.contains(Types.ERROR)) {
            String count = Types.count(wanted, "type argument");
            site.error(span, ClassMessage.TYPE_ARGUMENT_COUNT, template.name(), count, arguments.size());
        }
        return arguments.size() == wanted;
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
            Environment environment, ClassTemplate template, List<Type> arguments, String name, Origin origin) {
        ClassType type = ClassType.open(
                kindOf(template),
                template.module().path(),
                name,
                template.span(),
                template.tree().modifiers().isExtern() ? javaNameOf(template.tree()) : null);
        ClassSymbol created = register(
                environment,
                new ClassSymbol(environment.members().newScopeNumber(), template, arguments, type, origin));
        Headers.resolve(environment, created);
        return created;
    }

    /** What an extern declaration is called in Java. */
    public static Foreign javaNameOf(DeclTree extern) {
        String symbol = extern.modifiers().symbol();
        return new Foreign(
                symbol == null ? extern.name().text() : symbol, extern.name().span());
    }

    private static ClassType.Kind kindOf(ClassTemplate template) {
        if (template.tree().isInterface()) {
            return ClassType.Kind.INTERFACE;
        }
        boolean isAbstract = template.tree().modifiers().isAbstract() || template.firstAbstractMethod() != null;
        return isAbstract ? ClassType.Kind.ABSTRACT_CLASS : ClassType.Kind.CLASS;
    }

    private static ClassSymbol register(Environment environment, ClassSymbol created) {
        environment.classes().add(created);
        environment.workList().add(created);
        return created;
    }
}
