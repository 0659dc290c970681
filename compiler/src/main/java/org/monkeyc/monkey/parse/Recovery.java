package org.monkeyc.monkey.parse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.SyntaxMessage;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.DeclTree.Modifiers;
import org.monkeyc.monkey.tree.DeclTree.Storage;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.source.Span;

/** Reports a syntax error, skips the rest of its line, and keeps the names that the line meant to declare. */
final class Recovery implements GrammarConstants {
    private static final List<String> NAMED_ITEMS =
            List.of("Function", "Method", "Class", "Interface", "Field", "Global", "Const", "Import", "Alias");
    private static final List<String> LONE_ITEMS = List.of("Strict", "Public", "Private", "Protected", "Extern");
    private static final List<String> LOCAL_WORDS = List.of("Local", "Const");

    private final Parser parser;
    private final Cursor cursor;
    private final SyntaxErrors errors;

    /** How many more tokens may be searched on a guess. It keeps a file of nothing but errors linear. */
    private int searchBudget = 2_000_000;

    Recovery(Parser parser, Cursor cursor, SyntaxErrors errors) {
        this.parser = parser;
        this.cursor = cursor;
        this.errors = errors;
    }

    boolean spend() {
        return searchBudget > 0 && --searchBudget > 0;
    }

    /** The statements since {@code before}, which start at index {@code kept}, were probably meant as one. */
    void statement(ParseException failure, Token before, List<StmtTree> body, int kept) {
        Token first = cursor.after(before);
        Token second = cursor.after(first);
        body.subList(kept, body.size()).clear();
        parser.nesting.reset();
        boolean declaresSecond =
                second.kind == IDENTIFIER && cursor.after(second).marksType();
        if ((declaresSecond && parser.repairs.respell(first, "a statement", LOCAL_WORDS))
                || (second.kind == LOCAL && parser.repairs.respell(first, "a statement", List.of("For")))) {
            cursor.moveTo(before);
            return;
        }
        Token lineEnd = danglingLineEnd(first);
        if (lineEnd != null) {
            errors.report(errors.found(lineEnd, "a value").diagnostic);
            cursor.moveTo(lineEnd);
        } else {
            errors.report(
                    first.kind == IDENTIFIER && second.marksType()
                            ? errors.error(first, SyntaxMessage.MISSING_KEYWORD, first.image, "'Local'")
                            : failure.diagnostic);
            skipLine(before);
        }
        for (DeclTree.Variable variable : salvage(before, Storage.LOCAL, Modifiers.PLAIN)) {
            body.add(new StmtTree.Declare(variable, variable.name().span()));
        }
        body.add(new StmtTree.Broken(errors.span(first)));
        parser.blocks.reconsiderIfForm();
    }

    /**
     * The end of the failed statement's first line, if that ends in an operator but the next line is not indented as a
     * continuation would be. Then the operand was forgotten, and the next line is a statement of its own.
     */
    private @Nullable Token danglingLineEnd(Token first) {
        for (Token token = first; token != cursor.next(); token = cursor.after(token)) {
            Token following = cursor.after(token);
            if (following.kind == NEWLINE && following != cursor.next()) {
                Token below = cursor.after(following);
                boolean dangles = token.kind != COMMA
                        && token.kind != DOT
                        && token.bracketChange() == 0
                        && below.kind == IDENTIFIER
                        && cursor.next().kind != INVALID
                        && parser.layout.indent(below) <= parser.layout.indent(first);
                return dangles ? following : null;
            }
        }
        return null;
    }

    /** For the head of a block, which starts at {@code keyword}. */
    ExprTree expression(ParseException failure, Token keyword) {
        errors.report(failure.diagnostic);
        parser.nesting.reset();
        skipLine(keyword);
        return new ExprTree.Broken(errors.span(keyword));
    }

    void head(ParseException failure, Head head) {
        expression(failure, head.keyword);
        head.isBroken = true;
        for (Token token = head.keyword; token != cursor.next(); token = cursor.after(token)) {
            head.isAbstract |= token.kind == ABSTRACT;
        }
    }

