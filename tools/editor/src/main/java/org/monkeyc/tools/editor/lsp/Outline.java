package org.monkeyc.tools.editor.lsp;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.driver.Language;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Parser;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.monkey.preprocess.ConfigVariables;
import org.monkeyc.monkey.preprocess.Preprocessor;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** What needs only a file's syntax: its symbols and its folds. */
final class Outline {
    private static final int MAX_WORKSPACE_SYMBOLS = 500;
    private static final Set<Integer> BLOCK_HEADS = Set.of(
            GrammarConstants.IF,
            GrammarConstants.ELSE,
            GrammarConstants.ELSEIF,
            GrammarConstants.SELECT,
            GrammarConstants.CASE,
            GrammarConstants.OTHERWISE,
            GrammarConstants.WHILE,
            GrammarConstants.REPEAT,
            GrammarConstants.FOR,
            GrammarConstants.TRY,
            GrammarConstants.CATCH);

    private Outline() {}

    private static List<DeclTree> membersOf(DeclTree tree) {
        return tree instanceof DeclTree.Class declared ? declared.members() : List.of();
    }

    /** The names of a file's declarations, under keys such as {@code Ship.Move}, which overloads share. */
    static Map<String, List<Span>> declarations(ModuleTree module) {
        Map<String, List<Span>> names = new HashMap<>();
        for (DeclTree outer : module.declarations()) {
            Stream.concat(Stream.of(outer), membersOf(outer).stream())
                    .map(DeclTree::name)
                    .forEach(name -> names.computeIfAbsent(
                                    outer.name().text() + "." + name.text(), key -> new ArrayList<>())
                            .add(name.span()));
        }
        return names;
    }

    /** The last routine that starts before the offset. A routine that is being written may have no sure end. */
    static DeclTree.@Nullable Routine routineAbove(ModuleTree module, int offset) {
        return module.declarations().stream()
                .flatMap(tree -> Stream.concat(Stream.of(tree), membersOf(tree).stream()))
                .filter(tree ->
                        tree instanceof DeclTree.Routine && tree.name().span().start() <= offset)
                .map(DeclTree.Routine.class::cast)
                .max(Comparator.comparingInt(tree -> tree.name().span().start()))
                .orElse(null);
    }

    /** Whether the name has the typed letters in order, in any case. */
    static boolean fits(String typed, String name) {
        int matched = 0;
        for (int i = 0; i < name.length() && matched < typed.length(); i++) {
            matched += name.regionMatches(true, i, typed, matched, 1) ? 1 : 0;
        }
        return matched == typed.length();
    }

    static List<DocumentSymbol> symbols(View view) {
        return symbols(
                view.module().tree().declarations(),
                view.tokens(),
                view.file().text().length());
    }

    /** No declaration in the list reaches beyond {@code limit}. */
    private static List<DocumentSymbol> symbols(List<DeclTree> trees, List<Token> tokens, int limit) {
        List<DocumentSymbol> symbols = new ArrayList<>();
        for (int i = 0; i < trees.size(); i++) {
            DeclTree tree = trees.get(i);
            Span name = tree.name().span();
            if (tree.name().isMissing()) {
                continue;
            }
            int next = i + 1 < trees.size() ? trees.get(i + 1).name().span().start() : limit;
            Span whole = extent(tree, tokens, next);
            DocumentSymbol symbol = new DocumentSymbol(
                    tree.name().text(), Kind.of(tree).symbol, Positions.of(whole), Positions.of(name));
            symbol.setChildren(symbols(membersOf(tree), tokens, whole.end()));
            symbols.add(symbol);
        }
        return symbols;
    }

    /** A class or a routine runs from its keyword to the last End before the next declaration. */
    private static Span extent(DeclTree tree, List<Token> tokens, int next) {
        Span name = tree.name().span();
        if (tree instanceof DeclTree.Variable || tree instanceof DeclTree.Alias) {
            return name;
        }
        int first = firstFrom(tokens, name.start());
        List<DeclTree> members = membersOf(tree);
        int end = Characters.lineEnd(
                name.file().text(),
                (members.isEmpty()
                                ? name
                                : members.get(members.size() - 1).name().span())
                        .end());
        for (int i = first; i < tokens.size() && tokens.get(i).start < next; i++) {
            Token token = tokens.get(i);
            boolean isWithin =
                    !(tree instanceof DeclTree.Routine routine) || name.file().lineOf(token.start) <= routine.endLine();
            end = token.kind == GrammarConstants.END && isWithin ? Math.max(end, token.end) : end;
        }
        return new Span(name.file(), first == 0 ? name.start() : tokens.get(first - 1).start, end);
    }

