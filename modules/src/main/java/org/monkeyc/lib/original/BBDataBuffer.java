package org.monkeyc.lib.original;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A Monkey {@code DataBuffer}. */
public abstract class BBDataBuffer {
    public abstract ByteBuffer direct();

    /** A view that stays live, and whose position the caller may change. */
    public final ByteBuffer GetByteBuffer() {
        return direct().slice().order(ByteOrder.LITTLE_ENDIAN);
    }
}
