package org.monkeyc.lib.brl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.monkeyc.lib.original.BBDataBuffer;
import org.monkeyc.lib.os.Locations;
import org.monkeyc.runtime.OutOfRange;
import org.monkeyc.runtime.Stop;

/**
 * The bytes of a Monkey {@code DataBuffer}, which extends this class: a Java method that takes a Memory can be
 * declared in Monkey as taking a DataBuffer.
 */
public class Memory extends BBDataBuffer {
    private ByteBuffer bytes = littleEndian(ByteBuffer.allocate(0));

    /**
     * The whole buffer, little-endian and outside the heap, as native libraries need it. The bytes move there at the
     * first call. Do not change the position or limit of the result: slice it.
     */
    @Override
    public final ByteBuffer direct() {
        if (!bytes.isDirect()) {
            bytes = littleEndian(ByteBuffer.allocateDirect(bytes.capacity()).put(0, bytes, 0, bytes.capacity()));
        }
        return bytes;
    }

    /** A live, little-endian view of as much of a range as lies inside the buffer. */
    public final ByteBuffer window(int offset, int count) {
        int fitting = fit(offset, count, 1);
        return littleEndian(bytes.slice(fitting == 0 ? 0 : offset, fitting));
    }

    /** Makes these the buffer's bytes, without copying them. */
    public final void adopt(byte[] contents) {
        bytes = littleEndian(ByteBuffer.wrap(contents));
    }

    /** The bytes in a range, as far as it lies inside the buffer. */
    public final byte[] copyOf(int offset, int count) {
        ByteBuffer window = window(offset, count);
        byte[] copy = new byte[window.remaining()];
        window.get(copy);
        return copy;
    }

    final ByteBuffer bytes() {
        return bytes;
    }

    /** How many of {@code count} values of a size fit from an address on. */
    final int fit(int at, int count, int size) {
        if (at < 0 && count > 0) {
            throw outside(at);
        }
        return Math.max(0, Math.min(count, (bytes.capacity() - at) / size));
    }

    final boolean holds(int at, int size) {
        return at >= 0 && at <= bytes.capacity() - size;
    }

    /** The address, if a value of the size fits there. */
    final int checked(int at, int size) {
        if (!holds(at, size)) {
            throw outside(at);
        }
        return at;
    }

    private Stop outside(int at) {
        return new OutOfRange("Address " + at + " is out of range for a DataBuffer of length " + bytes.capacity());
    }

    public static void allocate(Memory memory, int length, boolean direct) {
        if (length < 0) {
            throw new Stop("A DataBuffer cannot have the length " + length);
        }
        memory.bytes = littleEndian(direct ? ByteBuffer.allocateDirect(length) : ByteBuffer.allocate(length));
    }

    public static int length(Memory memory) {
        return memory.bytes.capacity();
    }

    public static boolean load(Memory memory, String path) {
        byte[] contents = Locations.read(path);
        if (contents != null) {
            memory.adopt(contents);
        }
        return contents != null;
    }

    private static ByteBuffer littleEndian(ByteBuffer buffer) {
        return buffer.order(ByteOrder.LITTLE_ENDIAN);
    }
}
