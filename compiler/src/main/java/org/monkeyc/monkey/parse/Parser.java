package org.monkeyc.monkey.parse;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.ModuleTree;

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

    /** What a second reading goes back to. */
    private record Mark(
            Token before,
            int declared,
            int reported,
            int guessed,
            boolean hadLostNames,
            @Nullable Token cause) {}

    final Lexer lexer;
    final Roles roles;
    final Lookahead ahead;
    final Trees trees;
    final Layout layout;
    final SyntaxErrors errors;
    final Blocks blocks;
    final Recovery recovery;
    final BrokenLines lines;
    final Repairs repairs;
    final Nesting nesting;
    final Structure structure;
    final Completion completion;
    final Section module;

    private final Grammar grammar;

    private Parser(Lexer lexer, Roles roles) {
        this.lexer = lexer;
        this.roles = roles;
        grammar = new Grammar(lexer);
        ahead = new Lookahead(grammar);
        trees = new Trees(lexer.file, grammar);
        layout = new Layout(lexer.file);
        errors = new SyntaxErrors(lexer.file, grammar);
        repairs = new Repairs(grammar, errors);
        nesting = new Nesting(grammar, errors);
        structure = new Structure(grammar, layout, errors);
        completion = new Completion(grammar, nesting);
        blocks = new Blocks(this, grammar, errors);
        lines = new BrokenLines(this, grammar, errors);
        recovery = new Recovery(this, grammar, errors);
        module = new Section(errors, structure);
        grammar.use(this);
    }

    /** Always gives a tree, in which whatever had an error is marked as broken. */
    public static Result module(Lexer lexer, Diagnostics diagnostics) {
        return module(lexer, Roles.UNWANTED, diagnostics);
    }

    /** The same, and fills in {@code roles}. */
    public static Result module(Lexer lexer, Roles roles, Diagnostics diagnostics) {
        Parser parser = new Parser(lexer, roles);
        while (parser.grammar.next().kind != EOF) {
            parser.readItem();
        }
        parser.reportTo(diagnostics);
        Section module = parser.module;
        return new Result(
                new ModuleTree(
                        lexer.file,
                        module.isStrict,
                        List.copyOf(module.friends),
                        List.copyOf(module.declarations),
                        List.copyOf(parser.errors.guesses)),
                parser.errors.hasLostNames || parser.repairs.mayHideName() || lexer.gaveUp());
    }

    /** Reads one expression; null after an error. */
    public static @Nullable Expression expression(Lexer lexer, Diagnostics diagnostics) {
        Parser parser = new Parser(lexer, Roles.UNWANTED);
        parser.errors.isDirective = true;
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
        Mark start = new Mark(
                before,
                module.declarations.size(),
                errors.reported.size(),
                errors.guesses.size(),
                errors.hasLostNames,
                structure.cause);
        int faults = read(false);
        if (faults > 0
                && (first.kind == FUNCTION || first.kind == METHOD || first.kind == CLASS || first.kind == INTERFACE)) {
            int repaired = repairs.reported.size();
            rewind(start);
            boolean isWorse = read(true) > faults;
            if (isWorse || repairs.reported.size() > repaired) {
                rewind(start);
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

    private void rewind(Mark mark) {
        grammar.moveTo(mark.before());
        module.declarations.subList(mark.declared(), module.declarations.size()).clear();
        errors.reported.subList(mark.reported(), errors.reported.size()).clear();
        errors.guesses.subList(mark.guessed(), errors.guesses.size()).clear();
        errors.hasLostNames = mark.hadLostNames();
        structure.cause = mark.cause();
    }

    /** Gives up on the rest of the file, keeping only the name of the declaration that nests too deeply. */
    private void abandon(Token keyword) {
        errors.report(errors.error(grammar.next(), SyntaxMessage.NESTED_TOO_DEEPLY, Nesting.MAX_NESTING));
        errors.noteLostNames();
        Token name = grammar.after(keyword);
        Head head = new Head(keyword, module, errors);
        head.isBroken = true;
        if (keyword.kind == FUNCTION && name.kind == IDENTIFIER) {
            head.name = trees.name(name);
            head.declareRoutine(null, List.of(), List.of(), trees.line(name));
        }
        while (grammar.next().kind != EOF) {
            grammar.advance();
        }
    }

    private void reportTo(Diagnostics diagnostics) {
        BitSet repairedLines = new BitSet();
        for (Diagnostic error : repairs.reported) {
            diagnostics.report(error);
            repairedLines.set(SyntaxErrors.lineOf(error));
        }
        for (Diagnostic error : errors.reported) {
            if (!repairedLines.get(SyntaxErrors.lineOf(error))) {
                diagnostics.report(error);
            }
        }
    }
}
