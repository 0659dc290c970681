package org.monkeyc.monkey.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.monkey.tree.Name;

/**
 * Runs the grammar over one file. A correct file is read once. A declaration whose blocks do not match is read a second
 * time with indentation as the guide, and the reading with fewer faults is the one reported.
 */
public final class Parser implements GrammarConstants {
    /**
     * A parsed file.
     *
     * @param hasLostNames a syntax error cost an import or a whole declaration
     */
    public record Result(ModuleTree tree, boolean hasLostNames) {}

    /**
     * The expression of a directive.
     *
     * @param rest the first token after it
     */
    public record Expression(ExprTree tree, Token rest) {}

    final Lexer lexer;
    final Lookahead ahead;
    final Trees trees;
    final Layout layout;
    final SyntaxErrors errors;
    final Blocks blocks;
    final Recovery recovery;
    final Repairs repairs;
    final Nesting nesting;

    private final Grammar grammar;
    private final Section module;

    private Parser(Lexer lexer) {
        this.lexer = lexer;
        grammar = new Grammar(lexer);
        ahead = new Lookahead(grammar);
        trees = new Trees(lexer.file, grammar);
        layout = new Layout(lexer.file);
        errors = new SyntaxErrors(lexer.file, grammar);
        repairs = new Repairs(grammar, errors);
        nesting = new Nesting(grammar, errors);
        blocks = new Blocks(this, grammar, errors);
        recovery = new Recovery(this, grammar, errors);
        module = new Section(errors);
        grammar.use(this);
    }

    /** Always gives a tree, in which whatever had an error is marked as broken. */
    public static Result module(Lexer lexer, Diagnostics diagnostics) {
        Parser parser = new Parser(lexer);
        while (parser.grammar.next().kind != EOF) {
            parser.readItem();
        }
        parser.reportTo(diagnostics);
        Section module = parser.module;
        return new Result(
                new ModuleTree(
                        lexer.file, module.isStrict, List.copyOf(module.friends), List.copyOf(module.declarations)),
                parser.errors.hasLostNames || lexer.gaveUp());
    }

    /** Reads one expression; null after an error. */
    public static @Nullable Expression expression(Lexer lexer, Diagnostics diagnostics) {
        Parser parser = new Parser(lexer);
        try {
            ExprTree tree = parser.grammar.Value();
            parser.reportTo(diagnostics);
            return new Expression(tree, parser.grammar.next());
        } catch (ParseException e) {
            diagnostics.report(e.diagnostic);
            return null;
        }
    }

    private void readItem() {
        Token before = grammar.last();
        Token first = grammar.next();
        int declared = module.declarations.size();
        int reported = errors.reported.size();
        boolean hadLostNames = errors.hasLostNames;
        int faults = read(false);
        if (faults > 0
                && (first.kind == FUNCTION || first.kind == METHOD || first.kind == CLASS || first.kind == INTERFACE)) {
            int repaired = repairs.reported.size();
            rewind(before, declared, reported, hadLostNames);
            boolean isWorse = read(true) > faults;
            if (isWorse || repairs.reported.size() > repaired) {
                rewind(before, declared, reported, hadLostNames);
                read(!isWorse);
            }
        }
        // Otherwise one old token that the collector has promoted would keep every later one alive.
        if (before != grammar.last()) {
            before.next = null;
        }
    }

    /** Returns how many times blocks failed to match, counting an end that came too early for what follows. */
    private int read(boolean trustLayout) {
        Token first = grammar.next();
        blocks.reset(trustLayout);
        try {
            readAsModuleItem();
        } catch (Blocks.TooDeep e) {
            abandon(first);
            return 0;
        }
        Token next = grammar.next().kind == NEWLINE ? grammar.after(grammar.next()) : grammar.next();
        boolean fitsModule = next.kind == EOF
                || next.kind == SEMICOLON
                || next.kind == ABSTRACT
                || (next.startsDeclaration() && next.kind != METHOD && next.kind != FIELD);
        return blocks.faults + (fitsModule ? 0 : 1);
    }

    void readAsModuleItem() {
        try {
            grammar.Item(module);
        } catch (ParseException e) {
            throw new IllegalStateException("an item recovers from its own errors", e);
        }
    }

    private void rewind(Token before, int declared, int reported, boolean hadLostNames) {
        grammar.moveTo(before);
        module.declarations.subList(declared, module.declarations.size()).clear();
        errors.reported.subList(reported, errors.reported.size()).clear();
        errors.hasLostNames = hadLostNames;
    }

    /** Gives up on the rest of the file, keeping only the name of the declaration that nests too deeply. */
    private void abandon(Token keyword) {
        errors.report(errors.error(grammar.next(), SyntaxMessage.NESTED_TOO_DEEPLY, Nesting.MAX_NESTING));
        errors.noteLostNames();
        Token name = grammar.after(keyword);
        Head head = new Head(keyword, module, errors);
        head.isBroken = true;
        if (keyword.kind == FUNCTION && name.kind == IDENTIFIER) {
            head.name = new Name(name.image, trees.span(name));
            head.declareRoutine(null, List.of(), List.of(), trees.line(name));
        }
        while (grammar.next().kind != EOF) {
            grammar.advance();
        }
    }

    private void reportTo(Diagnostics diagnostics) {
        for (Diagnostic error : errors.reported) {
            diagnostics.report(error);
        }
        for (Diagnostic error : repairs.reported) {
            diagnostics.report(error);
        }
    }
}
