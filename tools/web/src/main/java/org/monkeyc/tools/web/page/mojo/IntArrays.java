package org.monkeyc.tools.web.page.mojo;

import org.monkeyc.tools.web.page.Script;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.runtime.heap.Heap;

/** Lets a script read and write Java's arrays, which are closed to it, through a piece of the linear memory. */
@Script("arrays.js")
public final class IntArrays {
    private IntArrays() {}

    /** It converts nothing, but a program that reaches it gets this class and its script. */
    public static int[] of(int[] array) {
        return array;
    }

    /** Copies an array of the script's. */
    public static int[] from(JSObject array) {
        int[] ints = new int[length(array)];
        fill(ints, array);
        return ints;
    }

    @Import(module = "page", name = "length")
    private static native int length(JSObject array);

    @Import(module = "IntArrays", name = "fill")
    private static native void fill(int[] target, JSObject source);

    @Export(name = "reserve")
    static int reserve(int bytes) {
        return Heap.alloc(bytes).toInt();
    }

    @Export(name = "copyOut")
    static void copyOut(int[] array, int start, int count, int address) {
        for (int i = 0; i < count; i++) {
            Address.fromInt(address + i * Integer.BYTES).putInt(array[start + i]);
        }
    }

    @Export(name = "copyIn")
    static void copyIn(int[] array, int start, int count, int address) {
        for (int i = 0; i < count; i++) {
            array[start + i] = Address.fromInt(address + i * Integer.BYTES).getInt();
        }
    }
}
