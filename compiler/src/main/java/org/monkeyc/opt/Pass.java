package org.monkeyc.opt;

/** The optimisations, in the order in which they run. Any of them can be left out. */
public enum Pass {
    UNSEEN_CLASSES("unseen-classes", "keep a list in an array if the program holds none of its nodes"),
    ITEM_MARKS("item-marks", "let a list or stack mark its objects, so that it need not search for them"),
    CONSTANTS("constants", "replace globals that never change by their values, and drop branches that cannot run"),
    STEADY_LOOPS("steady-loops", "walk a list as a plain array in a loop that cannot change it"),
    PRUNE("prune", "leave out code, fields and classes that nothing can use"),
    CHARACTERS("characters", "hold a string that never has more than one character as a number"),
    APPENDS("appends", "make repeated appending to a string variable take linear time"),
    TABLES("tables", "make an array of constants once, if it is only read"),
    REUSE("reuse", "let a variable that is given one new object after another keep a single one"),
    SCALARS("scalars", "keep a short-lived object in locals, by inlining the code that uses it"),
    SINGLETONS("singletons", "treat the fields of a class with one object as globals"),
    FINAL_GLOBALS("final-globals", "make a global a constant for the JIT compiler after its last assignment"),
    COUNTED_LOOPS("counted-loops", "write out the turns of a short loop, and count in Ints in place of Floats"),
    INVARIANTS("invariants", "read the arrays and limits that a loop cannot change before it"),
    SHORTCUTS("shortcuts", "put cheap tests before a call that cannot be inlined, or a test for an interface"),
    LATE_ALLOCATION("late-allocation", "allocate a joined string after evaluating its parts"),
    OUTLINING("outlining", "give loops functions of their own, which the JIT compiler finishes sooner");

    private final String flag;
    private final String description;

    Pass(String flag, String description) {
        this.flag = flag;
        this.description = description;
    }

    /** Its name on the command line. */
    public String flag() {
        return flag;
    }

    public String description() {
        return description;
    }
}
