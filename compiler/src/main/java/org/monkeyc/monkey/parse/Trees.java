package org.monkeyc.monkey.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ExprTree;
import org.monkeyc.monkey.tree.Name;
import org.monkeyc.monkey.tree.Operator;
import org.monkeyc.monkey.tree.StmtTree;
import org.monkeyc.monkey.tree.TypeTree;
import org.monkeyc.source.SourceFile;
import org.monkeyc.source.Span;

/** Makes the spans and the nodes that would clutter the grammar. */
final class Trees implements GrammarConstants {
    private final SourceFile file;
    private final Cursor cursor;

    Trees(SourceFile file, Cursor cursor) {
        this.file = file;
        this.cursor = cursor;
    }

    /** Whether a statement that starts with this may go on with arguments that have no brackets. */
    static boolean takesArguments(ExprTree callee) {
        return callee instanceof ExprTree.Identifier
                || callee instanceof ExprTree.Member
                || callee instanceof ExprTree.SuperMember
                || callee instanceof ExprTree.ModuleLevel;
    }

    Span span(Token token) {
        return new Span(file, token.start, token.end);
    }

    Name name(Token word) {
        return new Name(word.image, span(word));
    }

    ExprTree identifier(Token word) {
        return word.image.equals(Name.MISSING)
                ? new ExprTree.Broken(span(word))
                : new ExprTree.Identifier(word.image, span(word));
    }

    Span span(int start, int end) {
        return new Span(file, start, end);
    }

    /** From {@code start} to the end of what has been consumed. */
    Span from(int start) {
        return new Span(file, start, cursor.last().end);
    }

    Span head(Token keyword, ExprTree value) {
        return new Span(file, keyword.start, value.span().end());
    }

    int line(Token token) {
        return file.lineOf(token.start);
    }

    /** Digits beyond 32 bits wrap, as arithmetic does. */
    ExprTree integer(Token literal) {
        String digits = literal.image;
        int radix = digits.charAt(0) == '$' ? 16 : digits.charAt(0) == '%' ? 2 : 10;
        long largest = radix == 10 ? Integer.MAX_VALUE : 0xFFFFFFFFL;
        long value = 0;
        boolean wraps = false;
        for (int i = radix == 10 ? 0 : 1; i < digits.length(); i++) {
            value = value * radix + Character.digit(digits.charAt(i), radix);
            wraps |= value > largest;
        }
        return new ExprTree.IntLiteral((int) value, wraps, span(literal));
    }

    /** The operator of {@code +=} and its kin. */
    Operator update(Token symbol) {
        return switch (file.text().charAt(symbol.start)) {
            case '+' -> Operator.PLUS;
            case '-' -> Operator.MINUS;
            case '*' -> Operator.TIMES;
            case '/' -> Operator.DIVIDE;
            case '&' -> Operator.BIT_AND;
            case '|' -> Operator.BIT_OR;
            default -> Operator.TILDE;
        };
    }

    TypeTree builtIn(Token keywordOrSigil) {
        TypeTree.Keyword keyword =
                switch (keywordOrSigil.kind) {
                    case VOID -> TypeTree.Keyword.VOID;
                    case BOOL, QUESTION -> TypeTree.Keyword.BOOL;
                    case INT, PERCENT -> TypeTree.Keyword.INT;
                    case FLOAT, HASH -> TypeTree.Keyword.FLOAT;
                    case STRING, DOLLAR -> TypeTree.Keyword.STRING;
                    case OBJECT -> TypeTree.Keyword.OBJECT;
                    default -> TypeTree.Keyword.THROWABLE;
                };
        return new TypeTree.BuiltIn(keyword, span(keywordOrSigil));
    }

    TypeTree named(List<Name> path, List<TypeTree> arguments) {
        return new TypeTree.Named(
                List.copyOf(path),
                List.copyOf(arguments),
                from(path.get(0).span().start()));
    }

    TypeTree arrayOf(TypeTree element) {
        return new TypeTree.ArrayOf(element, from(element.span().start()));
    }

    /** The type of a variable that was declared with a size. */
    TypeTree typeOf(ExprTree sized) {
        return arrayOf(((ExprTree.NewArray) sized).element());
    }

    /** Adds a statement for each variable of a list that began at {@code start}. */
    void declare(List<DeclTree.Variable> variables, int start, List<StmtTree> out) {
        for (int i = 0; i < variables.size(); i++) {
            DeclTree.Variable variable = variables.get(i);
            Span name = variable.name().span();
            out.add(new StmtTree.Declare(
                    variable, i == variables.size() - 1 ? from(i == 0 ? start : name.start()) : name));
        }
    }

    /** A For of either kind. One whose head was broken keeps its body only if its variable is known. */
    StmtTree loop(
            StmtTree.@Nullable LoopVariable variable,
            ExprTree first,
            @Nullable ExprTree limit,
            boolean inclusive,
            @Nullable ExprTree step,
            List<StmtTree> body,
            Span head) {
        if (variable == null) {
            return new StmtTree.Broken(head);
        }
        return limit == null
                ? new StmtTree.ForEach(variable, first, body, head)
                : new StmtTree.For(variable, first, limit, inclusive, step, body, head);
    }
}
