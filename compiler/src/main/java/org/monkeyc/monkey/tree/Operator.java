package org.monkeyc.monkey.tree;

/** The prefix and binary operators. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    /** Complement as a prefix, else exclusive or. */
    TILDE("~"),
    NOT("Not"),
    TIMES("*"),
    DIVIDE("/"),
    MOD("Mod"),
    SHL("Shl"),
    SHR("Shr"),
    BIT_AND("&"),
    BIT_OR("|"),
    EQUAL("="),
    NOT_EQUAL("<>"),
    LESS("<"),
    LESS_OR_EQUAL("<="),
    GREATER(">"),
    GREATER_OR_EQUAL(">="),
    AND("And"),
    OR("Or");

    private final String spelling;

    Operator(String spelling) {
        this.spelling = spelling;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
