package org.monkeyc.monkey.check.resolve;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Synonyms;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.check.symbols.AliasSymbol;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.ClassTemplate;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeSymbol;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.Span;

/** Explains a name that was not found: it is hidden, misspelt, or in a module that is not imported. */
public final class UnknownNames {
    private static final List<String> TYPE_KEYWORDS = List.of("Bool", "Int", "Float", "String", "Object", "Void");

    /** A misspelt keyword often parses as a name. */
    private static final List<String> KEYWORDS =
            List.of("True", "False", "Null", "Self", "Return", "Exit", "Continue", "Local", "Throw", "ElseIf");

    private UnknownNames() {}

    public static Symbol unqualified(Site site, Name name) {
        ClassSymbol owner = site.enclosingClass();
        if (site.locals().find(Name.MISSING) != null
                || (owner != null && (owner.mayLackMembers() || reportHiddenMember(site, owner, name)))) {
            return TypeSymbol.BROKEN;
        }
        return inModule(site, site.module(), name, false);
    }

    public static Symbol inModule(Site site, ModuleSymbol module, Name name, boolean isQualified) {
        if (needsReport(site, module, name)) {
            Set<String> candidates = namesIn(site, module, false);
            Diagnostic unknown;
            if (isQualified) {
                unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_IN_MODULE, name.text(), module.shownPath());
            } else {
                unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
                candidates.addAll(site.locals().names());
                candidates.addAll(KEYWORDS);
                addMembers(site, site.enclosingClass(), candidates);
            }
            if (FollowOns.runsIntoFault(site.module().source().tree(), name, candidates)) {
                return TypeSymbol.BROKEN;
            }
            LocalSymbol ended = isQualified ? null : site.locals().ended(name.text());
            reportUnknown(
                    site,
                    module,
                    ended != null
                            ? unknown.withNote(ended.span(), NameMessage.ENDED_LOCAL)
                            : withAdvice(site, unknown, name, candidates));
        }
        return TypeSymbol.BROKEN;
    }

    /** {@code other} is what the name means where more than types are sought. */
    static Symbol type(Site site, ModuleSymbol module, Name name, boolean isQualified, @Nullable Symbol other) {
        if (other != null && !(other instanceof ModuleSymbol)) {
            if (other != TypeSymbol.BROKEN && !site.members().isRedeclared(other) && !isBroken(other)) {
                site.error(name.span(), NameMessage.NOT_A_TYPE, name.text());
            }
        } else if (needsReport(site, module, name)) {
            Set<String> candidates = namesIn(site, module, true);
            if (!isQualified) {
                candidates.addAll(TYPE_KEYWORDS);
            }
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_TYPE, name.text());
            reportUnknown(site, module, withAdvice(site, unknown, name, candidates));
        }
        return TypeSymbol.BROKEN;
    }

    private static boolean isBroken(Symbol symbol) {
        return (symbol instanceof Variable || symbol instanceof Overloads)
                && Members.treeOf(symbol).modifiers().isBroken();
    }

    static Symbol module(Site site, Name name) {
        if (needsReport(site, site.module(), name)) {
            Set<String> candidates = new TreeSet<>();
            for (ModuleSymbol seen : site.modules().importsOf(site.module(), site.module())) {
                candidates.add(seen.shownName());
            }
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_NAME, name.text());
            reportUnknown(site, site.module(), withSpelling(unknown, name, candidates));
        }
        return TypeSymbol.BROKEN;
    }

    public static Symbol member(Site site, ClassSymbol owner, Name name) {
        if (!owner.mayLackMembers()
                && !hasMisnamedMember(site, owner)
                && !reportHiddenMember(site, owner, name)
                && isFirstUse(site, owner, name)) {
            Set<String> candidates = new TreeSet<>();
            addMembers(site, owner, candidates);
            String where = (owner.isInterface() ? "interface " : "class ")
                    + owner.type().name();
            Diagnostic unknown = Diagnostic.error(name.span(), NameMessage.UNKNOWN_MEMBER, name.text(), where);
            site.report(withSpelling(unknown, name, candidates));
        }
        return TypeSymbol.BROKEN;
    }

    /** Whether a name follows an opening bracket in a broken line, where that bracket may have been meant as a dot. */
    public static boolean followsDoubtfulBracket(Site site, Name name) {
        int start = name.span().start();
        return FollowOns.isInBrokenLine(site.module().source().tree(), name)
                && start > 0
                && "([".indexOf(name.span().file().text().charAt(start - 1)) >= 0;
    }

    /** Whether a keyword stands where the name of a member may be missing. */
    public static boolean hasMisnamedMember(Site site, ClassSymbol owner) {
        if (!owner.module().source().hasFailedImport()) {
            return false;
        }
        for (DeclTree member : owner.declarations()) {
            if (site.environment().reporter().wasRefused(member.name().span())) {
                return true;
            }
        }
        return false;
    }

    public static Diagnostic withSpelling(Diagnostic unknown, Name name, Collection<String> candidates) {
        String closest = Synonyms.meant(name.text(), candidates);
        return closest == null ? unknown : unknown.withHint(NameMessage.DID_YOU_MEAN, closest);
    }

    /** Says that code may not use a declaration. */
    public static void reportHidden(Site site, Scope declarer, DeclTree declaration, Name use) {
        String path = declarer.module().shownPath();
        Diagnostic hidden = declaration.modifiers().access() == DeclTree.Access.PROTECTED
                ? Diagnostic.error(use.span(), NameMessage.PROTECTED_NAME, use.text(), path, declarer.name())
                : Diagnostic.error(use.span(), NameMessage.PRIVATE_NAME, use.text(), path);
        site.report(hidden.withNote(declaration.name().span(), NameMessage.DECLARED_HERE, use.text()));
    }

    public static void reportUnknown(Site site, ModuleSymbol searched, Diagnostic unknown) {
        site.report(site.modules().withMissingImports(unknown, searched, site.module()));
    }

    private static boolean reportHiddenMember(Site site, ClassSymbol owner, Name name) {
        ClassSymbol user = site.enclosingClass();
        if (user != null
                && user.mayLackMembers()
                && MemberLookup.inClass(new Site(site.environment(), owner, null), owner, name.text()) != null) {
            // Its lost base may have given it the right.
            return true;
        }
        for (ClassSymbol at = owner; at != null; at = at.base()) {
            Symbol member = site.members().of(at).get(name.text());
            if (member != null && !at.module().isStandard()) {
                reportHidden(site, at, Members.treeOf(member), name);
                return true;
            }
        }
        return false;
    }

    /** False if the name has been explained before, or has a more exact explanation, which this gives. */
    private static boolean needsReport(Site site, ModuleSymbol module, Name name) {
        ModuleTable modules = site.modules();
        for (ModuleSymbol declarer : modules.declaring(name.text())) {
            Symbol member = site.members().of(declarer).get(name.text());
            if (member == null || !modules.importsOf(module, site.module()).contains(declarer)) {
                continue;
            }
            if (member instanceof AliasSymbol alias
                    && site.environment().aliasTargets().isInProgress(alias)) {
                site.environment().reporter().reportCycle(alias.module(), alias);
                return false;
            }
            if (!Members.shows(declarer, member, site.scope()) && !declarer.isStandard()) {
                reportHidden(site, declarer, Members.treeOf(member), name);
                return false;
            }
        }
        return !name.isMissing()
                && !modules.lacksImport(module, site.module())
                && !FileNamedImports.explain(site, module, name)
                && isFirstUse(site, module, name);
    }

    /** A name that one routine uses many times is one mistake. */
    private static boolean isFirstUse(Site site, Scope searched, Name name) {
        Object user = site.declaration() == null ? site.scope() : site.declaration();
        Reporter reporter = site.environment().reporter();
        return !(reporter.isFlooded() && reporter.hasErrors()) && reporter.isFirst(user, searched, name.text());
    }

    private static Diagnostic withAdvice(Site site, Diagnostic unknown, Name name, Set<String> candidates) {
        ModuleTable modules = site.modules();
        for (ModuleSymbol declarer : modules.declaring(name.text())) {
            if (!declarer.isStandard()
                    && !modules.importsOf(site.module(), site.module()).contains(declarer)
                    && Members.shows(
                            declarer,
                            Objects.requireNonNull(site.members().of(declarer).get(name.text())),
                            site.scope())) {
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

    private static Set<String> namesIn(Site site, ModuleSymbol module, boolean typesOnly) {
        Set<String> names = new TreeSet<>();
        if (site.environment().reporter().isFlooded()) {
            return names;
        }
        for (ModuleSymbol seen : site.modules().importsOf(module, site.module())) {
            for (Map.Entry<String, Symbol> member : site.members().of(seen).entrySet()) {
                boolean isWanted = !typesOnly || member.getValue() instanceof ClassTemplate;
                if (isWanted && Members.shows(seen, member.getValue(), site.scope())) {
                    names.add(member.getKey());
                }
            }
        }
        return names;
    }

    private static void addMembers(Site site, @Nullable ClassSymbol owner, Set<String> names) {
        if (owner == null) {
            return;
        }
        List<ClassSymbol> declarers = owner.supertypes();
        declarers.add(owner);
        for (ClassSymbol declarer : declarers) {
            for (Declaration member : site.members().variablesAndRoutines(declarer)) {
                if (declarer.shows(member.access(), site.scope())
                        && !member.name().equals(Routine.NEW)) {
                    names.add(member.name());
                }
            }
        }
    }
}
