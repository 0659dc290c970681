package org.monkeyc.monkey.check;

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
import org.monkeyc.monkey.check.resolve.Aliases;
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.Instances;
import org.monkeyc.monkey.check.resolve.Lookup;
import org.monkeyc.monkey.check.resolve.Signatures;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.resolve.UnknownNames;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Signature;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Types;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Where checking starts: at Main, or for {@code check} at everything in the project. */
final class Roots {
    private final Environment environment;
    private final Members members;
    private final Signatures signatures;
    private boolean hasMain;

    Roots(Environment environment, Signatures signatures) {
        this.environment = environment;
        this.members = environment.members();
        this.signatures = signatures;
    }

    /** A Global of mojo.data makes the game's files readable, so it must be the first to be initialised. */
    void reachGameData() {
        for (ModuleSymbol module : environment.modules().all()) {
            if (module.isStandard() && module.path().equals("mojo.data")) {
                reachMembers(module);
            }
        }
    }

    /** Without a Main, {@code check} takes the file for a module, all of which other code may use. */
    @Nullable
    Routine reachMain() {
        ModuleSymbol module = environment.modules().main();
        Site site = new Site(environment, module, null);
        Symbol found = Lookup.inModule(site, module, new Name("Main", module.span()));
        if (!(found instanceof Overloads overloads)) {
            boolean isExplained = found == TypeSymbol.BROKEN || site.modules().lacksImport(module, module);
            if (!isExplained && !reportMisspeltMain(site)) {
                reportMissingMain(site);
            }
            if (environment.options().checkUnreached()) {
                reachPlainCode(module);
            }
            return null;
        }
        hasMain = true;
        Routine main = overloads.routines().get(0);
        for (Routine candidate : overloads.routines()) {
            main = candidate.tree().parameters().isEmpty() ? candidate : main;
        }
        site.mentionWithOverloads(main, main.span());
        Signature signature = signatures.of(main);
        boolean isRight = signature.parameters().isEmpty() && signature.result() == Primitive.INT32 && !main.isExtern();
        if (!isRight && !signature.mentionsError()) {
            site.error(main.span(), NameMessage.WRONG_MAIN);
        }
        return main;
    }

    boolean hasMain() {
        return hasMain;
    }

    private boolean reportMisspeltMain(Site site) {
        for (Declaration declared : members.variablesAndRoutines(site.module())) {
            if (declared.name().equalsIgnoreCase("Main")) {
                site.report(Diagnostic.error(declared.span(), NameMessage.NO_MAIN)
                        .withHint(NameMessage.DID_YOU_MEAN, "Function Main"));
                return true;
            }
        }
        return false;
    }

    private void reportMissingMain(Site site) {
        Span start = site.module().span();
        Diagnostic missing = Diagnostic.error(start, NameMessage.NO_MAIN);
        Matcher head = Pattern.compile("^[ \\t]*(?i:Function|Method)[ \\t]+(Main)\\b", Pattern.MULTILINE)
                .matcher(start.file().text());
        boolean seemsToHaveMain = head.find();
        if (seemsToHaveMain) {
            missing = missing.withNote(
                    new Span(start.file(), head.start(1), head.end(1)), NameMessage.MAIN_DOES_NOT_COUNT);
        }
        if (!environment.options().checkUnreached()) {
            UnknownNames.reportUnknown(site, site.module(), missing);
        } else if (seemsToHaveMain) {
            site.report(missing.withSeverity(Severity.WARNING));
        }
    }

    void reachProject() {
        for (ModuleSymbol module : environment.modules().all()) {
            if (module.source().isInProject() && !module.isStandard()) {
                reachPlainCode(module);
                reachTemplates(module);
            }
        }
    }

    void reachPlainCode(ModuleSymbol module) {
        reachMembers(module);
        for (ClassSymbol declared : Instances.plainClasses(environment, module, false)) {
            reachMembers(declared);
        }
        for (Symbol member : members.of(module).values()) {
            if (member instanceof AliasSymbol alias) {
                Aliases.targetOf(environment, alias);
            }
        }
    }

    /**
     * Reaches the generic classes with unknown type arguments, which finds the faults that no argument could mend. The
     * code for such a class cannot be part of a program.
     */
    void reachTemplates(ModuleSymbol module) {
        Site site = new Site(environment, module, null);
        for (Symbol member : members.of(module).values()) {
            if (member instanceof ClassTemplate template && template.isGeneric()) {
                List<Type> unknown =
                        Collections.nCopies(template.tree().parameters().size(), Types.ERROR);
                ClassSymbol declared = site.classOf(Instances.of(site, template, unknown, template.span()));
                if (declared != null) {
                    reachMembers(declared);
                }
            }
        }
    }

    void reachMembers(Scope scope) {
        for (Declaration member : members.variablesAndRoutines(scope)) {
            environment.workList().add(member);
        }
    }
}
