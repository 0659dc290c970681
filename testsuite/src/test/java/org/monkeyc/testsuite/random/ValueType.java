package org.monkeyc.testsuite.random;

import java.util.List;

/** The types of a random program's variables. No object is Null, and no array is shorter than four. */
enum ValueType {
    INT("Int"),
    FLOAT("Float"),
    STRING("String"),
    BOOL("Bool"),
    INTS("Int[]"),
    STRINGS("String[]"),
    PAIR("Pair"),
    SHAPE("Shape0"),
    INT_LIST("List<Int>", "IntList", "OwnList"),
    STRING_LIST("StringList", "StringList"),
    SHAPE_LIST("List<Shape0>", "ShapeList"),
    INT_STACK("Stack<Int>", "IntStack", "OwnStack"),
    STRING_STACK("StringStack", "StringStack"),
    DEQUE("Deque<Int>", "IntDeque", "OwnDeque"),
    INT_MAP("IntMap<Int>", "IntMap<Int>"),
    FLOAT_MAP("FloatMap<Int>", "FloatMap<Int>"),
    STRING_MAP("StringMap<Int>", "StringMap<Int>"),
    OWN_MAP("OwnMap", "OwnMap"),
    INT_SET("IntSet", "IntSet"),
    STRING_SET("StringSet", "StringSet");

    static final List<ValueType> ALL = List.of(values());
    static final List<ValueType> PRIMITIVES = ALL.subList(0, INTS.ordinal());
    static final List<ValueType> PLAIN = ALL.subList(0, INT_LIST.ordinal());
    static final List<ValueType> COLLECTIONS = ALL.subList(INT_LIST.ordinal(), ALL.size());

    final String source;

    /** For a collection, the classes to make, between spaces. */
    private final String classes;

    ValueType(String source, String... classes) {
        this.source = source;
        this.classes = String.join(" ", classes);
    }

    List<String> classes() {
        return List.of(classes.split(" "));
    }

    /** The type of the items or keys. */
    ValueType item() {
        return switch (this) {
            case STRINGS, STRING_LIST, STRING_STACK, STRING_MAP, STRING_SET -> STRING;
            case SHAPE_LIST -> SHAPE;
            case FLOAT_MAP -> FLOAT;
            default -> INT;
        };
    }
}
