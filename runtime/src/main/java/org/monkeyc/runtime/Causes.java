package org.monkeyc.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in the program's own terms why it stopped. The JVM does the checking; this only reads its exceptions. */
final class Causes {
    private static final Pattern BAD_INDEX = Pattern.compile("Index (-?\\d+) out of bounds for length (\\d+)");
    private static final Pattern NULL_FIELD = Pattern.compile("^Cannot (read|assign) field \"([^\"]+)\"");
    private static final Pattern NULL_CALL = Pattern.compile("^Cannot invoke \"([^\"(]*)\\.([^\".(]+)\\(");

    private Causes() {}

    static String describe(Throwable failure, SourceNames names) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Stop) {
            return message;
        }
        if (failure instanceof Thrown thrown) {
            return Faults.uncaught(names.ofClass(failure.getClass()), Thrown.explanationOf(thrown));
        }
        if (failure instanceof StackOverflowError) {
            return Faults.STACK_OVERFLOW;
        }
        if (failure instanceof OutOfMemoryError) {
            return Faults.OUT_OF_MEMORY
                    + (message.contains("heap space") ? "the heap is full (java -Xmx sets its size)" : message);
        }
        return isTrap(failure, names) ? trap(failure, message) : Faults.escaped(failure);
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
            return Faults.DIVISION_BY_ZERO;
        }
        if (failure instanceof NegativeArraySizeException) {
            return Faults.negativeLength(message);
        }
        Matcher index = BAD_INDEX.matcher(message);
        if (failure instanceof IndexOutOfBoundsException && index.matches()) {
            String sequence = failure instanceof StringIndexOutOfBoundsException ? "a string" : "an array";
            return Faults.badIndex(Integer.parseInt(index.group(1)), sequence, Integer.parseInt(index.group(2)));
        }
        return Faults.escaped(failure);
    }

    private static String nullAccess(String message) {
        Matcher field = NULL_FIELD.matcher(message);
        if (field.find()) {
            return Faults.nullField(field.group(1), field.group(2));
        }
        Matcher call = NULL_CALL.matcher(message);
        return call.find() ? Faults.nullCall(call.group(1), call.group(2)) : Faults.NULL_ACCESS;
    }
}
