package org.monkeyc.monkey.preprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.parse.Characters;
import org.monkeyc.monkey.parse.Lexer;
import org.monkeyc.monkey.parse.Quotes;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/**
 * Finds the lines of a file that its directives leave active. This is the only part of reading a program that must
 * happen in order, so it does little: below the imports it leaps from one directive to the next.
 */
public final class Preprocessor {
    /**
     * What is left of a file.
     *
     * @param ranges pairs of start and end offsets, for {@link Lexer#read}
     * @param isIncomplete a faulty directive, or an #Error, stands where declarations should
     */
    public record ActiveText(int[] ranges, boolean isIncomplete) {}

    /** An open #If or #Rem. */
    private static final class Conditional {
        final Span opener;
        final boolean isRem;
        final boolean isInActiveText;

        /** No later branch may be taken. */
        boolean isSettled;

        boolean hasElse;

        /** Read ahead only once a condition has to do with the target. */
        @Nullable
        IfChain chain;

        Conditional(Span opener, boolean isRem, boolean isInActiveText) {
            this.opener = opener;
            this.isRem = isRem;
            this.isInActiveText = isInActiveText;
            this.isSettled = !isInActiveText;
        }
    }

    private final SourceFile file;
    private final String text;
    private final ConfigVariables config;
    private final TargetChains chains;
    private final Diagnostics diagnostics;
    private final @Nullable ImportScanner header;
    private final List<Conditional> open = new ArrayList<>();
    private @Nullable Lexer lexer;
    private int[] ranges = new int[8];
    private int rangeCount;
    private int nextQuote = -1;
    private boolean isActive = true;
    private boolean isIncomplete;

    /** A branch without its #If has been reported, and the rest of that chain is no further mistake. */
    private boolean lacksIf;

    /** The #Ends that no opener accounts for, counted at the first unknown directive. */
    private @Nullable Integer spareEnds;

    private Preprocessor(
            SourceFile file,
            ConfigVariables config,
            TargetChains chains,
            @Nullable ImportListener imports,
            Diagnostics diagnostics) {
        this.file = file;
        this.text = file.text();
        this.config = config;
        this.chains = chains;
        this.diagnostics = diagnostics;
        this.header = imports == null ? null : new ImportScanner(file, config, imports, diagnostics);
    }

    /** {@code imports} is null for a file that is known to have none. */
    public static ActiveText run(
            SourceFile file, ConfigVariables config, @Nullable ImportListener imports, Diagnostics diagnostics) {
        return run(file, config, TargetChains.plain(), imports, diagnostics);
    }

    public static ActiveText run(
            SourceFile file,
            ConfigVariables config,
            TargetChains chains,
            @Nullable ImportListener imports,
            Diagnostics diagnostics) {
        return new Preprocessor(file, config, chains, imports, diagnostics).run();
    }

    private ActiveText run() {
        int at = 0;
        while (at < text.length()) {
            int hash = isActive ? nextDirectiveInCode(at) : DirectiveLines.nextHash(text, at);
            if (isActive) {
                keep(at, hash < 0 ? text.length() : file.lineStartOf(hash));
            }
            if (hash < 0) {
                break;
            }
            at = directive(hash) + 1;
        }
        reportUnclosed();
        return new ActiveText(Arrays.copyOf(ranges, rangeCount), isIncomplete);
    }

    /** The same, but not inside a string that spans lines. */
    private int nextDirectiveInCode(int from) {
        int at = from;
        int hash = DirectiveLines.nextHash(text, at);
        while (hash >= 0) {
            // Lines without a quote cannot start a string, so only the others are read.
            if (nextQuote < at) {
                int found = text.indexOf('"', at);
                nextQuote = found < 0 ? text.length() : found;
            }
            if (nextQuote > hash) {
                return hash;
            }
            at = endOfLine(file.lineStartOf(nextQuote));
            hash = at > hash ? DirectiveLines.nextHash(text, at) : hash;
        }
        return -1;
    }