    private static int firstFrom(List<Token> tokens, int offset) {
        int low = 0;
        for (int high = tokens.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).start < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Each file is read by itself, with the default config variables. */
    static List<WorkspaceSymbol> search(
            Workspace workspace, Uris uris, Snapshot snapshot, String query, CancelChecker cancel) {
        List<WorkspaceSymbol> found = new ArrayList<>();
        for (Path path : workspace.sources().all(snapshot)) {
            cancel.checkCanceled();
            SourceFile file = snapshot.read(path);
            Language language = Workspace.languageOf(path, file);
            if (language.isMonkey() && uris.originalOf(path) == null) {
                boolean isCerberus = language == Language.CERBERUS;
                Diagnostics ignored = new Diagnostics();
                int[] active = Preprocessor.run(file, new ConfigVariables(isCerberus, false, Map.of()), null, ignored)
                        .ranges();
                search(
                        Parser.module(new Lexer(file, isCerberus).read(active), ignored)
                                .tree()
                                .declarations(),
                        file.name(),
                        query,
                        uris.of(path),
                        found);
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(symbol -> symbol.getName().length()))
                .limit(MAX_WORKSPACE_SYMBOLS)
                .toList();
    }

    private static void search(
            List<DeclTree> trees, String container, String query, String uri, List<WorkspaceSymbol> found) {
        for (DeclTree tree : trees) {
            Name name = tree.name();
            if (!name.isMissing() && fits(query, name.text())) {
                found.add(new WorkspaceSymbol(
                        name.text(),
                        Kind.of(tree).symbol,
                        Either.forLeft(new Location(uri, Positions.of(name.span()))),
                        container));
            }
            search(membersOf(tree), name.text(), query, uri, found);
        }
    }

    /** The line that ends a block stays in sight. */
    static List<FoldingRange> folds(View view) {
        List<FoldingRange> folds = new ArrayList<>();
        foldSymbols(symbols(view), folds);
        foldStatements(view, folds);
        Regions regions = Regions.of(view.module());
        regions.branches().forEach(branch -> folds.add(fold(branch, FoldingRangeKind.Region)));
        regions.comments().forEach(comment -> folds.add(fold(comment, FoldingRangeKind.Comment)));
        return folds.stream()
                .filter(fold -> fold.getEndLine() > fold.getStartLine())
                .sorted(Comparator.comparingInt(FoldingRange::getStartLine))
                .toList();
    }

    private static FoldingRange fold(Span span, String kind) {
        FoldingRange fold = new FoldingRange(span.line() - 1, span.file().lineOf(span.end()) - 1);
        fold.setKind(kind);
        return fold;
    }

    private static void foldSymbols(List<DocumentSymbol> symbols, List<FoldingRange> folds) {
        for (DocumentSymbol symbol : symbols) {
            folds.add(new FoldingRange(
                    symbol.getRange().getStart().getLine(),
                    symbol.getRange().getEnd().getLine() - 1));
            foldSymbols(symbol.getChildren(), folds);
        }
    }

    /** By indentation, which holds while a block still lacks its end. */
    private static void foldStatements(View view, List<FoldingRange> folds) {
        Deque<Position> open = new ArrayDeque<>();
        boolean startsLine = true;
        for (Token token : view.tokens()) {
            if (startsLine) {
                Position at = Positions.of(view.file(), token.start);
                while (!open.isEmpty() && open.peek().getCharacter() >= at.getCharacter()) {
                    folds.add(new FoldingRange(open.pop().getLine(), at.getLine() - 1));
                }
                if (BLOCK_HEADS.contains(token.kind)) {
                    open.push(at);
                }
            }
            startsLine = token.endsLine();
        }
    }
}
