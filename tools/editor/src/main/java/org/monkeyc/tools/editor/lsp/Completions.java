package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.ToolCheck;
import org.monkeyc.monkey.check.expression.BuiltIns;
import org.monkeyc.monkey.check.resolve.Listener;
import org.monkeyc.monkey.check.resolve.Site;
import org.monkeyc.monkey.check.symbols.ClassSymbol;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.check.symbols.LocalSymbol;
import org.monkeyc.monkey.check.symbols.Members;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Overloads;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Scope;
import org.monkeyc.monkey.check.symbols.Symbol;
import org.monkeyc.monkey.check.symbols.TypeParameter;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * Says what could be written at the cursor. It puts a name there and checks that one routine, so a line that ends in a
 * dot is whole, and does not join the next.
 */
final class Completions implements Listener {
    /** No program has this name. */
    static final String PLACEHOLDER = "monkeycCursor0";

    /** The editor asks again as the word grows. */
    private static final int MAX_ITEMS = 200;

    private static final Pattern IMPORT = Pattern.compile("\\s*(?i:Import)\\s+((?:\\w+\\.)*)\\w*");
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*#\\w*");
    private static final List<String> DIRECTIVES = List.of("If", "ElseIf", "Else", "End", "Rem", "Print", "Error");
    private static final List<String> TYPES = List.of("Void", "Bool", "Int", "Float", "String", "Object", "Throwable");
    private static final List<String> KEYWORDS = List.of("""
            Abstract Alias And Case Catch Class Const Continue Default EachIn Else ElseIf End EndIf Exit Extends
            Extern False Field Final For Forever Friend Function Global If Implements Import Interface Local Method
            Mod New Next Not Null Or Private Property Protected Public Repeat Return Select Self Shl Shr Step Strict
            Super Then Throw To True Try Until Wend While
            """.split("\\s+"));

    private final View view;
    private final int offset;
    private final String typed;
    private final CancelChecker cancel;
    private final DeclTree.@Nullable Routine routine;

    /** The nearest comes first, and hides the others of its name. */
    private final Map<String, Definition> found = new LinkedHashMap<>();

    private boolean isHeard;

    private Completions(View view, int offset, CancelChecker cancel) {
        this.view = view;
        this.offset = offset;
        this.typed = view.file().text().substring(Request.wordStart(view.file().text(), offset), offset);
        this.cancel = cancel;
        this.routine = Outline.routineAbove(view.module().tree(), offset);
    }

    static CompletionList at(Request request, Position position) {
        SourceFile file = request.snapshot().read(request.path());
        int offset = Positions.offset(file.text(), position);
        String line = file.text().substring(file.lineStartOf(offset), offset);
        Matcher imported = IMPORT.matcher(line);
        CompletionList none = new CompletionList(List.of());
        if (imported.matches()) {
            return request.withView(
                    none,
                    view -> new CompletionList(words(
                            view.reading().modules().importable(view.module(), imported.group(1)),
                            CompletionItemKind.Module)));
        }
        if (DIRECTIVE.matcher(line).matches()) {
            return request.withView(none, view -> new CompletionList(words(DIRECTIVES, CompletionItemKind.Keyword)));
        }
        return withPlaceholder(request, file, offset)
                .withView(none, view -> new Completions(view, offset, request.cancel()).list());
    }

    static Request withPlaceholder(Request request, SourceFile file, int offset) {
        String text =
                file.text().substring(0, offset) + PLACEHOLDER + file.text().substring(offset);
        return new Request(
                request.workspace(),
                request.uris(),
                request.snapshot().supposing(request.path(), text),
                request.path(),
                request.cancel());
    }

    private CompletionList list() {
        int previous = kindBeforeCursor();
        if (previous == GrammarConstants.INVALID || declaresName(previous)) {
            return new CompletionList(List.of());
        }
        ToolCheck survey = view.reading().survey(view.reading().diagnostics(), this);
        survey.check(Set.of(view.module()));
        boolean followsDot = previous == GrammarConstants.DOT;
        if (!isHeard && !followsDot) {
            addVisible(new Site(
                    survey.environment(), survey.environment().modules().of(view.module()), null));
        }
        boolean wantsType = previous == GrammarConstants.COLON
                || previous == GrammarConstants.NEW
                || previous == GrammarConstants.EXTENDS
                || previous == GrammarConstants.IMPLEMENTS;
        List<Definition> fitting = found.values().stream()
                .filter(defined -> Outline.fits(typed, defined.name())
                        && (!wantsType || !(defined instanceof Declaration || defined instanceof LocalSymbol)))
                .sorted(Comparator.comparing(
                        defined -> !defined.name().regionMatches(true, 0, typed, 0, typed.length())))
                .toList();
        Descriptions descriptions = new Descriptions(survey.signatures());
        List<CompletionItem> items = new ArrayList<>();
        fitting.stream().limit(MAX_ITEMS).forEach(defined -> items.add(item(defined, descriptions, items.size())));
        if (!followsDot) {
            items.addAll(words(
                    keywords(wantsType)
                            .filter(word -> Outline.fits(typed, word))
                            .toList(),
                    CompletionItemKind.Keyword));
        }
        return new CompletionList(fitting.size() > MAX_ITEMS, items);
    }

