package org.monkeyc.tools.web.page.jdk;

import java.nio.ByteBuffer;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Script;
import org.teavm.interop.Address;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.runtime.heap.Heap;

/** What TeaVM's buffers lack. */
final class ByteBuffers {
    private ByteBuffers() {}

    @Replaces(ByteBuffer.class)
    static ByteBuffer slice(ByteBuffer whole, int index, int length) {
        return whole.duplicate().clear().position(index).limit(index + length).slice();
    }

    /** Frees the memory of direct buffers that have been collected. TeaVM's own needs its script. */
    @Replaces(name = "java.nio.JSBufferHelper$WasmGC")
    @Script("memory.js")
    static final class Keeper {
        private static final int HEADER_BYTES = 8;

        private Keeper() {}

        static void register(JSObject key, Address address, JSObject token) {
            // The heap keeps a block's size before it, and does not clear a block that it uses again.
            Address.fillZero(address, address.add(-HEADER_BYTES).getInt() & -HEADER_BYTES);
            watch(key, address.toInt(), token);
        }

        @Import(module = "memory", name = "unregister")
        public static native void unregister(JSObject token);

        @Import(module = "teavmMemory", name = "linearMemory")
        static native ArrayBuffer getLinearMemory();

        @Import(module = "memory", name = "register")
        private static native void watch(JSObject key, int address, JSObject token);

        @Export(name = "free")
        static void free(int address) {
            Heap.release(Address.fromInt(address));
        }
    }

    @Replaces(JSObjects.class)
    @Import(module = "page", name = "object")
    static native JSObject create();
}
