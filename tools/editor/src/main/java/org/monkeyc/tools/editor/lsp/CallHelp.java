package org.monkeyc.tools.editor.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Token;
import org.monkeyc.source.SourceFile;

/** Shows the forms of the call that the cursor is in, with or without brackets. */
final class CallHelp {
    /** The last token of what is called, and how many arguments come before the cursor's. */
    private record Call(Token callee, int argument) {}

    private CallHelp() {}

    static @Nullable SignatureHelp at(Request request, Position position) {
        SourceFile file = request.snapshot().read(request.path());
        int offset = Positions.offset(file.text(), position);
        boolean lacksArgument =
                file.text().substring(file.lineStartOf(offset), offset).matches(".*[(,\\s]")
                        && file.text()
                                .substring(offset, Characters.lineEnd(file.text(), offset))
                                .matches("\\s*([),'].*)?");
        Request whole = lacksArgument ? Completions.withPlaceholder(request, file, offset) : request;
        View view = whole.workspace().view(whole.snapshot(), whole.path());
        if (view == null) {
            return null;
        }
        Index index = Index.ofFile(view, request.cancel());
        List<Token> tokens = view.tokens().stream()
                .filter(token ->
                        token.start < offset || (token.start == offset && token.kind == GrammarConstants.IDENTIFIER))
                .toList();
        return callsAround(tokens).stream()
                .map(call -> help(view, index, call))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The calls that are open after the last token, innermost first. Some may be casts, or no calls at all. */
    private static List<Call> callsAround(List<Token> tokens) {
        List<Call> calls = new ArrayList<>();
        int depth = 0;
        int commas = 0;
        for (int i = tokens.size() - 1; i > 0 && !startsStatement(tokens.get(i), tokens.get(i - 1)); i--) {
            Token token = tokens.get(i);
            Token before = tokens.get(i - 1);
            boolean opens = token.kind == GrammarConstants.LPAREN || token.kind == GrammarConstants.LBRACKET;
            if (token.kind == GrammarConstants.RPAREN || token.kind == GrammarConstants.RBRACKET) {
                depth++;
            } else if (opens && depth > 0) {
                depth--;
            } else if (opens) {
                if (token.kind == GrammarConstants.LPAREN) {
                    calls.add(new Call(before, commas));
                }
                commas = 0;
                continue;
            } else if (depth == 0 && token.kind == GrammarConstants.COMMA) {
                commas++;
            }
            if (depth == 0
                    && before.kind == GrammarConstants.IDENTIFIER
                    && before.end < token.start
                    && startsArgument(token)) {
                calls.add(new Call(before, commas));
            }
        }
        return calls;
    }

    private static boolean startsStatement(Token token, Token before) {
        return switch (token.kind) {
            case GrammarConstants.NEWLINE ->
                before.kind != GrammarConstants.COMMA && before.kind != GrammarConstants.LPAREN;
            case GrammarConstants.SEMICOLON, GrammarConstants.THEN, GrammarConstants.ELSE -> true;
            default -> false;
        };
    }

    private static boolean startsArgument(Token token) {
        return switch (token.kind) {
            case GrammarConstants.IDENTIFIER,
                    GrammarConstants.INT_LITERAL,
                    GrammarConstants.FLOAT_LITERAL,
                    GrammarConstants.STRING_LITERAL,
                    GrammarConstants.NEW,
                    GrammarConstants.SELF,
                    GrammarConstants.TRUE,
                    GrammarConstants.FALSE,
                    GrammarConstants.NULL,
                    GrammarConstants.NOT,
                    GrammarConstants.INT,
                    GrammarConstants.FLOAT,
                    GrammarConstants.STRING -> true;
            default -> false;
        };
    }

    private static @Nullable SignatureHelp help(View view, Index index, Call call) {
        Use use = index.at(view.file(), call.callee().start);
        List<Routine> routines = use == null ? List.of() : use.overloads;
        for (Index.ImplicitCall implicit : index.implicitCalls()) {
            if (implicit.called().isConstructor()
                    && implicit.cause().file() == view.file()
                    && implicit.cause().end() == call.callee().end) {
                routines = index.survey()
                        .environment()
                        .members()
                        .constructors(implicit.called().owner());
            }
        }
        Descriptions descriptions = new Descriptions(index.survey().signatures());
        List<SignatureInformation> forms = Stream.concat(
                        routines.stream()
                                .map(routine -> form(
                                        descriptions.head(routine),
                                        descriptions.comment(routine).text())),
                        use == null
                                ? Stream.of()
                                : use.builtInForms.stream().map(form -> form(Descriptions.head(form), "")))
                .toList();
        if (forms.isEmpty()) {
            return null;
        }
        int chosen = use == null || use.meanings().isEmpty()
                ? -1
                : routines.indexOf(use.meanings().get(0));
        int active = IntStream.concat(IntStream.of(chosen), IntStream.range(0, forms.size()))
                .filter(i -> i >= 0 && forms.get(i).getParameters().size() > call.argument())
                .findFirst()
                .orElse(0);
        return new SignatureHelp(forms, active, call.argument());
    }

    private static SignatureInformation form(Descriptions.Head head, String comment) {
        return new SignatureInformation(
                head.text(),
                comment,
                head.parameters().stream().map(ParameterInformation::new).toList());
    }
}
