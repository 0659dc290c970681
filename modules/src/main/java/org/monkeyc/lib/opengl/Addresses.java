package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.mojo.Window;
import org.monkeyc.runtime.Stop;

/** Checked addresses inside a DataBuffer. */
public final class Addresses {
    /** The buffer of the last address, which the collector must not free while the driver is reading it. */
    private static @Nullable ByteBuffer inUse;

    private Addresses() {}

    /** Good until the next call. */
    public static long of(@Nullable Memory data, int offset, long bytes) {
        Window.require();
        if (data == null) {
            throw new Stop("the DataBuffer is Null");
        }
        inUse = data.direct();
        if (offset < 0 || bytes > inUse.capacity() - (long) offset) {
            throw new Stop(
                    bytes + " bytes from address " + offset + " lie outside a DataBuffer of " + inUse.capacity());
        }
        return MemoryUtil.memAddress0(inUse) + offset;
    }

    /** For calls in which Null asks for storage without contents. */
    static long orNull(@Nullable Memory data, long bytes) {
        return data == null ? MemoryUtil.NULL : of(data, 0, bytes);
    }
}
