package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.Transfers;

/** The calls that take vertices or indices from a DataBuffer. */
public final class VertexData {
    /**
     * The driver reads an array at each later draw, so its memory must outlive the program's last reference to it. The
     * key is the attribute's index.
     */
    private static final Map<Integer, ByteBuffer> ARRAYS = new HashMap<>();

    private VertexData() {}

    public static void bufferData(int target, int size, @Nullable Memory data, int usage) {
        Transfers.glBufferData(target, size, Ranges.orNull(data, size), usage);
    }

    public static void bufferSubData(int target, int offset, int size, Memory data, int dataOffset) {
        Transfers.glBufferSubData(target, offset, size, Ranges.of(data, dataOffset, size));
    }

    public static void drawElements(int mode, int count, int type, Memory data, int dataOffset) {
        long indexSize =
                switch (type) {
                    case Gl.UNSIGNED_BYTE -> 1;
                    case Gl.UNSIGNED_SHORT -> 2;
                    default -> 4;
                };
        Transfers.glDrawElementsFrom(mode, count, type, Ranges.of(data, dataOffset, count * indexSize));
    }

    public static void attributePointer(
            int index, int size, int type, boolean normalized, int stride, Memory data, int dataOffset) {
        ByteBuffer vertices = Ranges.from(data, dataOffset);
        ARRAYS.put(index, vertices);
        Transfers.glVertexAttribPointerTo(index, size, type, normalized, stride, vertices);
    }
}
