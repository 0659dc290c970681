package org.monkeyc.siblings.shoo;

import java.util.List;

/** Shoo's rules on which statements return. They look only at how blocks end. */
final class ReturnRules {
    private ReturnRules() {}

    /** Whether nothing may follow the statement. */
    static boolean always(Statement statement) {
        return returns(statement, false);
    }

    /** Whether a function with a result may have this body. A last loop counts if it is endless or its body returns. */
    static boolean suffice(List<Statement> body) {
        return endsInReturn(body, true);
    }

    private static boolean endsInReturn(List<Statement> block, boolean isLenient) {
        // What follows a return is an error already, and must not cause a second.
        for (int i = 0; i < block.size(); i++) {
            if (i == block.size() - 1 ? returns(block.get(i), isLenient) : isLenient && always(block.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static boolean returns(Statement statement, boolean isLenient) {
        return switch (statement.kind()) {
            case RETURN -> true;
            case IF -> allBranchesReturn((Statement.If) statement, isLenient);
            case LOOP -> isLenient && neverEnds((Statement.Loop) statement);
            case BROKEN -> isLenient;
            case VARIABLE, NAMED_FUNCTION, STRUCT, DESTRUCTURE, EVALUATE -> false;
        };
    }

    private static boolean allBranchesReturn(Statement.If choice, boolean isLenient) {
        boolean all = endsInReturn(choice.otherwise(), isLenient);
        for (Statement.Branch branch : choice.branches()) {
            all = all && endsInReturn(branch.body(), isLenient);
        }
        return all;
    }

    private static boolean neverEnds(Statement.Loop loop) {
        return isEndless(loop) || endsInReturn(loop.body(), true);
    }

    private static boolean isEndless(Statement.Loop loop) {
        return loop.condition() == null
                || (loop.condition() instanceof Expression.Literal literal
                        && Boolean.TRUE.equals(literal.value().value()));
    }
}
