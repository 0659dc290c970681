package org.monkeyc.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in the program's own terms why it stopped. The JVM does the checking; this only reads its exceptions. */
final class Causes {
    private static final Pattern BAD_INDEX = Pattern.compile("Index (-?\\d+) out of bounds for length (\\d+)");
    private static final Pattern NULL_FIELD = Pattern.compile("^Cannot (read|assign) field \"([^\"]+)\"");
    private static final Pattern NULL_CALL = Pattern.compile("^Cannot invoke \"([^\"(]*)\\.([^\".(]+)\\(");

    /** The method by which a function value is called, in a language that has them. */
    private static final String FUNCTION_VALUE_CALL = "call-value";

    private Causes() {}

    static String describe(Throwable failure, SourceNames names) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Stop) {
            return message;
        }
        if (failure instanceof Thrown thrown) {
            String explanation = Thrown.explanationOf(thrown);
            return "uncaught " + names.ofClass(failure.getClass()) + (explanation.isEmpty() ? "" : ": " + explanation);
        }
        if (failure instanceof StackOverflowError) {
            return "stack overflow: the calls are nested too deeply";
        }
        if (failure instanceof OutOfMemoryError) {
            return message.contains("heap space")
                    ? "out of memory: the heap is full (java -Xmx sets its size)"
                    : "out of memory: " + message;
        }
        return isTrap(failure, names) ? trap(failure, message) : escaped(failure);
    }

    static String badIndex(int index, String sequence, int length) {
        return "index " + index + " is out of range for " + sequence + " of length " + length;
    }

    /** Whether a build with {@code --forgiving} would have carried on. */
    static boolean isForgivable(Throwable failure, SourceNames names) {
        return failure instanceof OutOfRange
                || (failure instanceof IndexOutOfBoundsException
                        && isTrap(failure, names)
                        && !failure.getStackTrace()[0].getClassName().startsWith("org.monkeyc.lib."));
    }

    /** Whether the program's own operation failed, and not some Java method that it called. */
    private static boolean isTrap(Throwable failure, SourceNames names) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            String owner = frame.getClassName();
            if (!owner.equals("java.util.Arrays") && !owner.equals("java.lang.reflect.Array")) {
                return names.isGenerated(frame)
                        || owner.startsWith("org.monkeyc.runtime.")
                        || owner.startsWith("org.monkeyc.lib.");
            }
        }
        return false;
    }

    private static String trap(Throwable failure, String message) {
        if (failure instanceof NullPointerException) {
            return nullAccess(message);
        }
        if (failure instanceof ArithmeticException && message.equals("/ by zero")) {
            return "division by zero";
        }
        if (failure instanceof NegativeArraySizeException) {
            return "an array cannot have the negative length " + message;
        }
        Matcher index = BAD_INDEX.matcher(message);
        if (failure instanceof IndexOutOfBoundsException && index.matches()) {
            String sequence = failure instanceof StringIndexOutOfBoundsException ? "a string" : "an array";
            return badIndex(Integer.parseInt(index.group(1)), sequence, Integer.parseInt(index.group(2)));
        }
        return escaped(failure);
    }

    private static String nullAccess(String message) {
        Matcher field = NULL_FIELD.matcher(message);
        if (field.find()) {
            return "null access: cannot " + field.group(1) + " field '" + SourceNames.member(field.group(2)) + "'";
        }
        Matcher call = NULL_CALL.matcher(message);
        if (!call.find()) {
            return "null access";
        }
        if (call.group(2).equals(FUNCTION_VALUE_CALL)) {
            return "null access: the function that is called has not been set";
        }
        return call.group(1).equals(Thrown.class.getName())
                ? "null access: there is no object to throw"
                : "null access: cannot call method '" + SourceNames.member(call.group(2)) + "'";
    }

    private static String escaped(Throwable failure) {
        Throwable shown = failure.getMessage() == null && failure.getCause() != null ? failure.getCause() : failure;
        String kind = shown.getClass().getSimpleName();
        return "Java threw " + (shown.getMessage() == null ? kind : kind + ": " + shown.getMessage());
    }
}