    private Stream<String> keywords(boolean wantsType) {
        Stream<String> dialect = view.reading().isCerberus() ? Stream.of("Enumerate", "Include") : Stream.of();
        return wantsType
                ? TYPES.stream()
                : Stream.of(TYPES.stream(), KEYWORDS.stream(), dialect).flatMap(words -> words);
    }

    /** INVALID if the cursor is not in a name, but in a comment, a string or inactive text. */
    private int kindBeforeCursor() {
        int previous = GrammarConstants.NEWLINE;
        for (Token token : view.tokens()) {
            if (token.end > offset) {
                boolean isAfterNumber = previous == GrammarConstants.INT_LITERAL && typed.matches("\\d.*");
                return token.kind == GrammarConstants.IDENTIFIER && token.start <= offset && !isAfterNumber
                        ? previous
                        : GrammarConstants.INVALID;
            }
            previous = token.kind;
        }
        return GrammarConstants.INVALID;
    }

    private static boolean declaresName(int keyword) {
        return switch (keyword) {
            case GrammarConstants.LOCAL,
                    GrammarConstants.GLOBAL,
                    GrammarConstants.CONST,
                    GrammarConstants.FIELD,
                    GrammarConstants.FUNCTION,
                    GrammarConstants.METHOD,
                    GrammarConstants.CLASS,
                    GrammarConstants.INTERFACE -> true;
            default -> false;
        };
    }

    @Override
    public boolean wants(Declaration reached) {
        cancel.checkCanceled();
        return found.isEmpty()
                && reached.span().file() == view.file()
                && (!(reached instanceof Routine) || reached.tree() == routine);
    }

    private boolean isCursor(Span name) {
        boolean isCursor =
                found.isEmpty() && name.file() == view.file() && name.start() <= offset && offset < name.end();
        isHeard |= isCursor;
        return isCursor;
    }

    @Override
    public void inScope(Span name, Site site) {
        if (isCursor(name)) {
            addVisible(site);
        }
    }

    @Override
    public void inModule(Span name, Site site, ModuleSymbol module) {
        if (isCursor(name)) {
            addModule(site, module);
        }
    }

    @Override
    public void inType(Span name, Site site, Type type, boolean hasObject) {
        if (isCursor(name)) {
            ClassSymbol owner = site.classOf(type);
            if (owner != null) {
                addClass(site, owner, hasObject);
            }
            BuiltIns.membersOf(type, hasObject).forEach(form -> add(BuiltInText.find(type, form)));
        }
    }

    private void addVisible(Site site) {
        site.locals().visible().forEach(this::add);
        ClassSymbol owner = site.enclosingClass();
        if (owner != null) {
            addClass(
                    site,
                    owner,
                    site.declaration() instanceof Routine code && (code.isMethod() || code.isConstructor()));
            owner.template().tree().parameters().forEach(name -> add(new TypeParameter(name.text(), name.span())));
        }
        addModule(site, site.module());
        site.module().source().imports().forEach(imported -> add(site.modules().of(imported.module())));
    }

    private void addModule(Site site, ModuleSymbol module) {
        site.modules().importsOf(module, site.module()).forEach(seen -> addMembers(site, seen, false));
    }

    private void addClass(Site site, ClassSymbol owner, boolean hasObject) {
        addMembers(site, owner, hasObject);
        owner.supertypes().forEach(above -> addMembers(site, above, hasObject));
    }

    private void addMembers(Site site, Scope scope, boolean hasObject) {
        for (Symbol member : site.members().of(scope).values()) {
            if (!Members.shows(scope, member, site.scope())) {
                continue;
            }
            if (member instanceof Overloads overloads) {
                overloads.routines().stream()
                        .filter(form -> !form.isConstructor() && (hasObject || !form.isMethod()))
                        .forEach(this::add);
            } else if (hasObject || !(member instanceof Variable variable && variable.isField())) {
                add((Definition) member);
            }
        }
    }

    private void add(Definition defined) {
        if (!defined.name().isEmpty() && !defined.name().contains(PLACEHOLDER)) {
            found.putIfAbsent(defined.name(), defined);
        }
    }

    private static CompletionItem item(Definition defined, Descriptions descriptions, int rank) {
        CompletionItem item = new CompletionItem(defined.name());
        item.setKind(Kind.of(defined).completion);
        item.setDetail(descriptions.of(defined));
        item.setSortText(String.format(Locale.ROOT, "%03d", rank));
        String comment = descriptions.comment(defined).text();
        if (!comment.isEmpty()) {
            item.setDocumentation(comment);
        }
        return item;
    }

    private static List<CompletionItem> words(Collection<String> words, CompletionItemKind kind) {
        return words.stream()
                .map(word -> {
                    CompletionItem item = new CompletionItem(word);
                    item.setKind(kind);
                    return item;
                })
                .toList();
    }
}
