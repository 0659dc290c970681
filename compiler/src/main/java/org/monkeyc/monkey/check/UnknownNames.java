package org.monkeyc.monkey.check;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Synonyms;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Explains a name that was not found: it is hidden, misspelt, or in a module that is not imported. */
final class UnknownNames {
    private static final List<String> TYPE_KEYWORDS = List.of("Bool", "Int", "Float", "String", "Object", "Void");

    /** A misspelt keyword often parses as a name. */
    private static final List<String> KEYWORDS =
            List.of("True", "False", "Null", "Self", "Return", "Exit", "Continue", "Local", "Throw", "ElseIf");

    private UnknownNames() {}

    static Symbol unqualified(Context context, Name name) {
        ClassSymbol owner = context.enclosingClass();
        if (context.local(Name.MISSING) != null
                || (owner != null && (owner.mayLackMembers() || reportHiddenMember(context, owner, name)))) {
            return Symbol.BROKEN;
        }
        return inModule(context, context.module(), name, false);
    }

    static Symbol inModule(Context context, ModuleSymbol module, Name name, boolean isQualified) {
        if (needsReport(context, module, name)) {
            Set<String> candidates = namesIn(context, module, false);
            Diagnostic unknown;
            if (isQualified) {
                unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_IN_MODULE, name.text(), module.shownPath());
            } else {
                unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
                candidates.addAll(context.localNames());
                candidates.addAll(KEYWORDS);
                addMembers(context.enclosingClass(), context.scope, candidates);
            }
            if (FollowOns.runsIntoFault(context.module().source.tree(), name, candidates)) {
                return Symbol.BROKEN;
            }
            LocalSymbol ended = isQualified ? null : context.endedLocal(name.text());
            reportUnknown(
                    context,
                    module,
                    ended != null
                            ? unknown.withNote(ended.name().span(), NameMessage.ENDED_LOCAL)
                            : withAdvice(context, unknown, name, candidates));
        }
        return Symbol.BROKEN;
    }

    static Symbol type(Context context, ModuleSymbol module, Name name, boolean isQualified) {
        Symbol other = Lookup.inModule(context, module, name.text(), name.span());
        if (other != null && !(other instanceof ModuleSymbol)) {
            if (other != Symbol.BROKEN && !context.checker.redeclared.contains(other) && !isBroken(other)) {
                context.error(name.span(), NameMessage.NOT_A_TYPE, name.text());
            }
        } else if (needsReport(context, module, name)) {
            Set<String> candidates = namesIn(context, module, true);
            if (!isQualified) {
                candidates.addAll(TYPE_KEYWORDS);
            }
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_TYPE, name.text());
            reportUnknown(context, module, withAdvice(context, unknown, name, candidates));
        }
        return Symbol.BROKEN;
    }

    private static boolean isBroken(Symbol symbol) {
        return (symbol instanceof Variable || symbol instanceof Symbol.Overloads)
                && Scope.treeOf(symbol).modifiers().isBroken();
    }

    static Symbol module(Context context, Name name) {
        if (needsReport(context, context.module(), name)) {
            Set<String> candidates = new TreeSet<>();
            for (ModuleSymbol seen : context.checker.modules.importsOf(context.module(), context.module())) {
                candidates.add(seen.shownName());
            }
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
            reportUnknown(context, context.module(), withSpelling(unknown, name, candidates));
        }
        return Symbol.BROKEN;
    }

    static Symbol member(Context context, ClassSymbol owner, Name name) {
        if (!owner.mayLackMembers()
                && !hasMisnamedMember(context, owner)
                && !reportHiddenMember(context, owner, name)
                && isFirstUse(context, owner, name)) {
            Set<String> candidates = new TreeSet<>();
            addMembers(owner, context.scope, candidates);
            String where = (owner.isInterface() ? "interface " : "class ") + owner.type.name();
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_MEMBER, name.text(), where);
            context.report(withSpelling(unknown, name, candidates));
        }
        return Symbol.BROKEN;
    }

    /** Whether a keyword stands where the name of a member may be missing. */
    static boolean hasMisnamedMember(Context context, ClassSymbol owner) {
        for (DeclTree member : owner.declarations()) {
            if (owner.module().source.hasFailedImport()
                    && context.checker.reporter.wasRefused(member.name().span())) {
                return true;
            }
        }
        return false;
    }

    static Diagnostic withSpelling(Diagnostic unknown, Name name, Collection<String> candidates) {
        String closest = Synonyms.meant(name.text(), candidates);
        return closest == null ? unknown : unknown.withHint(NameMessage.DID_YOU_MEAN, closest);
    }

    /** Says that code may not use a declaration. */
    static void reportHidden(Context context, Scope declarer, DeclTree declaration, Name use) {
        String path = declarer.module().shownPath();
        Diagnostic hidden = declaration.modifiers().access() == DeclTree.Access.PROTECTED
                ? Diagnostic.error(
                        use.span(),
                        NameMessage.PROTECTED_NAME,
                        use.text(),
                        path,
                        declarer.holder().name())
                : Diagnostic.error(use.span(), NameMessage.PRIVATE_NAME, use.text(), path);
        context.report(hidden.withNote(declaration.name().span(), NameMessage.DECLARED_HERE, use.text()));
    }

    static void reportUnknown(Context context, ModuleSymbol searched, Diagnostic unknown) {
        context.report(context.checker.modules.withMissingImports(unknown, searched, context.module()));
    }

    private static boolean reportHiddenMember(Context context, ClassSymbol owner, Name name) {
        ClassSymbol user = context.enclosingClass();
        if (user != null && user.mayLackMembers() && Lookup.inClass(owner, name.text(), owner) != null) {
            // Its lost base may have given it the right.
            return true;
        }
        for (ClassSymbol at = owner; at != null; at = at.base) {
            Symbol member = at.members().get(name.text());
            if (member != null && !at.module().isStandard()) {
                reportHidden(context, at, Scope.treeOf(member), name);
                return true;
            }
        }
        return false;
    }

    /** False if the name has been explained before, or has a more exact explanation, which this gives. */
    private static boolean needsReport(Context context, ModuleSymbol module, Name name) {
        ModuleTable modules = context.checker.modules;
        for (ModuleSymbol declarer : modules.declaring(name.text())) {
            Symbol member = declarer.members().get(name.text());
            if (member == null || !modules.importsOf(module, context.module()).contains(declarer)) {
                continue;
            }
            if (member instanceof AliasSymbol alias && alias.isResolving()) {
                alias.reportCycle();
                return false;
            }
            if (!declarer.shows(member, context.scope) && !declarer.isStandard()) {
                reportHidden(context, declarer, Scope.treeOf(member), name);
                return false;
            }
        }
        return !name.isMissing()
                && !modules.lacksImport(module, context.module())
                && !FileNamedImports.explain(context, module, name)
                && isFirstUse(context, module, name);
    }

    /** A name that one routine uses many times is one mistake. */
    private static boolean isFirstUse(Context context, Scope searched, Name name) {
        Object user = context.declaration == null ? context.scope : context.declaration;
        Reporter reporter = context.checker.reporter;
        return !(reporter.isFlooded() && reporter.hasErrors()) && reporter.isFirst(user, searched, name.text());
    }

    private static Diagnostic withAdvice(Context context, Diagnostic unknown, Name name, Set<String> candidates) {
        ModuleTable modules = context.checker.modules;
        for (ModuleSymbol declarer : modules.declaring(name.text())) {
            if (!declarer.isStandard()
                    && !modules.importsOf(context.module(), context.module()).contains(declarer)
                    && Lookup.declaredIn(declarer, name.text(), context.scope) != null) {
                return unknown.withHint(NameMessage.ADD_IMPORT, declarer.path());
            }
        }
        // A name in scope that differs only in case is likelier than a standard name that is not imported.
        String closest = Synonyms.meant(name.text(), candidates);
        if (closest == null || !closest.equalsIgnoreCase(name.text())) {
            List<String> standard = modules.standardDeclaring(name.text());
            if (!standard.isEmpty()) {
                return unknown.withHint(NameMessage.ADD_IMPORT, String.join("' or 'Import ", standard));
            }
        }
        return closest == null ? byPlace(unknown, name) : unknown.withHint(NameMessage.DID_YOU_MEAN, closest);
    }

    /** With no name to suggest, the text around the unknown one may show what was meant. */
    private static Diagnostic byPlace(Diagnostic unknown, Name name) {
        Span span = name.span();
        String text = span.file().text();
        String before = text.substring(span.file().lineStartOf(span.start()), span.start())
                .strip();
        if (before.equals(".")) {
            return unknown.withHint(SyntaxMessage.BREAK_BEFORE_OPERATOR, "'.'");
        }
        boolean isAssigned = text.startsWith("=", span.end()) || text.startsWith(" =", span.end());
        if (isAssigned && (before.isEmpty() || before.equalsIgnoreCase("For"))) {
            return unknown.withHint(NameMessage.DECLARE_LOCAL, name.text());
        }
        return switch (name.text().toLowerCase(Locale.ROOT)) {
            case "len" -> unknown.withHint(SyntaxMessage.MONKEY_WRITES, "'value.Length'");
            case "str" -> unknown.withHint(SyntaxMessage.MONKEY_WRITES, "'String( value )'");
            case "chr" -> unknown.withHint(SyntaxMessage.MONKEY_WRITES, "'String.FromChar( code )'");
            case "asc", "ord" -> unknown.withHint(SyntaxMessage.MONKEY_WRITES, "'text[0]'");
            case "round" -> unknown.withHint(SyntaxMessage.MONKEY_WRITES, "'Floor( value+0.5 )'");
            default -> unknown;
        };
    }

    private static Set<String> namesIn(Context context, ModuleSymbol module, boolean typesOnly) {
        Set<String> names = new TreeSet<>();
        if (context.checker.reporter.isFlooded()) {
            return names;
        }
        for (ModuleSymbol seen : context.checker.modules.importsOf(module, context.module())) {
            for (Map.Entry<String, Symbol> member : seen.members().entrySet()) {
                boolean isWanted = !typesOnly || member.getValue() instanceof ClassTemplate;
                if (isWanted && seen.shows(member.getValue(), context.scope)) {
                    names.add(member.getKey());
                }
            }
        }
        return names;
    }

    private static void addMembers(@Nullable ClassSymbol owner, Scope from, Set<String> names) {
        if (owner == null) {
            return;
        }
        List<ClassSymbol> declarers = owner.supertypes();
        declarers.add(owner);
        for (ClassSymbol declarer : declarers) {
            for (Declaration member : declarer.variablesAndRoutines()) {
                if (declarer.shows(member.access(), from) && !member.name().equals(Constructors.NAME)) {
                    names.add(member.name());
                }
            }
        }
    }
}
