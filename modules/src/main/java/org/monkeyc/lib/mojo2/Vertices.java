package org.monkeyc.lib.mojo2;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.VariableCalls;
import org.monkeyc.lib.platform.gl.Words;

/** The vertices of one draw list, laid out as the driver takes them. */
public final class Vertices {
    /** Position, texture coordinates and tangent are two floats each; the colour is four bytes. */
    private static final int WORDS = 7;

    private static final int STRIDE = WORDS * Integer.BYTES;
    private static final int COLOUR_ATTRIBUTE = 3;

    private static int bufferObject;

    /** Whose vertices the buffer object holds, so that a list that is drawn many times running is sent once. */
    private static @Nullable Vertices sent;

    private int[] words = new int[0];
    private int used;
    private boolean changed;

    public int count() {
        return used / WORDS;
    }

    public void add(float x, float y, float s, float t, float tangentX, float tangentY, int abgr) {
        int at = extend(1);
        int[] into = words;
        into[at] = Float.floatToRawIntBits(x);
        into[at + 1] = Float.floatToRawIntBits(y);
        into[at + 2] = Float.floatToRawIntBits(s);
        into[at + 3] = Float.floatToRawIntBits(t);
        into[at + 4] = Float.floatToRawIntBits(tangentX);
        into[at + 5] = Float.floatToRawIntBits(tangentY);
        into[at + 6] = abgr;
    }

    /** Replaces the last {@code corners} vertices, which outline a polygon, by a fan of separate triangles. */
    public void triangulate(int corners) {
        if (corners <= 3) {
            return;
        }
        int first = used - corners * WORDS;
        extend(2 * corners - 6);
        // Backwards, so that no corner is overwritten before its last use. The first triangle is in place already.
        for (int triangle = corners - 3; triangle > 0; triangle--) {
            int at = first + triangle * 3 * WORDS;
            System.arraycopy(words, first + (triangle + 1) * WORDS, words, at + WORDS, 2 * WORDS);
            System.arraycopy(words, first, words, at, WORDS);
        }
    }

    public void clear() {
        used = 0;
        changed = true;
    }

    public void compact() {
        words = Arrays.copyOf(words, used);
    }

    /** Makes these the vertices that attributes 0 to 3 read. */
    public void bind() {
        if (bufferObject == 0) {
            bufferObject = CommonCalls.glCreateBuffer();
        }
        CommonCalls.glBindBuffer(Gl.ARRAY_BUFFER, bufferObject);
        if (changed || sent != this) {
            Words.stream(Gl.ARRAY_BUFFER, words, used);
            sent = this;
            changed = false;
        }
        for (int attribute = 0; attribute < COLOUR_ATTRIBUTE; attribute++) {
            VariableCalls.glEnableVertexAttribArray(attribute);
            VariableCalls.glVertexAttribPointer(attribute, 2, Gl.FLOAT, false, STRIDE, attribute * 2 * Float.BYTES);
        }
        VariableCalls.glEnableVertexAttribArray(COLOUR_ATTRIBUTE);
        VariableCalls.glVertexAttribPointer(COLOUR_ATTRIBUTE, 4, Gl.UNSIGNED_BYTE, true, STRIDE, STRIDE - 4);
    }

    /** Leaves no array on that a program's own OpenGL calls could read past the end of. */
    public static void unbind() {
        for (int attribute = 0; attribute <= COLOUR_ATTRIBUTE; attribute++) {
            VariableCalls.glDisableVertexAttribArray(attribute);
        }
        CommonCalls.glBindBuffer(Gl.ARRAY_BUFFER, 0);
    }

    /** Makes room for more vertices, and gives the index of their first word. */
    private int extend(int vertices) {
        int at = used;
        used += vertices * WORDS;
        if (used > words.length) {
            words = Arrays.copyOf(words, used * 2);
        }
        changed = true;
        return at;
    }
}
