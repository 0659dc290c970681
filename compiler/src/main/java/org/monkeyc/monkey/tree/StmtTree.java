package org.monkeyc.monkey.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.source.Span;

/** A statement as written. The span of one with a block covers only its head. */
public sealed interface StmtTree {
    /** One for each record below. A switch expression over them must name each, so none can be forgotten. */
    enum Kind {
        DECLARE,
        ASSIGN,
        EVALUATE,
        IF,
        SELECT,
        WHILE,
        REPEAT,
        FOR,
        FOR_EACH,
        EXIT,
        CONTINUE,
        RETURN,
        THROW,
        TRY,
        BROKEN
    }

    Kind kind();

    Span span();

    /** One Local or Const; a list of them gives one statement each. */
    record Declare(DeclTree.Variable variable, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.DECLARE;
        }
    }

    /** {@code target=value}, or with an operator {@code target op= value}. */
    record Assign(ExprTree target, @Nullable Operator operator, ExprTree value, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.ASSIGN;
        }
    }

    /** Any expression; the checker refuses one that is neither a call nor a New. */
    record Evaluate(ExprTree expr, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.EVALUATE;
        }
    }

    /** The If and each ElseIf, then the Else, which is empty when absent. */
    record If(List<Branch> branches, List<StmtTree> otherwise, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.IF;
        }
    }

    /** A condition and what it guards. */
    record Branch(ExprTree condition, List<StmtTree> body) {}

    /** The Default is empty when absent. */
    record Select(ExprTree subject, List<Case> cases, List<StmtTree> otherwise, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.SELECT;
        }
    }

    /** A branch of a Select. */
    record Case(List<ExprTree> values, List<StmtTree> body) {}

    /** {@code While … Wend}. */
    record While(ExprTree condition, List<StmtTree> body, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.WHILE;
        }
    }

    /** Without a condition, {@code Repeat … Forever}. */
    record Repeat(List<StmtTree> body, @Nullable ExprTree until, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.REPEAT;
        }
    }

    /** The variable of a For. A type is written only after {@code Local}, and not with {@code :=}. */
    record LoopVariable(
            Name name, boolean isLocal, @Nullable TypeTree type) {}

    /** {@code To} is inclusive, and {@code Until} is not. */
    record For(
            LoopVariable variable,
            ExprTree first,
            ExprTree limit,
            boolean inclusive,
            @Nullable ExprTree step,
            List<StmtTree> body,
            Span span)
            implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.FOR;
        }
    }

    /** {@code For … EachIn}. */
    record ForEach(LoopVariable variable, ExprTree collection, List<StmtTree> body, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.FOR_EACH;
        }
    }

    /** {@code Exit}. */
    record Exit(Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.EXIT;
        }
    }

    /** {@code Continue}. */
    record Continue(Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.CONTINUE;
        }
    }

    /** {@code Return}. */
    record Return(@Nullable ExprTree value, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.RETURN;
        }
    }

    /** {@code Throw}. */
    record Throw(ExprTree thrown, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.THROW;
        }
    }

    /** {@code Try}. */
    record Try(List<StmtTree> body, List<Catch> handlers, Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.TRY;
        }
    }

    /** A Catch block. */
    record Catch(Name name, TypeTree type, List<StmtTree> body) {}

    /** Stands for text whose syntax error has been reported. */
    record Broken(Span span) implements StmtTree {
        @Override
        public Kind kind() {
            return Kind.BROKEN;
        }
    }
}
