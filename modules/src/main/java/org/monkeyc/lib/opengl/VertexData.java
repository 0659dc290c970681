package org.monkeyc.lib.opengl;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.monkeyc.lib.brl.Memory;
import org.monkeyc.lib.mojo.Window;

/** The calls that take vertices or indices from a DataBuffer. */
public final class VertexData {
    /**
     * The driver reads an array at each later draw, so its memory must outlive the program's last reference to it. The
     * key is an attribute's index, a texture unit or the name of a fixed array; those never coincide.
     */
    private static final Map<Integer, ByteBuffer> ARRAYS = new HashMap<>();

    static {
        Window.require();
    }

    private VertexData() {}

    public static void bufferData(int target, int size, @Nullable Memory data, int usage) {
        GL15.nglBufferData(target, size, Addresses.orNull(data, size), usage);
    }

    public static void bufferSubData(int target, int offset, int size, Memory data, int dataOffset) {
        GL15.nglBufferSubData(target, offset, size, Addresses.of(data, dataOffset, size));
    }

    public static void drawElements(int mode, int count, int type, Memory data, int dataOffset) {
        long indexSize =
                switch (type) {
                    case GL11.GL_UNSIGNED_BYTE -> 1;
                    case GL11.GL_UNSIGNED_SHORT -> 2;
                    default -> 4;
                };
        GL11.nglDrawElements(mode, count, type, Addresses.of(data, dataOffset, count * indexSize));
    }

    public static void attributePointer(
            int index, int size, int type, boolean normalized, int stride, Memory data, int dataOffset) {
        GL20.nglVertexAttribPointer(index, size, type, normalized, stride, keep(index, data, dataOffset));
    }

    public static void vertexPointer(int size, int type, int stride, Memory data) {
        GL11.nglVertexPointer(size, type, stride, keep(GL11.GL_VERTEX_ARRAY, data, 0));
    }

    public static void colorPointer(int size, int type, int stride, Memory data) {
        GL11.nglColorPointer(size, type, stride, keep(GL11.GL_COLOR_ARRAY, data, 0));
    }

    public static void normalPointer(int type, int stride, Memory data) {
        GL11.nglNormalPointer(type, stride, keep(GL11.GL_NORMAL_ARRAY, data, 0));
    }

    public static void texCoordPointer(int size, int type, int stride, Memory data) {
        GL11.nglTexCoordPointer(size, type, stride, keep(GL11.glGetInteger(GL13.GL_CLIENT_ACTIVE_TEXTURE), data, 0));
    }

    private static long keep(int array, Memory data, int offset) {
        long address = Addresses.of(data, offset, 0);
        ARRAYS.put(array, data.direct());
        return address;
    }
}
