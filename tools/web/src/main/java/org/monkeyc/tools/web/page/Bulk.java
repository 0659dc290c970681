package org.monkeyc.tools.web.page;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.runtime.heap.Heap;

/** Passes bytes to and from the scripts, which cannot see Java's arrays, through a piece of the linear memory. */
@Script("memory.js")
public final class Bulk {
    private static int address;
    private static int capacity;

    private Bulk() {}

    /** A {@code Uint8Array}, which holds until Java next allocates linear memory or uses this class. */
    public static JSObject of(byte[] values, int from, int count) {
        Address start = scratch(count);
        for (int i = 0; i < count; i++) {
            start.add(i).putByte(values[from + i]);
        }
        return view(address, count);
    }

    /** Copies any typed array. */
    public static byte[] bytesOf(JSObject array) {
        byte[] values = new byte[size(array)];
        Address start = scratch(values.length);
        copy(array, address);
        for (int i = 0; i < values.length; i++) {
            values[i] = start.add(i).getByte();
        }
        return values;
    }

    private static Address scratch(int bytes) {
        if (bytes > capacity) {
            if (address != 0) {
                Heap.release(Address.fromInt(address));
            }
            address = Heap.alloc(bytes).toInt();
            capacity = bytes;
            if (address == 0) {
                throw new OutOfMemoryError();
            }
        }
        return Address.fromInt(address);
    }

    @Import(module = "memory", name = "view")
    private static native JSObject view(int address, int bytes);

    @Import(module = "memory", name = "size")
    private static native int size(JSObject array);

    @Import(module = "memory", name = "copy")
    private static native void copy(JSObject array, int address);
}
