package org.monkeyc.monkey.preprocess;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.Spelling;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.GrammarConstants;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Parser;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Carries out the directives that have an expression: conditions, settings, #Print and #Error. */
final class Directives {
    private static final List<String> NAMES = List.of("If", "ElseIf", "Else", "End", "EndIf", "Rem", "Print", "Error");

    private final SourceFile file;
    private final Lexer lexer;
    private final ConfigVariables config;
    private final TargetChains chains;
    private final Diagnostics diagnostics;

    Directives(SourceFile file, Lexer lexer, ConfigVariables config, TargetChains chains, Diagnostics diagnostics) {
        this.file = file;
        this.lexer = lexer;
        this.config = config;
        this.chains = chains;
        this.diagnostics = diagnostics;
    }

    /** Null after an error. */
    @Nullable
    EvaluatedExpression condition(int start, int end) {
        return evaluate(start, end, false);
    }

    /** {@code head} runs from the {@code #} to the end of {@code word}. False if there is no such directive. */
    boolean run(String word, Span head, int end) {
        String text = file.text();
        int at = Characters.skipSpaces(text, head.end());
        boolean appends = text.startsWith("+=", at);
        if (word.equalsIgnoreCase("print") || word.equalsIgnoreCase("error")) {
            announce(word.equalsIgnoreCase("error"), head, at, end);
        } else if (!word.isEmpty() && word.charAt(0) > '9' && (appends || text.startsWith("=", at))) {
            assign(word, head, appends, at + (appends ? 2 : 1), end);
        } else {
            Diagnostic error = Diagnostic.error(head, DirectiveMessage.UNKNOWN_DIRECTIVE, word);
            String similar = Spelling.closest(word, NAMES);
            diagnostics.report(
                    similar != null
                            ? error.withHint(DirectiveMessage.DID_YOU_MEAN_DIRECTIVE, similar)
                            : error.withHint(DirectiveMessage.DIRECTIVE_FORMS));
            return false;
        }
        return true;
    }

    private void announce(boolean isError, Span head, int start, int end) {
        String written = file.text().substring(start, end).strip();
        // An author who forgot the quotes still meant to stop the build with these words.
        boolean isBare = isError && written.indexOf('"') < 0 && config.get(written) == null;
        Object value = isBare ? (written.isEmpty() ? "#Error" : written) : value(start, end);
        if (value != null) {
            diagnostics.report(
                    isError
                            ? Diagnostic.error(head, DirectiveMessage.ERROR_DIRECTIVE, ConfigVariables.text(value))
                            : Diagnostic.error(head, DirectiveMessage.PRINTED, ConfigVariables.text(value))
                                    .withSeverity(Severity.NOTE));
        }
    }

    private void assign(String name, Span head, boolean appends, int start, int end) {
        if (ConfigVariables.isReadOnly(name)) {
            Diagnostic error = Diagnostic.error(head, DirectiveMessage.READ_ONLY_SETTING, name);
            diagnostics.report(name.equals("TARGET") ? error.withHint(DirectiveMessage.SET_ON_COMMAND_LINE) : error);
            return;
        }
        EvaluatedExpression right = evaluate(start, end, true);
        if (right == null) {
            return;
        }
        if (!appends && !config.isSet(name)) {
            chains.define(name, head, right, IfChain.namesJvm(lexer.read(start, end)), config);
            config.set(name, right.value());
        } else if (appends && !config.append(name, ConfigVariables.text(right.value()))) {
            diagnostics.report(Diagnostic.error(head, DirectiveMessage.SETTING_TOO_LONG, ConfigVariables.MAX_LENGTH));
        }
    }

    private @Nullable Object value(int start, int end) {
        EvaluatedExpression evaluated = evaluate(start, end, true);
        return evaluated == null ? null : evaluated.value();
    }

    private @Nullable EvaluatedExpression evaluate(int start, int end, boolean expands) {
        Parser.Expression expression = Parser.expression(lexer.read(start, end), diagnostics);
        if (expression == null) {
            return null;
        }
        if (!expression.rest().endsLine() && expression.rest().kind != GrammarConstants.THEN) {
            Span rest = new Span(file, expression.rest().start, end);
            diagnostics.report(Diagnostic.warning(rest, DirectiveMessage.IGNORED_TEXT));
        }
        try {
            DirectiveEvaluator evaluator = new DirectiveEvaluator(config);
            Object value = evaluator.evaluate(expression.tree());
            Object expanded = expands && value instanceof String text ? config.expand(text) : value;
            if (expanded == null) {
                throw new DirectiveEvaluator.Failure(
                        expression.tree(), DirectiveMessage.SETTING_TOO_LONG, ConfigVariables.MAX_LENGTH);
            }
            return new EvaluatedExpression(expression.tree(), expanded, evaluator.namesRead);
        } catch (DirectiveEvaluator.Failure e) {
            diagnostics.report(e.diagnostic);
            return null;
        }
    }
}
