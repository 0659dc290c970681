package org.monkeyc.testsuite.random;

import java.util.List;

/** Writes statements that end, and that stop the program only by throwing an Oops. */
final class RandomStatements {
    private final Draft draft;
    private final RandomExpressions expressions;
    private final RandomCollections collections;
    private ValueType result = ValueType.INT;
    private int loops;

    RandomStatements(Draft draft, RandomExpressions expressions) {
        this.draft = draft;
        this.expressions = expressions;
        collections = new RandomCollections(draft, expressions, this);
    }

    /** The body of a routine, which shows some of its variables before it returns. */
    void body(ValueType type, int count, int depth) {
        result = type;
        statements(count, depth);
        for (int i = 0; i < count / 2; i++) {
            show(draft.variables.get(draft.variables.size() - 1 - draft.below(8)));
        }
        draft.line("Return ", expressions.of(type, 2));
    }

    void statements(int count, int depth) {
        for (int i = 0; i < count; i++) {
            if (depth > 0 && draft.affords(40) && draft.oneIn(3)) {
                compound(depth - 1);
            } else if (draft.oneIn(4)) {
                collections.use(depth);
            } else {
                simple();
            }
        }
    }

    /** The statements of a loop that runs up to so many times, after the lines that its header needs. */
    void loopBody(int times, int depth, Runnable opening) {
        loops++;
        draft.scope(times, () -> {
            opening.run();
            statements(1 + draft.below(3), depth);
        });
        loops--;
    }

    void show(Draft.Variable variable) {
        if (ValueType.COLLECTIONS.contains(variable.type())) {
            collections.show(variable.name(), variable.type());
        } else {
            show(variable.name(), variable.type());
        }
    }

    void show(String value, ValueType type) {
        draft.line("Mix(", expressions.digest(value, type), ")");
    }

    String local(ValueType type, String value) {
        String name = draft.name("v");
        boolean isInferred = ValueType.PLAIN.contains(type) && draft.oneIn(2);
        draft.line("Local ", name, isInferred ? ":=" : ":" + type.source + " =", value);
        return draft.declare(name, type, true);
    }

    private String target(ValueType type) {
        List<String> names = draft.namesOf(type, true);
        return names.isEmpty() ? local(type, expressions.of(type, 1)) : draft.pick(names);
    }

    private void block(int depth) {
        draft.scope(1, () -> statements(1 + draft.below(2), depth));
    }

    private void simple() {
        ValueType type = draft.pick(draft.oneIn(4) ? ValueType.ALL : ValueType.PLAIN);
        switch (draft.below(14)) {
            case 0, 1 -> local(type, expressions.of(type, 2));
            case 2, 3 -> draft.line(target(type), "=", expressions.of(type, 2));
            case 4 -> draft.line(target(ValueType.INT), update(), expressions.integer(2));
            case 5, 6 -> draft.line(target(ValueType.STRING), "+=", expressions.text(2));
            case 7 -> {
                String text = target(ValueType.STRING);
                draft.line(text, "=", text, "+", expressions.text(1), "+", expressions.integer(1));
                draft.line("Mix(", text, "[", text, ".Length-1])");
                show(text + draft.pick("[-2..]", "[..-1]", "[1..3]", "[3..1]"), ValueType.STRING);
            }
            case 8 -> draft.line(target(ValueType.INTS), index(), draft.pick("=", update()), expressions.integer(2));
            case 9 -> draft.line(target(ValueType.STRINGS), index(), draft.pick("=", "+="), expressions.text(1));
            case 10 -> member();
            case 11, 12 -> {
                ValueType shown = draft.pick(ValueType.PLAIN);
                show(expressions.of(shown, 3), shown);
            }
            default -> jump();
        }
    }

    private String index() {
        return "[" + expressions.small(1, 3) + "]";
    }

    private String update() {
        return draft.isPortable ? draft.pick("~=", "|=", "&=") : draft.pick("~=", "|=", "+=", "-=", "*=", " Shl=");
    }

    private void member() {
        switch (draft.below(4)) {
            case 0 -> draft.line(target(ValueType.PAIR), draft.pick(".first", ".second"), "~=", expressions.integer(1));
            case 1 -> draft.line(target(ValueType.SHAPE), ".Sum", draft.pick("=", "~="), expressions.integer(1));
            case 2 -> draft.line(target(ValueType.SHAPE), ".note+=", expressions.text(1));
            default -> draft.line(target(ValueType.SHAPE), ".size=", expressions.integer(1));
        }
    }

