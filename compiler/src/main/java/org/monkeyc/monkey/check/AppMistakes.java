package org.monkeyc.monkey.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.TypeTree;

/** Warns of the two slips that give a game which builds and shows nothing: no App is made, or a hook is misnamed. */
final class AppMistakes {
    private static final String HOOK_PREFIX = "On";

    private AppMistakes() {}

    static void warnIfNeverMade(Checker checker) {
        ClassTemplate app = appTemplate(checker);
        if (app == null || checker.reporter.hasErrors() || !madeApps(app).isEmpty()) {
            return;
        }
        // A library further away may well offer an App that this program has no use for.
        ModuleSymbol main = checker.modules.main();
        ClassTemplate unused = lastAppIn(main, app);
        for (Module.Import imported : main.source.imports()) {
            if (unused == null && imported.module().isInProject()) {
                unused = lastAppIn(checker.modules.of(imported.module()), app);
            }
        }
        if (unused != null) {
            checker.reporter.report(
                    unused.module,
                    Diagnostic.warning(unused.tree.name().span(), ClassMessage.APP_NEVER_MADE, unused.name())
                            .withHint(ClassMessage.MAKE_APP, unused.name()));
        }
    }

    private static @Nullable ClassTemplate appTemplate(Checker checker) {
        for (ModuleSymbol module : checker.modules.declaring("App")) {
            if (module.isStandard() && module.members().get("App") instanceof ClassTemplate app) {
                return app;
            }
        }
        return null;
    }

    private static List<ClassSymbol> madeApps(ClassTemplate app) {
        List<ClassSymbol> made = new ArrayList<>();
        for (ClassSymbol root : app.instances.values()) {
            for (ClassSymbol heir : root.descendants()) {
                if (heir.firstNew != null) {
                    made.add(heir);
                }
            }
        }
        return made;
    }

    private static @Nullable ClassTemplate lastAppIn(ModuleSymbol module, ClassTemplate app) {
        ClassTemplate found = null;
        for (Symbol member : module.members().values()) {
            if (member instanceof ClassTemplate declared
                    && !declared.tree.modifiers().isAbstract()
                    && isBelow(declared, app)) {
                found = declared;
            }
        }
        return found;
    }

    /** Goes by the names in the headers, because resolving them would reach classes that the program does not use. */
    private static boolean isBelow(ClassTemplate declared, ClassTemplate ancestor) {
        Set<ClassTemplate> seen = new HashSet<>();
        ClassTemplate at = writtenBase(declared);
        while (at != null && at != ancestor && seen.add(at)) {
            at = writtenBase(at);
        }
        return at == ancestor;
    }

    private static @Nullable ClassTemplate writtenBase(ClassTemplate declared) {
        if (!(declared.tree.base() instanceof TypeTree.Named written)) {
            return null;
        }
        String name = written.path().get(written.path().size() - 1).text();
        for (ModuleSymbol seen : declared.module.checker.modules.importsOf(declared.module, declared.module)) {
            if (seen.members().get(name) instanceof ClassTemplate base && base != declared) {
                return base;
            }
        }
        return null;
    }

    static void warnOfMissedHooks(Checker checker) {
        ClassTemplate app = appTemplate(checker);
        // After an error, a call that would have reached the method may be missing.
        if (app == null || checker.reporter.hasErrors()) {
            return;
        }
        for (ClassSymbol made : madeApps(app)) {
            List<String> hooks = hooksOf(app);
            for (ClassSymbol at = made; at != null && at.module().source.isInProject(); at = at.base) {
                for (Declaration member : at.variablesAndRoutines()) {
                    if (member instanceof Routine routine && !routine.isReached && !routine.isConstructor()) {
                        warnIfMeantAsHook(routine, hooks, at == made);
                    }
                }
            }
        }
    }

    private static List<String> hooksOf(ClassTemplate app) {
        List<String> hooks = new ArrayList<>();
        for (DeclTree member : app.tree.members()) {
            if (looksLikeHook(member.name().text())) {
                hooks.add(member.name().text());
            }
        }
        return hooks;
    }

    private static boolean looksLikeHook(String name) {
        return name.startsWith(HOOK_PREFIX)
                && name.length() > HOOK_PREFIX.length()
                && Character.isUpperCase(name.charAt(HOOK_PREFIX.length()));
    }

    /** A base class may offer its heirs further hooks of its own, so there only a near miss counts. */
    private static void warnIfMeantAsHook(Routine unused, List<String> hooks, boolean isInMadeClass) {
        ClassSymbol owner = unused.owner();
        if (hooks.contains(unused.name()) && !unused.isMethod()) {
            owner.checker.reporter.report(
                    owner,
                    Diagnostic.warning(unused.span(), ClassMessage.NOT_A_HOOK, unused.name())
                            .withHint(NameMessage.DID_YOU_MEAN, "Method " + unused.name()));
        }
        if (owner.base != null && Lookup.inClass(owner.base, unused.name(), owner) != null) {
            return;
        }
        Diagnostic warning = Diagnostic.warning(unused.span(), ClassMessage.NOT_A_HOOK, unused.name());
        String meant = meantHook(unused.name(), hooks);
        if (meant != null && owner.routinesNamed(meant).isEmpty()) {
            owner.checker.reporter.report(owner, warning.withHint(NameMessage.DID_YOU_MEAN, meant));
        } else if (isInMadeClass && looksLikeHook(unused.name())) {
            owner.checker.reporter.report(owner, warning.withHint(ClassMessage.HOOKS_ARE, String.join(", ", hooks)));
        }
    }

    private static @Nullable String meantHook(String name, List<String> hooks) {
        boolean hasPrefix = name.regionMatches(true, 0, HOOK_PREFIX, 0, HOOK_PREFIX.length());
        String event = (hasPrefix ? name.substring(HOOK_PREFIX.length()) : name).toLowerCase(Locale.ROOT);
        return switch (event) {
            case "render", "draw", "paint", "redraw", "display" -> "OnRender";
            case "update", "tick", "step", "frame", "loop" -> "OnUpdate";
            case "create", "init", "start", "setup", "load" -> "OnCreate";
            case "pause" -> hasPrefix ? "OnSuspend" : null;
            case "exit", "quit", "destroy" -> hasPrefix ? "OnClose" : null;
            default -> hasPrefix ? Spelling.closest(name, hooks) : null;
        };
    }
}
