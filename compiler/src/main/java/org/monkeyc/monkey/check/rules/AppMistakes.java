package org.monkeyc.monkey.check.rules;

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
import org.monkeyc.monkey.check.resolve.Environment;
import org.monkeyc.monkey.check.resolve.MemberLookup;
import org.monkeyc.monkey.check.resolve.ModuleTable;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.load.Module;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.TypeTree;

/** Warns of the two slips that give a game which builds and shows nothing: no App is made, or a hook is misnamed. */
public final class AppMistakes {
    private static final String HOOK_PREFIX = "On";

    private final Members members;
    private final ModuleTable modules;
    private final WorkList workList;
    private final Environment environment;

    public AppMistakes(Environment environment) {
        this.environment = environment;
        this.members = environment.members();
        this.modules = environment.modules();
        this.workList = environment.workList();
    }

    public void warnIfNeverMade() {
        ClassTemplate app = appTemplate();
        if (app == null || environment.reporter().hasErrors() || !madeApps(app).isEmpty()) {
            return;
        }
        // A library further away may well offer an App that this program has no use for.
        ModuleSymbol main = modules.main();
        ClassTemplate unused = lastAppIn(main, app);
        for (Module.Import imported : main.source().imports()) {
            if (unused == null && imported.module().isInProject()) {
                unused = lastAppIn(modules.of(imported.module()), app);
            }
        }
        if (unused != null) {
            environment
                    .reporter()
                    .report(
                            unused.module(),
                            Diagnostic.warning(unused.tree().name().span(), ClassMessage.APP_NEVER_MADE, unused.name())
                                    .withHint(ClassMessage.MAKE_APP, unused.name()));
        }
    }

    private @Nullable ClassTemplate appTemplate() {
        for (ModuleSymbol module : modules.declaring("App")) {
            if (module.isStandard() && members.of(module).get("App") instanceof ClassTemplate app) {
                return app;
            }
        }
        return null;
    }

    private List<ClassSymbol> madeApps(ClassTemplate app) {
        List<ClassSymbol> made = new ArrayList<>();
        ClassSymbol root = environment.classes().instance(app, List.of());
        if (root != null) {
            for (ClassSymbol heir : workList.subtypes().allBelow(root)) {
                if (workList.firstNew(heir) != null) {
                    made.add(heir);
                }
            }
        }
        return made;
    }

    private @Nullable ClassTemplate lastAppIn(ModuleSymbol module, ClassTemplate app) {
        ClassTemplate found = null;
        for (Symbol member : members.of(module).values()) {
            if (member instanceof ClassTemplate declared
                    && !declared.tree().modifiers().isAbstract()
                    && isBelow(declared, app)) {
                found = declared;
            }
        }
        return found;
    }

    /** Goes by the names in the headers, because resolving them would reach classes that the program does not use. */
    private boolean isBelow(ClassTemplate declared, ClassTemplate ancestor) {
        Set<ClassTemplate> seen = new HashSet<>();
        ClassTemplate at = writtenBase(declared);
        while (at != null && at != ancestor && seen.add(at)) {
            at = writtenBase(at);
        }
        return at == ancestor;
    }

    private @Nullable ClassTemplate writtenBase(ClassTemplate declared) {
        if (!(declared.tree().base() instanceof TypeTree.Named written)) {
            return null;
        }
        String name = written.path().get(written.path().size() - 1).text();
        for (ModuleSymbol seen : modules.importsOf(declared.module(), declared.module())) {
            if (members.of(seen).get(name) instanceof ClassTemplate base && base != declared) {
                return base;
            }
        }
        return null;
    }

    public void warnOfMissedHooks() {
        ClassTemplate app = appTemplate();
        // After an error, a call that would have reached the method may be missing.
        if (app == null || environment.reporter().hasErrors()) {
            return;
        }
        for (ClassSymbol made : madeApps(app)) {
            List<String> hooks = hooksOf(app);
            for (ClassSymbol at = made; at != null && at.module().source().isInProject(); at = at.base()) {
                for (Declaration member : members.variablesAndRoutines(at)) {
                    if (member instanceof Routine routine && !workList.isReached(routine) && !routine.isConstructor()) {
                        warnIfMeantAsHook(routine, hooks, at == made);
                    }
                }
            }
        }
    }

    private static List<String> hooksOf(ClassTemplate app) {
        List<String> hooks = new ArrayList<>();
        for (DeclTree member : app.tree().members()) {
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
    private void warnIfMeantAsHook(Routine unused, List<String> hooks, boolean isInMadeClass) {
        ClassSymbol owner = unused.owner();
        if (hooks.contains(unused.name()) && !unused.isMethod()) {
            environment
                    .reporter()
                    .report(
                            owner,
                            Diagnostic.warning(unused.span(), ClassMessage.NOT_A_HOOK, unused.name())
                                    .withHint(NameMessage.DID_YOU_MEAN, "Method " + unused.name()));
        }
        if (owner.base() != null
                && MemberLookup.inClass(new Site(environment, owner, null), owner.base(), unused.name()) != null) {
            return;
        }
        Diagnostic warning = Diagnostic.warning(unused.span(), ClassMessage.NOT_A_HOOK, unused.name());
        String meant = meantHook(unused.name(), hooks);
        if (meant != null && members.routinesNamed(owner, meant).isEmpty()) {
            environment.reporter().report(owner, warning.withHint(NameMessage.DID_YOU_MEAN, meant));
        } else if (isInMadeClass && looksLikeHook(unused.name())) {
            environment.reporter().report(owner, warning.withHint(ClassMessage.HOOKS_ARE, String.join(", ", hooks)));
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
