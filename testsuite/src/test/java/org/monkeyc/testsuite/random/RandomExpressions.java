package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes well-typed Monkey expressions that cannot trap, with their operands as literals or read from arrays. */
final class RandomExpressions {
    static final List<String> INTS = List.of(
            "0",
            "1",
            "(-1)",
            "2",
            "3",
            "7",
            "31",
            "32",
            "33",
            "255",
            "(-128)",
            "65536",
            "16777217",
            "$7FFFFFFF",
            "$80000000");
    static final List<String> FLOATS =
            List.of("0.0", "(-0.0)", "0.1", "1.5", "(-2.75)", "3.0", "1e10", "1e-7", "3e38", "16777216.0");
    static final List<String> STRINGS = List.of(
            "\"\"", "\"a\"", "\"B\"", "\"10\"", "\"9\"", "\" -12.5e1x\"", "\"é€\"", "\"" + "long ".repeat(21) + "\"");

    final List<String> intNames = new ArrayList<>();
    final List<String> stringNames = new ArrayList<>();

    private final Random random;
    private final boolean literals;

    /** In code that calls would make recursive. */
    boolean avoidsCalls;

    RandomExpressions(Random random, boolean literals) {
        this.random = random;
        this.literals = literals;
    }

    String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String pick(String... choices) {
        return pick(List.of(choices));
    }

    private String operand(List<String> values, String array) {
        int index = random.nextInt(values.size());
        return literals ? values.get(index) : array + "[" + index + "]";
    }

    String intOperand() {
        return operand(INTS, "ints");
    }

    String integer(int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? pick(intNames) : intOperand();
        }
        int below = depth - 1;
        return switch (random.nextInt(avoidsCalls ? 10 : 13)) {
            case 0, 1, 2 ->
                "(" + integer(below) + pick("+", "-", "*", " & ", " | ", " ~ ", " Shl ", " Shr ") + integer(below)
                        + ")";
            case 3 -> "(" + integer(below) + pick("/", " Mod ") + "(" + integer(below) + " | 1))";
            case 4 -> "(" + pick("-", "~") + integer(below) + ")";
            case 5 -> "Int(" + real(below) + ")";
            case 6 -> "Int(" + condition(below) + ")";
            case 7 -> "Int(" + text(below) + ")";
            case 8 -> pick(stringNames) + ".Length";
            case 9 -> "(" + text(below) + "+\"z\")[0]";
            case 10 -> shape(below) + ".Area(" + integer(below) + ")";
            case 11 -> "Branches(" + integer(below) + " & 7," + integer(below) + ")";
            default -> "Grow(" + integer(below) + " & 3).Total()";
        };
    }

    String real(int depth) {
        if (depth == 0) {
            return operand(FLOATS, "floats");
        }
        int below = depth - 1;
        String operator = pick("+", "-", "*", "/", " Mod ");
        return switch (random.nextInt(5)) {
            case 0, 1 -> "(" + real(below) + operator + real(below) + ")";
            case 2 -> "(" + integer(below) + operator + real(below) + ")";
            case 3 -> "(-" + real(below) + ")";
            default -> "Float(" + text(below) + ")";
        };
    }

    String text(int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? pick(stringNames) + "[-40..]" : operand(STRINGS, "strings");
        }
        int below = depth - 1;
        return switch (random.nextInt(avoidsCalls ? 6 : 8)) {
            case 0, 1 -> "(" + text(below) + "+" + text(below) + ")";
            case 2 -> "(" + text(below) + "+" + integer(below) + ")";
            case 3 -> "String(" + real(below) + ")";
            case 4 -> text(below) + "[" + integer(below) + ".." + integer(below) + "]";
            case 5 -> "String.FromChar(65+(" + integer(below) + " & 15))";
            case 6 -> "Meddle(" + integer(below) + ")";
            default -> "Describe(" + shape(below) + ")";
        };
    }

    String condition(int depth) {
        int below = Math.max(depth - 1, 0);
        String comparison = pick("=", "<>", " < ", "<=", " > ", ">=");
        return switch (random.nextInt(depth == 0 ? 3 : 7)) {
            case 0 -> "((" + integer(below) + ")" + comparison + "(" + integer(below) + "))";
            case 1 -> "((" + real(below) + ")" + comparison + "(" + real(below) + "))";
            case 2 -> "((" + text(below) + ")" + comparison + "(" + text(below) + "))";
            case 3 -> "(" + condition(below) + pick(" And ", " Or ", "=", "<>") + condition(below) + ")";
            case 4 -> "(Not " + condition(below) + ")";
            case 5 -> "Bool(" + pick(integer(below), real(below), text(below)) + ")";
            default -> "Bool(" + pick("Round", "Named", "Shape1", "Shape3") + "(" + shape(below) + "))";
        };
    }

    String shape(int depth) {
        return "shapes[(" + integer(depth) + " & 255) Mod shapes.Length]";
    }
}
