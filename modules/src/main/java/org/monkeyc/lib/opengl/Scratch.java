package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.monkeyc.lib.platform.Devices;
import org.monkeyc.runtime.Stop;

/** Reused native memory for array arguments, so that the driver never reads or writes past the end of an array. */
public final class Scratch {
    /** The longest parameter or answer that is made of floats is a matrix. */
    private static final int MOST_FLOATS = 16;

    /** The longest answer is the list of compressed formats, which has about a hundred on the richest drivers. */
    private static final int MOST_INTS = 1024;

    private static FloatBuffer floats = newFloats(MOST_FLOATS);
    private static IntBuffer ints = newInts(MOST_INTS);

    /** How many elements the last call copied in, and so how many {@code fetch} copies back. */
    private static int copied;

    private Scratch() {}

    /** For calls where only the driver knows the count: what the array has, in a buffer that is large enough. */
    public static FloatBuffer floats(float[] values, int offset) {
        return floats(values, offset, available(values.length, offset, MOST_FLOATS))
                .limit(MOST_FLOATS);
    }

    public static FloatBuffer floats(double[] values, int offset) {
        return floats(values, offset, available(values.length, offset, MOST_FLOATS))
                .limit(MOST_FLOATS);
    }

    /** Exactly {@code count} elements. */
    public static FloatBuffer floats(float[] values, int offset, int count) {
        return roomForFloats(values.length, offset, count).put(0, values, offset, count);
    }

    public static FloatBuffer floats(double[] values, int offset, int count) {
        FloatBuffer buffer = roomForFloats(values.length, offset, count);
        for (int i = 0; i < count; i++) {
            buffer.put(i, (float) values[offset + i]);
        }
        return buffer;
    }

    public static IntBuffer ints(int[] values, int offset) {
        return ints(values, offset, available(values.length, offset, MOST_INTS)).limit(MOST_INTS);
    }

    public static IntBuffer ints(int[] values, int offset, int count) {
        begin(values.length, offset, count);
        if (count > ints.capacity()) {
            ints = newInts(count);
        }
        return ints.limit(count).put(0, values, offset, count);
    }

    /** Copies back what the driver answered. Elements that it left alone keep their values. */
    public static void fetch(float[] values, int offset) {
        floats.get(0, values, offset, copied);
    }

    public static void fetch(double[] values, int offset) {
        for (int i = 0; i < copied; i++) {
            if (floats.get(i) != (float) values[offset + i]) {
                values[offset + i] = floats.get(i);
            }
        }
    }

    public static void fetch(int[] values, int offset) {
        ints.get(0, values, offset, copied);
    }

    static IntBuffer newInts(int count) {
        return newWords(count).asIntBuffer();
    }

    private static FloatBuffer newFloats(int count) {
        return newWords(count).asFloatBuffer();
    }

    private static ByteBuffer newWords(int count) {
        return ByteBuffer.allocateDirect(4 * count).order(ByteOrder.nativeOrder());
    }

    private static FloatBuffer roomForFloats(int length, int offset, int count) {
        begin(length, offset, count);
        if (count > floats.capacity()) {
            floats = newFloats(count);
        }
        return floats.limit(count);
    }

    private static int available(int length, int offset, int most) {
        return Math.max(1, Math.min(length - offset, most));
    }

    private static void begin(int length, int offset, int count) {
        Devices.require();
        if (offset < 0 || count < 0 || count > length - offset) {
            throw new Stop("OpenGL needs " + count + " elements from index " + offset + " of an array of " + length);
        }
        copied = count;
    }
}
