package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.tree.DeclTree.Access;
import org.monkeyc.source.Span;

/** Where checking starts: at Main, or for {@code check} at everything in the project. */
final class Roots {
    private Roots() {}

    /** Without a Main, {@code check} takes the file for a module, all of which other code may use. */
    static @Nullable Routine reachMain(Checker checker) {
        ModuleSymbol module = checker.modules.main();
        Context context = new Context(module, null);
        Span start = module.holder().span();
        Symbol found = Lookup.inModule(context, module, "Main", start);
        if (!(found instanceof Symbol.Overloads overloads)) {
            boolean isExplained = found == Symbol.BROKEN || checker.modules.lacksImport(module, module);
            if (!isExplained && !reportMisspeltMain(context)) {
                reportMissingMain(context, start);
            }
            if (checker.options.checkUnreached()) {
                reachPlainCode(module);
            }
            return null;
        }
        Routine main = overloads.routines().get(0);
        for (Routine candidate : overloads.routines()) {
            main = candidate.tree.parameters().isEmpty() ? candidate : main;
        }
        Calls.mentionWithOverloads(context, main, main.span());
        Signature signature = main.signature();
        boolean isRight = signature.parameters().isEmpty() && signature.result() == Primitive.INT32 && !main.isExtern();
        if (!isRight && !signature.mentionsError()) {
            context.error(main.span(), NameMessage.WRONG_MAIN);
        }
        return main;
    }

    private static boolean reportMisspeltMain(Context context) {
        for (Declaration declared : context.module().variablesAndRoutines()) {
            if (declared.name().equalsIgnoreCase("Main")) {
                context.report(Diagnostic.error(declared.span(), NameMessage.NO_MAIN)
                        .withHint(NameMessage.DID_YOU_MEAN, "Function Main"));
                return true;
            }
        }
        return false;
    }

    private static void reportMissingMain(Context context, Span start) {
        Diagnostic missing = Diagnostic.error(start, NameMessage.NO_MAIN);
        Matcher head = Pattern.compile("^[ \\t]*(?i:Function|Method)[ \\t]+(Main)\\b", Pattern.MULTILINE)
                .matcher(start.file().text());
        boolean seemsToHaveMain = head.find();
        if (seemsToHaveMain) {
            missing = missing.withNote(
                    new Span(start.file(), head.start(1), head.end(1)), NameMessage.MAIN_DOES_NOT_COUNT);
        }
        if (!context.checker.options.checkUnreached()) {
            UnknownNames.reportUnknown(context, context.module(), missing);
        } else if (seemsToHaveMain) {
            context.report(missing.withSeverity(Severity.WARNING));
        }
    }

    static void reachProject(Checker checker) {
        for (ModuleSymbol module : checker.modules.all()) {
            if (module.source.isInProject() && !module.isStandard()) {
                reachPlainCode(module);
                reachTemplates(module);
            }
        }
    }

    private static void reachPlainCode(ModuleSymbol module) {
        reachMembers(module);
        for (ClassSymbol declared : plainClasses(module, false)) {
            reachMembers(declared);
        }
        for (Symbol member : module.members().values()) {
            AliasSymbol.follow(member);
        }
    }

    /**
     * Reaches the generic classes with unknown type arguments, which finds the faults that no argument could mend. The
     * code for such a class cannot be part of a program.
     */
    static void reachTemplates(ModuleSymbol module) {
        Context context = new Context(module, null);
        for (Symbol member : module.members().values()) {
            if (member instanceof ClassTemplate template && template.isGeneric()) {
                List<Type> unknown =
                        Collections.nCopies(template.tree.parameters().size(), Types.ERROR);
                ClassSymbol declared = module.checker.classOf(Instances.of(
                        context, template, unknown, template.tree.name().span()));
                if (declared != null) {
                    reachMembers(declared);
                }
            }
        }
    }

    private static void reachMembers(Scope scope) {
        for (Declaration member : scope.variablesAndRoutines()) {
            scope.checker.reach.add(member);
        }
    }

    /** Reaches the module's classes that are not generic. */
    static List<ClassSymbol> plainClasses(ModuleSymbol module, boolean onlyPublic) {
        Context context = new Context(module, null);
        List<ClassSymbol> classes = new ArrayList<>();
        for (Symbol member : module.members().values()) {
            if (member instanceof ClassTemplate template
                    && !template.isGeneric()
                    && (!onlyPublic || template.tree.modifiers().access() == Access.PUBLIC)) {
                Span span = template.tree.name().span();
                classes.add(module.checker.requireClass(Instances.of(context, template, List.of(), span)));
            }
        }
        return classes;
    }
}
