package org.monkeyc.runtime.dynamic;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Stop;

/** Boxing, and the operators on values whose kind the compiler could not infer. */
public final class Values {
    private Values() {}

    public static Object boxInteger(long value) {
        return value;
    }

    public static Object boxBoolean(boolean value) {
        return value;
    }

    public static Object boxString(String value) {
        return value;
    }

    /** Unboxes an integer, or stops with the complaint, in which {@code {}} stands for what the value is. */
    public static long integer(@Nullable Object value, String complaint) {
        if (value instanceof Long number) {
            return number;
        }
        throw misuse(complaint, value);
    }

    /** Unboxes a boolean, or stops as {@link #integer} does. */
    public static boolean bool(@Nullable Object value, String complaint) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw misuse(complaint, value);
    }

    public static boolean isInteger(@Nullable Object value) {
        return value instanceof Long;
    }

    public static boolean isTruthy(@Nullable Object value) {
        return value instanceof Boolean truth ? truth : value != null;
    }

    public static Object add(@Nullable Object left, @Nullable Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return a + b;
        }
        if (left != null && right != null && Text.isString(left) && Text.isString(right)) {
            return Text.join(left, right);
        }
        throw mismatch("+", left, right);
    }

    public static boolean equal(@Nullable Object left, @Nullable Object right, String operator) {
        if (left instanceof Long a && right instanceof Long b) {
            return a.longValue() == b.longValue();
        }
        if (left instanceof Boolean a && right instanceof Boolean b) {
            return a.booleanValue() == b.booleanValue();
        }
        throw mismatch(operator, left, right);
    }

    public static @Nullable Object index(@Nullable Object collection, @Nullable Object key) {
        if (collection instanceof Hash hash) {
            return hash.get(Hash.key(key));
        }
        if (collection instanceof Vector vector) {
            return vector.get(integer(key, "an array index must be an integer, not {}"));
        }
        throw misuse("only an array or a hash can be indexed, not {}", collection);
    }

    public static @Nullable Object indexByInteger(@Nullable Object collection, long key) {
        return collection instanceof Vector vector ? vector.get(key) : index(collection, key);
    }

    /** Never returns; it has a result so that it can stand for any expression. */
    @SuppressWarnings("DoNotCallSuggester")
    public static Object unbound(String name) {
        throw new Stop("'" + name + "' is used before it is defined");
    }

    static Stop misuse(String complaint, @Nullable Object value) {
        return new Stop(complaint.replace("{}", describe(value)));
    }

    private static Stop mismatch(String operator, @Nullable Object left, @Nullable Object right) {
        return new Stop("cannot apply '" + operator + "' to " + describe(left) + " and " + describe(right));
    }

    private static String describe(@Nullable Object value) {
        if (value == null) {
            return "null (no value)";
        }
        if (value instanceof Long) {
            return "an integer";
        }
        if (value instanceof Boolean) {
            return "a boolean";
        }
        if (Text.isString(value)) {
            return "a string";
        }
        if (value instanceof Vector) {
            return "an array";
        }
        return value instanceof Hash ? "a hash" : "a function";
    }
}
