package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.runtime.Stop;

/** Checked parts of a DataBuffer, as OpenGL takes them. */
public final class Ranges {
    private Ranges() {}

    public static ByteBuffer of(@Nullable Memory data, int offset, long bytes) {
        Devices.require();
        if (data == null) {
            throw new Stop("the DataBuffer is Null");
        }
        int length = data.direct().capacity();
        if (offset < 0 || bytes > length - (long) offset) {
            throw new Stop(bytes + " bytes from address " + offset + " lie outside a DataBuffer of " + length);
        }
        return data.window(offset, (int) bytes);
    }

    /** For an array of vertices, whose end only the draws that follow decide. */
    public static ByteBuffer from(@Nullable Memory data, int offset) {
        return of(data, offset, data == null ? 0 : Math.max(0, Memory.length(data) - offset));
    }

    /** For calls in which Null asks for storage without contents. */
    static @Nullable ByteBuffer orNull(@Nullable Memory data, long bytes) {
        return data == null ? null : of(data, 0, bytes);
    }
}
