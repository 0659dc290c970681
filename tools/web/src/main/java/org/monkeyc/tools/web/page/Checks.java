package org.monkeyc.tools.web.page;

import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Faults;
import org.monkeyc.runtime.Sequences;
import org.teavm.interop.Import;

/** The JVM's own checks and arithmetic, where Wasm's differ. The translation puts in the calls. */
public final class Checks {
    static final String BAD_INDEX = "an index is out of range";

    private static final String TEAVM = "org.teavm.backend.wasm.runtime.WasmGCSupport";

    /** The exception of the last check that failed, whose message is the whole cause. */
    static @Nullable RuntimeException lastFault;

    private Checks() {}

    public static void notNull(@Nullable Object value, String cause) {
        if (value == null) {
            throw fault(new NullPointerException(cause));
        }
    }

    public static void inRange(int index, int length) {
        if (index < 0 || index >= length) {
            throw fault(new ArrayIndexOutOfBoundsException(Faults.badIndex(index, "an array", length)));
        }
    }

    public static void arrayLength(int length) {
        if (length < 0) {
            throw negativeLength(length);
        }
    }

    /** Wasm's division traps where the quotient overflows. */
    public static int divide(int a, int b) {
        return b == -1 ? -a : b == 0 ? byZero() : Instructions.divide(a, b);
    }

    public static long divide(long a, long b) {
        return b == -1 ? -a : b == 0 ? byZero() : Instructions.divide(a, b);
    }

    public static int remainder(int a, int b) {
        return b == 0 ? byZero() : Instructions.remainder(a, b);
    }

    public static long remainder(long a, long b) {
        return b == 0 ? byZero() : Instructions.remainder(a, b);
    }

    /** Wasm has none, and TeaVM's own is not exact. */
    @Import(module = "page", name = "remainder")
    public static native float remainder(float a, float b);

    @Import(module = "page", name = "remainder")
    public static native double remainder(double a, double b);

    @Replaces(Sequences.class)
    static int codeAt(String text, int index) {
        char[] codes = Strings.characters(text);
        return index >= 0 && index < codes.length ? codes[index] : outside(text, index);
    }

    /** TeaVM's own checks throw what these give. */
    @Replaces(name = TEAVM)
    static NullPointerException npe() {
        return fault(new NullPointerException(Faults.NULL_ACCESS));
    }

    @Replaces(name = TEAVM)
    static ArrayIndexOutOfBoundsException aiiobe() {
        return fault(new ArrayIndexOutOfBoundsException(BAD_INDEX));
    }

    /** A JavaScript trace would cost more than all the rest of a throw. */
    @Replaces(Throwable.class)
    static Throwable fillInStackTrace(Throwable self) {
        return self;
    }

    private static int outside(String text, int index) {
        throw fault(new StringIndexOutOfBoundsException(Faults.badIndex(index, "a string", text.length())));
    }

    private static RuntimeException negativeLength(int length) {
        return fault(new NegativeArraySizeException(Faults.negativeLength(String.valueOf(length))));
    }

    private static int byZero() {
        throw fault(new ArithmeticException(Faults.DIVISION_BY_ZERO));
    }

    @SuppressWarnings("StaticAssignmentOfThrowable") // It is only ever compared, and a page has one thread.
    private static <T extends RuntimeException> T fault(T failure) {
        lastFault = failure;
        return failure;
    }
}
