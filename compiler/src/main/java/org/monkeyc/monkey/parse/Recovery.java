package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Modifiers;
import org.monkeyc.monkey.tree.DeclTree.Storage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.ModuleTree.Doubt;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** Goes on after a syntax error, keeping what was understood of the line and what it was to declare. */
final class Recovery implements GrammarConstants {
    private static final List<String> NAMED_ITEMS =
            List.of("Function", "Method", "Class", "Interface", "Field", "Global", "Const", "Import", "Alias");
    private static final List<String> LONE_ITEMS = List.of("Strict", "Public", "Private", "Protected", "Extern");
    private static final List<String> LOCAL_WORDS = List.of("Local", "Const");

    private final Parser parser;
    private final Cursor cursor;
    private final SyntaxErrors errors;

    Recovery(Parser parser, Cursor cursor, SyntaxErrors errors) {
        this.parser = parser;
        this.cursor = cursor;
        this.errors = errors;
    }

    /** The statements since {@code before}, which start at index {@code kept}, were probably meant as one. */
    void statement(ParseException failure, Token before, List<StmtTree> body, int kept) {
        Token first = cursor.after(before);
        Token second = cursor.after(first);
        boolean isAlone = body.size() == kept;
        body.subList(kept, body.size()).clear();
        parser.nesting.reset();
        if (Enums.startsAt(first, cursor)) {
            cursor.moveTo(before);
            declare(Enums.skip(parser, cursor), body);
            return;
        }
        boolean declaresSecond =
                second.kind == IDENTIFIER && cursor.after(second).marksType();
        if ((declaresSecond && parser.repairs.respell(first, "a statement", LOCAL_WORDS))
                || (second.kind == LOCAL && parser.repairs.respell(first, "a statement", List.of("For")))) {
            cursor.moveTo(before);
            return;
        }
        boolean lacksLocal = first.kind == IDENTIFIER && second.marksType();
        Diagnostic error = lacksLocal
                ? errors.error(first, SyntaxMessage.MISSING_KEYWORD, first.image, "'Local'")
                : failure.diagnostic;
        Token last = parser.lines.reportAndSkip(error, before);
        boolean isUnfinished = cursor.after(last).endsLine();
        List<Token> names = DeclaredVariables.since(before, last, cursor);
        if (!lacksLocal && (isAlone || isUnfinished)) {
            // The first word may be a misspelt keyword, unless the line just stops.
            errors.doubt(first.start, isUnfinished ? first.start : first.end, Doubt.ALL);
            List<DeclTree.Variable> variables = new ArrayList<>();
            for (StmtTree statement : parser.completion.statement(before, last)) {
                if (statement instanceof StmtTree.Declare declare) {
                    variables.add(declare.variable());
                } else {
                    body.add(statement);
                }
            }
            parser.trees.declare(keep(variables, names), first.start, body);
        } else {
            errors.doubt(first.start, last.end, Doubt.MAY_DECLARE);
        }
        declare(names, body);
        body.add(new StmtTree.Broken(errors.span(first)));
        parser.blocks.reconsiderIfForm();
    }

    /** A variable keeps the type that was written for it, but takes none from a value that was cut short. */
    private static List<DeclTree.Variable> keep(List<DeclTree.Variable> understood, List<Token> undeclared) {
        List<DeclTree.Variable> kept = new ArrayList<>();
        for (DeclTree.Variable variable : understood) {
            Span name = variable.name().span();
            if (variable.value() != null && !(variable.value() instanceof ExprTree.NewArray)) {
                ExprTree value = new ExprTree.Broken(variable.value(), name);
                kept.add(new DeclTree.Variable(
                        variable.storage(), variable.name(), variable.type(), value, variable.modifiers()));
                undeclared.removeIf(token -> token.start == name.start());
            }
        }
        return kept;
    }

    private void declare(List<Token> names, List<StmtTree> body) {
        for (Token name : names) {
            body.add(new StmtTree.Declare(brokenVariable(name, Storage.LOCAL, Modifiers.PLAIN), errors.span(name)));
        }
    }

    /** For a value in the head of a block, which follows {@code before}. */
    ExprTree expression(ParseException failure, Token before) {
        Token last = parser.lines.reportAndSkip(failure.diagnostic, before);
        return new ExprTree.Broken(parser.completion.value(before, last), errors.span(before));
    }

    /** For the head of a block that has no value. */
    void line(ParseException failure, Token keyword) {
        parser.lines.reportAndSkip(failure.diagnostic, keyword);
    }

    void head(ParseException failure, Head head) {
        // A name that runs into the fault may be only a part of what was meant.
        if (cursor.last() == cursor.after(head.keyword) && !cursor.next().endsLine() && cursor.next().kind != LESS) {
            head.loseName();
        }
        line(failure, head.keyword);
        head.isBroken = true;
        for (Token token = head.keyword; token != cursor.next(); token = cursor.after(token)) {
            head.isAbstract |= token.kind == ABSTRACT;
        }
    }

    void declaration(ParseException failure, Token before, Section section) {
        Token keyword = cursor.after(before);
        Token last = parser.lines.reportAndSkip(failure.diagnostic, before);
        if (keyword.kind == IMPORT) {
            errors.noteLostNames();
        }
        List<Token> names = DeclaredVariables.since(before, last, cursor);
        section.declarations.addAll(keep(parser.completion.variables(keyword, last, section), names));
        declare(names, section.storage(keyword), section);
    }