    /** Where a line of code ends, which is further down if a string in it spans lines. */
    private int endOfLine(int from) {
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\'') {
                return Characters.lineEnd(text, at);
            }
            if (c == '"' || (c == '`' && config.isCerberus)) {
                int close = Quotes.closing(text, at);
                if (close < 0) {
                    return Characters.lineEnd(text, at);
                }
                at = close;
            }
        }
        return text.length();
    }

    private void keep(int start, int end) {
        if (start == end) {
            return;
        }
        ranges = rangeCount < ranges.length ? ranges : Arrays.copyOf(ranges, rangeCount * 2);
        ranges[rangeCount++] = start;
        ranges[rangeCount++] = end;
        if (header != null && !header.hasEnded()) {
            header.read(lexer().read(start, end));
        }
    }

    /** Returns the offset at which the directive ends. */
    private int directive(int hash) {
        int wordStart = Characters.skipSpaces(text, hash + 1);
        int wordEnd = Characters.skipWord(text, wordStart);
        String word = text.substring(wordStart, wordEnd);
        int second = Characters.skipSpaces(text, wordEnd);
        boolean isElseIf = word.equalsIgnoreCase("else")
                && Characters.skipWord(text, second) == second + 2
                && text.regionMatches(true, second, "if", 0, 2);
        Span head = new Span(file, hash, isElseIf ? second + 2 : wordEnd);
        int lineEnd = Characters.lineEnd(text, hash);
        switch (isElseIf ? "elseif" : word.toLowerCase(Locale.ROOT)) {
            case "rem" -> {
                open.add(new Conditional(head, true, isActive));
                isActive = false;
            }
            case "if" -> {
                open.add(new Conditional(head, false, isActive));
                branch(head, "If", lineEnd);
            }
            case "elseif" -> branch(head, "ElseIf", lineEnd);
            case "else" -> branch(head, "Else", lineEnd);
            case "end", "endif" -> {
                if (requireOpen(head, "End")) {
                    isActive = open.remove(open.size() - 1).isInActiveText;
                }
            }
            default -> {
                if (isActive) {
                    int end = endOfLine(wordEnd);
                    if (!directives().run(word, head, end)) {
                        adoptAsOpener(head);
                    }
                    isIncomplete |= word.equalsIgnoreCase("error");
                    return end;
                }
            }
        }
        return lineEnd;
    }

    /** An unknown directive, such as #Ifdef, counts as a faulty #If if the file has an #End to spare. */
    private void adoptAsOpener(Span head) {
        int spare = spareEnds == null ? DirectiveLines.spareEnds(text) : spareEnds;
        spareEnds = spare - 1;
        if (spare > 0) {
            Conditional adopted = new Conditional(head, false, true);
            adopted.isSettled = true;
            open.add(adopted);
            isActive = false;
            isIncomplete = true;
        }
    }

    private void branch(Span head, String name, int end) {
        if (!requireOpen(head, name)) {
            return;
        }
        Conditional current = open.get(open.size() - 1);
        if (current.hasElse && current.isInActiveText) {
            diagnostics.report(Diagnostic.warning(head, DirectiveMessage.AFTER_ELSE, name));
        }
        current.hasElse |= name.equals("Else");
        if (current.isSettled) {
            isActive = false;
            return;
        }
        // The original reads this only on a target that no earlier branch names, so working programs have it.
        if (name.equals("ElseIf")
                && lexer().read(head.end(), end).getNextToken().endsLine()) {
            diagnostics.report(Diagnostic.warning(head, DirectiveMessage.BARE_ELSE_IF));
            current.hasElse = true;
        }
        // After a faulty condition no branch is taken, because the wrong one might stop with its own #Error.
        Boolean holds = current.hasElse ? Boolean.TRUE : condition(current, head.end(), end);
        isIncomplete |= holds == null;
        isActive = holds != null && holds;
        current.isSettled = holds == null || holds;
        if (isActive && current.chain != null) {
            chains.took(current.chain, head.start());
        }
    }

    /** Null after an error. */
    private @Nullable Boolean condition(Conditional current, int start, int end) {
        EvaluatedExpression condition = directives().condition(start, end);
        if (condition == null) {
            return null;
        }
        if (!chains.bearOn(condition)) {
            return DirectiveEvaluator.isTrue(condition.value());
        }
        if (current.chain == null) {
            current.chain = new IfChain(current.opener, lexer());
        }
        return chains.decide(current.chain, start, condition, config);
    }

    private boolean requireOpen(Span head, String name) {
        if (open.isEmpty()) {
            if (!lacksIf) {
                diagnostics.report(Diagnostic.error(head, DirectiveMessage.WITHOUT_IF, name));
            }
            lacksIf = name.startsWith("Else");
        }
        return !open.isEmpty();
    }

    /** Monkey X allows this, and its programs often end in an open #Rem on purpose. */
    private void reportUnclosed() {
        for (Conditional unclosed : open) {
            if (unclosed.isInActiveText && (config.isCerberus || !unclosed.isRem)) {
                String name = unclosed.isRem ? "Rem" : "If";
                Diagnostic fault = config.isCerberus
                        ? Diagnostic.error(unclosed.opener, DirectiveMessage.UNCLOSED_DIRECTIVE, name)
                        : Diagnostic.warning(unclosed.opener, DirectiveMessage.UNCLOSED_DIRECTIVE, name);
                diagnostics.report(fault.withHint(DirectiveMessage.NEEDS_END));
                isIncomplete |= config.isCerberus;
            }
        }
    }

    private Directives directives() {
        return new Directives(file, lexer(), config, chains, diagnostics);
    }

    private Lexer lexer() {
        if (lexer == null) {
            lexer = new Lexer(file, config.isCerberus);
        }
        return lexer;
    }
}
