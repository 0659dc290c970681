package org.monkeyc.tools.web.page.mojo;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.tools.web.page.Replaces;
import org.monkeyc.tools.web.page.Script;
import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** Shows a script the contents of direct buffers, as typed arrays that are good until Java next allocates one. */
@Script("gl_buffers.js")
public final class Buffers {
    private Buffers() {}

    public static @Nullable JSObject of(@Nullable ByteBuffer buffer) {
        return buffer == null ? null : bytes(address(buffer), buffer.limit());
    }

    public static JSObject of(IntBuffer buffer) {
        return ints(address(buffer), buffer.limit());
    }

    public static JSObject of(FloatBuffer buffer) {
        return floats(address(buffer), buffer.limit());
    }

    private static int address(Object direct) {
        return ((InMemory) direct).getDataAddress().toInt();
    }

    @Import(module = "Buffers", name = "bytes")
    private static native JSObject bytes(int address, int length);

    @Import(module = "Buffers", name = "ints")
    private static native JSObject ints(int address, int length);

    @Import(module = "Buffers", name = "floats")
    private static native JSObject floats(int address, int length);

    /** TeaVM's own interface for direct buffers, which javac cannot see. */
    @Replaces(name = "java.nio.file.AddressBasedBuffer")
    interface InMemory {
        Address getDataAddress();
    }
}