    private void jump() {
        String jump = loops > 0 && !draft.oneIn(4)
                ? draft.pick("Exit", "Continue")
                : draft.pick("Return " + expressions.of(result, 1), "Throw New Oops", "Throw New Worse");
        draft.line("If ", expressions.condition(1), " And (digest & 3)=0 Then ", jump);
    }

    private void compound(int depth) {
        switch (draft.below(10)) {
            case 0, 1 -> countedLoop(depth);
            case 2 -> conditionalLoop(depth);
            case 3 -> sequenceLoop(depth);
            case 4 -> accumulation(depth);
            case 5, 6 -> branches(depth);
            case 7 -> select(depth);
            default -> attempt(depth);
        }
    }

    private void countedLoop(int depth) {
        String index = draft.name("i");
        String range = draft.pick(
                "0 Until 4", "1 To 3", "3 To 0 Step -1", "-2 Until 7 Step 3", "0 Until " + expressions.small(1, 3));
        draft.line("For Local ", index, ":=", range);
        loopBody(4, depth, () -> draft.declare(index, ValueType.INT, false));
        draft.line("Next");
    }

    private void conditionalLoop(int depth) {
        String turns = draft.name("n");
        String test = expressions.condition(1);
        int form = draft.below(3);
        draft.line("Local ", turns, ":=0");
        draft.line(form == 0 ? "While " + turns + " < 2 Or " + test : "Repeat");
        loopBody(4, depth, () -> limit(turns, 4));
        draft.line(List.of("Wend", "Until " + test, "Forever").get(form));
    }

    void limit(String turns, int most) {
        draft.line(turns, "+=1");
        draft.line("If ", turns, " > " + most, " Then Exit");
    }

    private void sequenceLoop(int depth) {
        ValueType type = draft.pick(List.of(ValueType.INTS, ValueType.STRINGS, ValueType.STRING));
        String item = draft.name("e");
        draft.line("For Local ", item, ":=Eachin ", expressions.of(type, 1), type == ValueType.STRING ? "[..6]" : "");
        loopBody(6, depth, () -> draft.declare(item, type.item(), true));
        draft.line("Next");
    }

    /** A local that is given one short-lived object after another, and that the body may or may not share. */
    private void accumulation(int depth) {
        String pair = draft.name("p");
        draft.line("Local ", pair, ":=New Pair(", expressions.integer(1), ",2)");
        draft.line("For Local ", draft.name("i"), ":=0 Until 3");
        loopBody(3, depth, () -> {
            draft.line(pair, "=", pair, ".Mixed(", draft.pick(pair, expressions.of(ValueType.PAIR, 1)), ")");
            if (draft.oneIn(2)) {
                draft.declare(pair, ValueType.PAIR, true);
            }
        });
        draft.line("Next");
        show(pair, ValueType.PAIR);
    }

    private void branches(int depth) {
        draft.line("If ", expressions.condition(2));
        block(depth);
        if (draft.oneIn(3)) {
            draft.line("ElseIf ", expressions.condition(1));
            block(depth);
        }
        if (draft.oneIn(2)) {
            draft.line("Else");
            block(depth);
        }
        draft.line("EndIf");
    }

    private void select(int depth) {
        boolean isText = draft.oneIn(3);
        draft.line("Select ", isText ? expressions.text(1) : expressions.small(1, 3));
        for (int i = draft.below(3); i >= 0; i--) {
            String first = isText ? expressions.text(0) : expressions.intOperand();
            draft.line("Case ", first, ",", isText ? "\"a\"" : draft.pick("" + i, "" + i, expressions.integer(1)));
            block(depth);
        }
        if (draft.oneIn(2)) {
            draft.line("Default");
            block(depth);
        }
        draft.line("End");
    }

    private void attempt(int depth) {
        draft.line("Try");
        draft.scope(1, () -> {
            statements(2, depth);
            draft.line(target(ValueType.STRING), "+=\"<\"+Risk(", expressions.integer(1), ")+\">\"");
        });
        for (String caught : draft.pick(List.of(List.of("Oops"), List.of("Worse"), List.of("Worse", "Throwable")))) {
            draft.line("Catch ", draft.name("x"), ":", caught);
            block(depth);
        }
        draft.line("End");
    }
}