    /** Something that no declaration starts with stands in a module or a class. */
    void notADeclaration(Section section) {
        Token before = cursor.last();
        Token first = cursor.next();
        Token second = cursor.after(first);
        if (first.kind == SEMICOLON) {
            errors.report(errors.error(cursor.advance(), SyntaxMessage.SEMICOLON_AFTER_DECLARATION));
            return;
        }
        if (Enums.startsAt(first, cursor)) {
            declare(Enums.skip(parser, cursor), Storage.CONST, section);
            return;
        }
        boolean isNamed = second.kind == IDENTIFIER || second.kind == NEW;
        if (parser.repairs.respell(
                first, "a declaration", isNamed ? NAMED_ITEMS : second.endsLine() ? LONE_ITEMS : List.of())) {
            if (first.kind == IMPORT) {
                errors.noteLostNames();
            }
            return;
        }
        parser.blocks.faults++;
        parser.structure.misplaced(first, explainNonDeclaration(section, first, second));
        parser.lines.skipLine(before);
        // In a module, a line that has no body can have declared only the names in it.
        boolean hasBody = parser.layout.indent(cursor.after(cursor.next())) > parser.layout.indent(first);
        boolean mayBeImport = section.takesImports()
                && second.kind == IDENTIFIER
                && (cursor.after(second).endsLine() || cursor.after(second).kind == DOT);
        if ((!first.isStatementKeyword() && (hasBody || section.owner != null))
                || mayBeImport
                || closesLostHead(before, first)) {
            section.loseDeclaration();
        }
        skipToDeclaration(section, first);
        if (cursor.next().kind == EOF && section.declarations.isEmpty()) {
            section.loseDeclaration();
        }
    }

    private Diagnostic explainNonDeclaration(Section section, Token first, Token second) {
        Diagnostic error;
        if (first.isCloser() || first.isBranch()) {
            error = stray(first);
        } else if (first.kind == IDENTIFIER && second.marksType()) {
            String keywords = section.owner == null ? "'Global', 'Const' or 'Function'" : "'Field' or 'Method'";
            return errors.error(first, SyntaxMessage.MISSING_KEYWORD, first.image, keywords);
        } else if (first.startsStatement() && cursor.atLineStart()) {
            error = errors.error(first, SyntaxMessage.STATEMENT_OUTSIDE_FUNCTION);
            error = section.owner == null || first.isStatementKeyword()
                    ? error
                    : error.withHint(SyntaxMessage.MEMBER_KEYWORDS);
        } else {
            return errors.found(first, "a declaration").diagnostic;
        }
        int count = section.declarations.size();
        if (count > 0 && section.declarations.get(count - 1) instanceof DeclTree.Routine last && last.body() == null) {
            String reason =
                    last.modifiers().isExtern() ? "extern" : section.isInterface() ? "in an interface" : "abstract";
            return error.withNote(
                    last.name().span(), SyntaxMessage.HAS_NO_BODY, last.name().text(), reason);
        }
        return error;
    }

    Diagnostic stray(Token word) {
        String name = Keywords.spelling(word);
        return switch (word.kind) {
            case ELSE, ELSEIF -> errors.error(word, SyntaxMessage.STRAY_BRANCH, name, "an If");
            case CASE, OTHERWISE -> errors.error(word, SyntaxMessage.STRAY_BRANCH, name, "a Select");
            case CATCH -> errors.error(word, SyntaxMessage.STRAY_BRANCH, name, "a Try");
            default -> errors.error(word, SyntaxMessage.STRAY_CLOSER, name);
        };
    }

    /** Skips a run of lines that are not declarations, which all have the cause already reported. */
    private void skipToDeclaration(Section section, Token first) {
        Layout layout = parser.layout;
        while (cursor.next().kind != EOF) {
            Token next = cursor.next();
            boolean isLineStart = cursor.atLineStart();
            boolean closesClass = section.owner != null
                    && next.kind == END
                    && (isLineStart
                            ? layout.indent(next) <= layout.indent(section.owner)
                            : layout.shareLine(next, section.owner));
            if (closesClass
                    || (isLineStart
                            && next.startsDeclaration()
                            && (next.startsOnlyDeclaration() || layout.indent(next) <= layout.indent(first)))) {
                return;
            }
            Token skipped = cursor.last();
            if (closesLostHead(skipped, next)) {
                section.loseDeclaration();
            }
            cursor.advance();
            // Only a class is ever read again, and a whole file of other text need not be kept in memory.
            if (section.owner == null) {
                skipped.next = null;
            }
        }
    }

    /** Whether a token is an End below deeper lines. If nothing has opened them, their head is lost. */
    private boolean closesLostHead(Token before, Token token) {
        return token.kind == END && parser.layout.indent(before) > parser.layout.indent(token);
    }

    /** A variable of unknown type for each name that the skipped line meant to declare, so that its uses pass. */
    private void declare(List<Token> names, Storage storage, Section section) {
        for (Token name : names) {
            if (name.image.equals(Name.MISSING)) {
                section.loseDeclaration();
            } else {
                section.declarations.add(brokenVariable(name, storage, section.modifiers()));
            }
        }
    }

    private DeclTree.Variable brokenVariable(Token name, Storage storage, Modifiers plain) {
        Modifiers broken = new Modifiers(plain.access(), false, null, false, false, false, true);
        Span span = errors.span(name);
        return new DeclTree.Variable(storage, parser.trees.name(name), null, new ExprTree.Broken(span), broken);
    }
}
