package org.monkeyc.runtime;

/** The words for what stops a program, which a jar and a web page share. */
public final class Faults {
    public static final String HEADING = "runtime error: ";
    public static final String FORGIVABLE = "note: a build with --forgiving warns of such an access, and carries on";
    public static final String NULL_ACCESS = "null access";
    public static final String DIVISION_BY_ZERO = "division by zero";
    public static final String STACK_OVERFLOW = "stack overflow: the calls are nested too deeply";
    public static final String OUT_OF_MEMORY = "out of memory: ";

    /** The method by which a function value is called, in a language that has them. */
    private static final String FUNCTION_VALUE_CALL = "call-value";

    private Faults() {}

    public static String uncaught(String type, String explanation) {
        return "uncaught " + type + (explanation.isEmpty() ? "" : ": " + explanation);
    }

    public static String badIndex(int index, String sequence, int length) {
        return "index " + index + " is out of range for " + sequence + " of length " + length;
    }

    public static String negativeLength(String length) {
        return "an array cannot have the negative length " + length;
    }

    /** The verb is {@code read} or {@code assign}, and the name is the JVM's. */
    public static String nullField(String verb, String field) {
        return NULL_ACCESS + ": cannot " + verb + " field '" + SourceNames.member(field) + "'";
    }

    /** The names are the JVM's. */
    public static String nullCall(String owner, String method) {
        if (method.equals(FUNCTION_VALUE_CALL)) {
            return NULL_ACCESS + ": the function that is called has not been set";
        }
        return owner.equals(Thrown.class.getName())
                ? NULL_ACCESS + ": there is no object to throw"
                : NULL_ACCESS + ": cannot call method '" + SourceNames.member(method) + "'";
    }

    public static String escaped(Throwable failure) {
        Throwable shown = failure.getMessage() == null && failure.getCause() != null ? failure.getCause() : failure;
        String kind = shown.getClass().getSimpleName();
        return "Java threw " + (shown.getMessage() == null ? kind : kind + ": " + shown.getMessage());
    }
}
