package org.monkeyc.tools.web.page;

/** Each call becomes one instruction of Wasm, which TeaVM's optimiser then neither moves nor drops. */
public final class Instructions {
    private Instructions() {}

    static native int divide(int a, int b);

    static native long divide(long a, long b);

    static native int remainder(int a, int b);

    static native long remainder(long a, long b);

    @Replaces(Math.class)
    static native double sqrt(double x);

    @Replaces(Math.class)
    static native double floor(double x);

    @Replaces(Math.class)
    static native double ceil(double x);

    @Replaces(Math.class)
    static native double rint(double x);

    @Replaces(Math.class)
    static native double abs(double x);

    @Replaces(Math.class)
    static native float abs(float x);
}