    void declaration(ParseException failure, Token before, Section section) {
        Token keyword = cursor.after(before);
        expression(failure, keyword);
        if (keyword.kind == IMPORT) {
            errors.noteLostNames();
        }
        section.declarations.addAll(salvage(before, section.storage(keyword), section.modifiers()));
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
        boolean isNamed = second.kind == IDENTIFIER || second.kind == NEW;
        if (parser.repairs.respell(
                first, "a declaration", isNamed ? NAMED_ITEMS : second.endsLine() ? LONE_ITEMS : List.of())) {
            if (first.kind == IMPORT) {
                errors.noteLostNames();
            }
            return;
        }
        parser.blocks.faults++;
        errors.report(explainNonDeclaration(section, first, second));
        skipLine(before);
        // In a module, a line that has no body and declares no variable is just a statement out of place.
        boolean hasBody = parser.layout.indent(cursor.after(cursor.next())) > parser.layout.indent(first);
        if (first.startsStatement() && !first.isStatementKeyword() && (hasBody || section.owner != null)) {
            section.loseDeclaration();
        } else if (second.marksType()) {
            section.declarations.addAll(salvage(before, section.storage(first), section.modifiers()));
        } else if (first.kind == IDENTIFIER && second.kind == EQUAL) {
            section.declarations.add(brokenVariable(first, Storage.GLOBAL, section.modifiers()));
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
            cursor.advance();
            // Only a class is ever read again, and a whole file of other text need not be kept in memory.
            if (section.owner == null) {
                skipped.next = null;
            }
        }
    }

    /** Skips to the end of the line that starts after {@code before}, and of any lines that continue it. */
    void skipLine(Token before) {
        if (cursor.last() != before && cursor.atLineStart() && cursor.next().startsFreshLine()) {
            return;
        }
        int depth = 0;
        for (Token token = cursor.after(before); token != cursor.next(); token = cursor.after(token)) {
            depth += token.bracketChange();
        }
        while (cursor.next().kind != EOF) {
            Token next = cursor.next();
            if (next.kind == NEWLINE) {
                if (depth > 0 && skipToClosingBracket(depth)) {
                    depth = 0;
                    continue;
                }
                if (!cursor.last().expectsMore() || cursor.after(next).startsFreshLine()) {
                    return;
                }
            } else if (closesBlockOfThisLine(next) && (cursor.last() != before || !before.endsLine())) {
                return;
            }
            depth += cursor.advance().bracketChange();
        }
    }

    private boolean skipToClosingBracket(int openBrackets) {
        int depth = openBrackets;
        for (Token token = cursor.next(); spend(); token = cursor.after(token)) {
            depth += token.bracketChange();
            if (depth == 0) {
                cursor.moveTo(token);
                return true;
            }
            if (token.endsLine() && cursor.after(token).startsFreshLine()) {
                break;
            }
        }
        return false;
    }

    private boolean closesBlockOfThisLine(Token token) {
        Block block = parser.blocks.innermost();
        if (!token.isCloser() || cursor.last().kind == DOT) {
            return false;
        }
        while (block != null && block.isOneLineIf) {
            block = block.outer;
        }
        return block != null && parser.layout.shareLine(block.keyword, token) && parser.blocks.owns(block, token);
    }

    /** A variable of unknown type for each name that the skipped line meant to declare, so that its uses pass. */
    private List<DeclTree.Variable> salvage(Token before, Storage storage, Modifiers plain) {
        List<DeclTree.Variable> variables = new ArrayList<>();
        for (Token name : DeclaredVariables.since(before, cursor)) {
            variables.add(brokenVariable(name, storage, plain));
        }
        return variables;
    }

    private DeclTree.Variable brokenVariable(Token name, Storage storage, Modifiers plain) {
        Modifiers broken = new Modifiers(plain.access(), false, null, false, false, false, true);
        Span span = errors.span(name);
        return new DeclTree.Variable(storage, new Name(name.image, span), null, new ExprTree.Broken(span), broken);
    }
}
