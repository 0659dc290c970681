package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.monkeyc.driver.Language;
import org.monkeyc.monkey.check.symbols.Definition;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.siblings.bookmonkey.BookMonkeyFrontEnd;
import org.monkeyc.siblings.grammar.Spelt;
import org.monkeyc.siblings.monkeyscript.MonkeyScriptFrontEnd;
import org.monkeyc.siblings.shoo.ShooFrontEnd;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Colours a file: its tokens by their kinds, and the names in Monkey code by what they mean. */
final class Colours {
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Stream.concat(
                            Stream.of(
                                    SemanticTokenTypes.Keyword,
                                    SemanticTokenTypes.Comment,
                                    SemanticTokenTypes.String,
                                    SemanticTokenTypes.Number,
                                    SemanticTokenTypes.Macro,
                                    SemanticTokenTypes.Parameter),
                            Arrays.stream(Kind.values()).map(kind -> kind.colour))
                    .distinct()
                    .toList(),
            List.of(
                    SemanticTokenModifiers.Declaration,
                    SemanticTokenModifiers.Readonly,
                    SemanticTokenModifiers.DefaultLibrary));

    private static final int DECLARATION = 1;
    private static final int READ_ONLY = 2;
    private static final int STANDARD = 4;

    private record Colour(Span span, String type, int modifiers) {}

    private final SourceFile file;
    private final List<Colour> colours = new ArrayList<>();

    private Colours(SourceFile file) {
        this.file = file;
    }

    static SemanticTokens of(Request request) {
        View view = request.workspace().view(request.snapshot(), request.path());
        Colours colours =
                new Colours(view != null ? view.file() : request.snapshot().read(request.path()));
        if (view != null) {
            colours.addMonkey(view, Index.ofFile(view, request.cancel()));
        } else {
            colours.addSmallLanguage(Workspace.languageOf(request.path(), colours.file));
        }
        return colours.encode();
    }

    private void addMonkey(View view, Index index) {
        Regions regions = Regions.of(view.module());
        regions.directives().forEach(line -> add(line, SemanticTokenTypes.Macro));
        Stream.concat(regions.comments().stream(), regions.inactive().stream())
                .forEach(text -> add(text, SemanticTokenTypes.Comment));
        int[] active = view.module().activeRanges();
        List<Token> tokens = view.tokens();
        int next = 0;
        for (int i = 0; i < active.length; i += 2) {
            int done = active[i];
            for (; next < tokens.size() && tokens.get(next).end <= active[i + 1]; next++) {
                addComments(done, tokens.get(next).start);
                addToken(view, tokens.get(next), index);
                done = Math.max(done, tokens.get(next).end);
            }
            addComments(done, active[i + 1]);
        }
    }

    private void addToken(View view, Token token, Index index) {
        Span span = view.span(token);
        Use use = token.kind == GrammarConstants.IDENTIFIER ? index.at(file, token.start) : null;
        if (use != null && !use.meanings().isEmpty()) {
            Definition meant = use.meanings().get(0);
            Kind kind = Kind.of(meant);
            int modifiers = (use.isDeclaration ? DECLARATION : 0)
                    | (kind == Kind.CONSTANT ? READ_ONLY : 0)
                    | (meant.span().file().isBuiltIn() ? STANDARD : 0);
            colours.add(
                    new Colour(span, index.isParameter(meant) ? SemanticTokenTypes.Parameter : kind.colour, modifiers));
        } else if (token.isKeyword()) {
            add(span, SemanticTokenTypes.Keyword);
        } else if (token.kind == GrammarConstants.STRING_LITERAL) {
            add(span, SemanticTokenTypes.String);
        } else if (token.kind == GrammarConstants.INT_LITERAL || token.kind == GrammarConstants.FLOAT_LITERAL) {
            add(span, SemanticTokenTypes.Number);
        }
    }

    private void addSmallLanguage(Language language) {
        List<Spelt> tokens =
                switch (language) {
                    case SHOO -> ShooFrontEnd.tokens(file);
                    case BOOK_MONKEY -> BookMonkeyFrontEnd.tokens(file);
                    case MONKEY_SCRIPT -> MonkeyScriptFrontEnd.tokens(file);
                    case MONKEY, CERBERUS -> null;
                };
        if (tokens == null) {
            return;
        }
        int done = 0;
        for (Spelt token : tokens) {
            Span span = token.span();
            addComments(done, span.start());
            done = span.end();
            if (token.isName()) {
                add(
                        span,
                        file.text().startsWith("(", done) ? SemanticTokenTypes.Function : SemanticTokenTypes.Variable);
            } else if (span.text().startsWith("\"")) {
                add(span, SemanticTokenTypes.String);
            } else if (span.text().matches("\\.?\\d.*")) {
                add(span, SemanticTokenTypes.Number);
            } else if (span.text().matches("[a-zA-Z]+")) {
                add(span, SemanticTokenTypes.Keyword);
            }
        }
        addComments(done, file.text().length());
    }

    /** Whatever is between two tokens, and is not blank, is a comment. */
    private void addComments(int start, int end) {
        if (start < end) {
            add(new Span(file, start, end), SemanticTokenTypes.Comment);
        }
    }

    /** Line by line, because few editors take a colour that spans lines. */
    private void add(Span span, String type) {
        String text = file.text();
        for (int at = span.start(); at < span.end(); at = Characters.lineEnd(text, at) + 1) {
            int start = Characters.skipSpaces(text, at);
            int end = Math.min(span.end(), Characters.lineEnd(text, at));
            if (start < end) {
                colours.add(new Colour(new Span(file, start, end), type, 0));
            }
        }
    }

    private SemanticTokens encode() {
        colours.sort(Comparator.comparingInt(colour -> colour.span().start()));
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colour colour : colours) {
            Span span = colour.span();
            Position at = Positions.of(file, span.start());
            int lines = at.getLine() - last.getLine();
            Collections.addAll(
                    data,
                    lines,
                    at.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                    span.end() - span.start(),
                    LEGEND.getTokenTypes().indexOf(colour.type()),
                    colour.modifiers());
            last = at;
        }
        return new SemanticTokens(data);
    }
}
