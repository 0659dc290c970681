package org.monkeyc.monkey.parse;

import org.monkeyc.monkey.tree.Operator;

/** The operators that tokens stand for, and how tightly each binds. */
final class Precedence implements GrammarConstants {
    static final int LOOSEST = 1;

    private Precedence() {}

    /** Higher is tighter; below {@link #LOOSEST} for a token that is no binary operator. */
    static int of(int kind) {
        return switch (kind) {
            case STAR, SLASH, MOD, SHL, SHR -> 7;
            case PLUS, MINUS -> 6;
            case AMPERSAND, TILDE -> 5;
            case BAR -> 4;
            case EQUAL, LESS, GREATER -> 3;
            case AND -> 2;
            case OR -> LOOSEST;
            default -> 0;
        };
    }

    /** The operator that is this token alone. */
    static Operator operator(int kind) {
        return switch (kind) {
            case STAR -> Operator.TIMES;
            case SLASH -> Operator.DIVIDE;
            case MOD -> Operator.MOD;
            case SHL -> Operator.SHL;
            case SHR -> Operator.SHR;
            case PLUS -> Operator.PLUS;
            case MINUS -> Operator.MINUS;
            case AMPERSAND -> Operator.BIT_AND;
            case TILDE -> Operator.TILDE;
            case BAR -> Operator.BIT_OR;
            case EQUAL -> Operator.EQUAL;
            case AND -> Operator.AND;
            case OR -> Operator.OR;
            case NOT -> Operator.NOT;
            default -> throw new IllegalArgumentException("not an operator: " + tokenImage[kind]);
        };
    }
}
