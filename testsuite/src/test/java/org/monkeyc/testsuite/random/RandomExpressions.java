package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private final Draft draft;
    private final boolean literals;

    /** Shapes cannot be made by the code that makes them. */
    boolean hasShapes;

    RandomExpressions(Draft draft, boolean literals) {
        this.draft = draft;
        this.literals = literals;
    }

    String of(ValueType type, int depth) {
        if (depth > 0 && draft.oneIn(4)) {
            List<Draft.Routine> callable = draft.routines.stream()
                    .filter(routine -> routine.result() == type && draft.affords(routine.cost()))
                    .toList();
            if (!callable.isEmpty()) {
                return call(draft.pick(callable), depth - 1);
            }
        }
        List<String> names = draft.namesOf(type, false);
        boolean isLeaf = depth == 0 || !ValueType.PRIMITIVES.contains(type);
        if (isLeaf && !names.isEmpty() && draft.oneIn(2)) {
            // Whole strings, appended to each other in loops, would outgrow memory.
            return draft.pick(names) + (type == ValueType.STRING ? "[-40..]" : "");
        }
        int below = Math.max(depth - 1, 0);
        return switch (type) {
            case INT -> depth == 0 ? intOperand() : newInteger(below);
            case FLOAT -> draft.isPortable ? exactReal(below) : depth == 0 ? operand(FLOATS, "floats") : newReal(below);
            case STRING -> depth == 0 ? operand(STRINGS, "strings") : newText(below);
            case BOOL -> depth == 0 ? comparison(0) : newCondition(below);
            case INTS, STRINGS -> newArray(type, depth);
            case PAIR -> newPair(depth);
            case SHAPE -> "Shape0(New Shape" + draft.below(draft.shapes) + "(" + integer(below) + "))";
            default -> "(New " + draft.pick(type.classes()) + ")";
        };
    }

    String integer(int depth) {
        return of(ValueType.INT, depth);
    }

    String text(int depth) {
        return of(ValueType.STRING, depth);
    }

    String condition(int depth) {
        return of(ValueType.BOOL, depth);
    }

    /** From 0 to a mask. */
    String small(int depth, int mask) {
        return "(" + integer(depth) + " & " + mask + ")";
    }

    String intOperand() {
        return operand(INTS, "ints");
    }

    /** JavaScript's Ints overflow only when they meet a bit operator. */
    String wrapped(String sum) {
        return draft.isPortable ? "((" + sum + ") | 0)" : "(" + sum + ")";
    }

    String call(Draft.Routine routine, int depth) {
        draft.cost += draft.repeats * routine.cost();
        String receiver = routine.isMethod() ? of(ValueType.SHAPE, depth) + "." : "";
        int given = routine.parameters().size() - draft.below(routine.optional() + 1);
        List<String> arguments = new ArrayList<>();
        for (ValueType parameter : routine.parameters().subList(0, given)) {
            arguments.add(of(parameter, depth));
        }
        return receiver + routine.name() + "(" + String.join(",", arguments) + ")";
    }

    /** An Int that depends on a value. */
    String digest(String value, ValueType type) {
        return switch (type) {
            case INT -> value;
            case FLOAT -> draft.isPortable ? "Int(" + value + "*4)" : "Digest(String(" + value + "))";
            case BOOL -> "Int(" + value + ")";
            case STRING, INTS -> "Digest(" + value + ")";
            case STRINGS -> "Digest(\"|\".Join(" + value + "))";
            default -> value + ".Sum";
        };
    }

    private String operand(List<String> values, String array) {
        int index = draft.below(values.size());
        return literals ? values.get(index) : array + "[" + index + "]";
    }

    private String real(int depth) {
        return of(ValueType.FLOAT, depth);
    }

    private String newInteger(int depth) {
        return switch (draft.below(hasShapes ? 19 : 16)) {
            case 0, 1 -> wrapped(integer(depth) + draft.pick("+", "-") + integer(depth));
            case 2 -> wrapped(integer(depth) + "*" + (draft.isPortable ? small(depth, 65535) : integer(depth)));
            case 3 -> "(" + integer(depth) + draft.pick(" & ", " | ", " ~ ", " Shl ", " Shr ") + integer(depth) + ")";
            case 4 -> wrapped(integer(depth) + draft.pick("/", " Mod ") + divisor(depth));
            case 5 -> wrapped(draft.pick("-", "~") + integer(depth));
            case 6 -> "Int(" + draft.pick(real(depth), condition(depth)) + ")";
            case 7 -> "Int(" + (draft.isPortable ? "String(" + integer(depth) + ")" : text(depth)) + ")";
            case 8 -> draft.pick(draft.namesOf(ValueType.STRING, false)) + ".Length";
            case 9 -> "(" + text(depth) + "+\"z\")[0]";
            case 10 -> text(depth) + draft.pick(".Find(", ".FindLast(") + text(depth) + "+\"g\")";
            case 11 -> of(ValueType.INTS, depth) + "[" + small(depth, 3) + "]";
            case 12 -> of(ValueType.PAIR, depth) + draft.pick(".first", ".second", ".Sum");
            case 13 -> draft.pick("Min(", "Max(") + integer(depth) + "," + integer(depth) + ")";
            case 14 -> draft.pick("Unbox(", "Note(", "Kind(") + integer(depth) + ")";
            case 15 -> "Kind(" + of(draft.pick(ValueType.PRIMITIVES), depth) + ")";
            case 16 -> "RadiusOf(" + of(ValueType.SHAPE, depth) + ")";
            case 17 -> of(ValueType.SHAPE, depth) + draft.pick(".Sum", ".size");
            default -> throughCell(ValueType.INT, depth);
        };
    }

    /** Monkey X's translator crashes when it folds the lowest Int divided by -1. */
    private String divisor(int depth) {
        return "(" + integer(depth) + (draft.isPortable ? " & -3" : "") + " | 1)";
    }

    private String throughCell(ValueType type, int depth) {
        return "(New Cell<" + type.source + ">(" + of(type, depth) + "))"
                + draft.pick(".Value", ".Swap(" + of(type, depth) + ")");
    }

    /** The same in single and double precision. */
    private String exactReal(int depth) {
        return "(" + small(depth, 255) + draft.pick("*0.25", "/2.0", "-1.5", " Mod 2.5") + ")";
    }

    private String newReal(int depth) {
        String operator = draft.pick("+", "-", "*", "/", " Mod ");
        return switch (draft.below(5)) {
            case 0, 1 -> "(" + real(depth) + operator + real(depth) + ")";
            case 2 -> "(" + integer(depth) + operator + real(depth) + ")";
            case 3 -> "(-" + real(depth) + ")";
            default -> "Float(" + text(depth) + ")";
        };
    }

    private String newText(int depth) {
        return switch (draft.below(12)) {
            case 0, 1 -> "(" + text(depth) + "+" + text(depth) + ")";
            case 2 -> "(" + text(depth) + "+" + integer(depth) + ")";
            case 3 -> "String(" + (draft.isPortable ? integer(depth) : real(depth)) + ")";
            case 4 -> text(depth) + "[" + integer(depth) + ".." + integer(depth) + "]";
            case 5 -> "String.FromChar(65+" + small(depth, 15) + ")";
            case 6 -> character(text(depth), draft.pick(draft.namesOf(ValueType.INT, false)));
            case 7 -> text(depth) + draft.pick(".ToUpper()", ".ToLower()", ".Trim()", ".Replace(\"a\",\"1\")");
            case 8 -> "\"-\".Join((" + text(depth) + "+\"x\").Split(\"1\"))";
            case 9 -> of(ValueType.STRINGS, depth) + "[" + small(depth, 3) + "][-40..]";
            case 10 -> throughCell(ValueType.STRING, depth);
            default -> "Meddle(" + integer(depth) + ")";
        };
    }

    /** A slice of one character, which may lie outside the text or count from its end. */
    private String character(String text, String index) {
        String start = draft.oneIn(2) ? index : "(" + index + " Mod 5)";
        String near = "(" + index + " Mod 5)";
        return switch (draft.below(4)) {
            case 0 -> "Mid(" + text + "," + near + "," + draft.pick("1", "1", "2", "-1") + ")";
            case 1 -> "Letter(" + text + "," + near + "," + draft.pick("\"\"", "\"b\"", "journal[..1]") + ")";
            default -> text + "[" + start + ".." + wrapped(start + "+1") + "]";
        };
    }

    private String comparison(int depth) {
        ValueType type = draft.pick(List.of(ValueType.INT, ValueType.INT, ValueType.FLOAT, ValueType.STRING));
        String operator = draft.pick("=", "<>", " < ", "<=", " > ", ">=");
        return "((" + of(type, depth) + ")" + operator + "(" + of(type, depth) + "))";
    }

    private String newCondition(int depth) {
        return switch (draft.below(hasShapes ? 9 : 7)) {
            case 0, 1 -> comparison(depth);
            case 2 -> "(" + condition(depth) + draft.pick(" And ", " Or ", "=", "<>") + condition(depth) + ")";
            case 3 -> "(Not " + condition(depth) + ")";
            case 4 -> "Bool(" + of(draft.pick(ValueType.PRIMITIVES), depth) + ")";
            case 5 -> text(depth) + draft.pick(".Contains(", ".StartsWith(", ".EndsWith(") + text(depth) + ")";
            case 6 -> "(" + of(ValueType.PAIR, depth) + "=" + of(ValueType.PAIR, depth) + ")";
            default ->
                "(" + draft.pick("Round", "Named", "Shape1", "Shape2") + "(" + of(ValueType.SHAPE, depth) + ")<>Null)";
        };
    }

    private String newArray(ValueType type, int depth) {
        int below = Math.max(depth - 1, 0);
        return switch (depth == 0 ? 0 : draft.below(5)) {
            case 1 -> "(New " + type.item().source + "[4+" + small(below, 3) + "])";
            case 2 -> of(type, below) + "[..]";
            case 3 -> of(type, below) + "[" + small(below, 3) + "..].Resize(" + (4 + draft.below(3)) + ")";
            default -> {
                boolean isConstant = draft.oneIn(2) && type == ValueType.INTS;
                yield Stream.generate(() -> isConstant ? intOperand() : of(type.item(), below))
                        .limit(4 + draft.below(2))
                        .collect(Collectors.joining(",", "[", "]"));
            }
        };
    }

    private String newPair(int depth) {
        int below = Math.max(depth - 1, 0);
        return switch (depth == 0 ? 0 : draft.below(5)) {
            case 1, 2 -> of(ValueType.PAIR, below) + ".Mixed(" + of(ValueType.PAIR, below) + ")";
            case 3 -> of(ValueType.PAIR, below) + draft.pick(".Shared()", ".Same()");
            default -> "(New Pair(" + integer(below) + "," + integer(below) + "))";
        };
    }
}
