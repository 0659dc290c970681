package org.monkeyc.testsuite.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A random program that is being written: its text, what is in scope, and how much work it does. */
final class Draft {
    /** Something that can be read, and perhaps assigned. */
    record Variable(String name, ValueType type, boolean isAssignable) {}

    /** A function, or a method of every shape. The last {@code optional} arguments may be left out. */
    record Routine(
            String name, boolean isMethod, ValueType result, List<ValueType> parameters, int optional, int cost) {}

    /** No routine calls another once it would run about this many statements. */
    private static final int BUDGET = 3000;

    /** Whether to keep to what Monkey X's JavaScript computes in the same way. */
    final boolean isPortable;

    final List<Variable> variables = new ArrayList<>();
    final List<Routine> routines = new ArrayList<>();
    final int shapes;

    StringBuilder text = new StringBuilder();

    /** How often the current line may run in one call of its routine. */
    int repeats = 1;

    /** How many statements the current routine may run. */
    int cost;

    private final Random random;
    private int names;

    Draft(long seed, boolean isPortable) {
        // Neighbouring seeds would begin with the same choices.
        random = new Random(new Random(seed).nextLong());
        this.isPortable = isPortable;
        shapes = 3 + below(4);
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    boolean oneIn(int odds) {
        return below(odds) == 0;
    }

    <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    String name(String stem) {
        return stem + names++;
    }

    void line(String... parts) {
        text.append(String.join("", parts)).append('\n');
        cost += repeats;
    }

    String declare(String name, ValueType type, boolean isAssignable) {
        variables.add(new Variable(name, type, isAssignable));
        return name;
    }

    List<String> namesOf(ValueType type, boolean mustBeAssignable) {
        return variables.stream()
                .filter(variable -> variable.type() == type && (variable.isAssignable() || !mustBeAssignable))
                .map(Variable::name)
                .toList();
    }

    boolean affords(int statements) {
        return cost + (long) repeats * statements < BUDGET;
    }

    /** Writes code that runs up to so many times, and forgets what it declares. */
    void scope(int times, Runnable code) {
        int known = variables.size();
        repeats *= times;
        code.run();
        repeats /= times;
        variables.subList(known, variables.size()).clear();
    }
}
