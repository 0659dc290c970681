package org.monkeyc.lib.opengl.es11;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.system.MemoryUtil;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.opengl.Ranges;

/** The calls that take vertices from a DataBuffer. */
public final class FixedArrays {
    /**
     * The driver reads an array at each later draw, so its memory must outlive the program's last reference to it. The
     * key is a texture unit or the name of an array; those never coincide.
     */
    private static final Map<Integer, ByteBuffer> ARRAYS = new HashMap<>();

    static {
        FixedPipeline.install();
    }

    private FixedArrays() {}

    public static void vertexPointer(int size, int type, int stride, Memory data) {
        GL11.nglVertexPointer(size, type, stride, keep(GL11.GL_VERTEX_ARRAY, data));
    }

    public static void colorPointer(int size, int type, int stride, Memory data) {
        GL11.nglColorPointer(size, type, stride, keep(GL11.GL_COLOR_ARRAY, data));
    }

    public static void normalPointer(int type, int stride, Memory data) {
        GL11.nglNormalPointer(type, stride, keep(GL11.GL_NORMAL_ARRAY, data));
    }

    public static void texCoordPointer(int size, int type, int stride, Memory data) {
        GL11.nglTexCoordPointer(size, type, stride, keep(GL11.glGetInteger(GL13.GL_CLIENT_ACTIVE_TEXTURE), data));
    }

    private static long keep(int array, Memory data) {
        ByteBuffer vertices = Ranges.from(data, 0);
        ARRAYS.put(array, vertices);
        return MemoryUtil.memAddress(vertices);
    }
}
