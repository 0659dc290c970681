package org.monkeyc.lib.mojo;

import static org.lwjgl.opengl.GL11.GL_FLOAT;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glEnableClientState;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.system.MemoryUtil;

/**
 * Gathers vertices, already transformed and coloured, until the texture, the scissor or the kind of primitive changes.
 * It needs only OpenGL 1.2, and leaves the context alone in a frame in which mojo.graphics draws nothing.
 */
final class Batch {
    /** The most that one {@link #open} may ask for. More would save few calls, and leave the processor's cache. */
    static final int CAPACITY = 4096;

    /**
     * The viewport reaches this far past the window. One vertex outside the viewport sends a whole batch down the slow
     * path of a software renderer, and nearly every batch has a sprite that crosses the window's edge.
     */
    private static final int MARGIN = 256;

    /** x, y, u, v and the colour. */
    private static final int WORDS = 5;

    private static final int STRIDE = WORDS * Integer.BYTES;

    private static final int[] VERTICES = new int[CAPACITY * WORDS];
    private static final short[] INDICES = new short[CAPACITY * 3];
    private static final IntBuffer NATIVE_VERTICES = direct(CAPACITY * STRIDE).asIntBuffer();
    private static final ShortBuffer NATIVE_INDICES =
            direct(INDICES.length * Short.BYTES).asShortBuffer();

    private static int vertexCount;
    private static int indexCount;
    private static int quadCount;
    private static int mode;
    private static @Nullable Texture texture;
    private static boolean prepared;

    private Batch() {}

    /** Makes room for one point, one line or one fan of triangles, whose vertices must follow. */
    static void open(int newMode, @Nullable Texture newTexture, int vertices) {
        Graphics.requireOpen();
        if (newMode != mode || newTexture != texture || vertexCount + vertices > CAPACITY) {
            flush();
            mode = newMode;
            texture = newTexture;
        }
        if (newMode == GL11.GL_TRIANGLES) {
            int first = vertexCount;
            int at = indexCount;
            for (int i = first + 2; i < first + vertices; i++) {
                INDICES[at++] = (short) first;
                INDICES[at++] = (short) (i - 1);
                INDICES[at++] = (short) i;
            }
            indexCount = at;
        }
    }

    /** Adds a vertex given in local space. */
    static void vertex(double x, double y, float u, float v) {
        store(Matrix.windowX(x, y), Matrix.windowY(x, y), u, v);
    }

    /** Adds the vertex of a point or a line, for which whole coordinates name the centres of pixels. */
    static void pixel(double x, double y) {
        store(Matrix.windowX(x, y) + .5, Matrix.windowY(x, y) + .5, 0, 0);
    }

    static void quad(
            @Nullable Texture image, double x, double y, double w, double h, float u0, float v0, float u1, float v1) {
        open(GL11.GL_TRIANGLES, image, 4);
        quadCount++;
        vertex(x, y, u0, v0);
        vertex(x + w, y, u1, v0);
        vertex(x + w, y + h, u1, v1);
        vertex(x, y + h, u0, v1);
    }

    static void clip(int x, int y, int width, int height) {
        settle();
        glEnable(GL11.GL_SCISSOR_TEST);
        GL11.glScissor(x, Window.height() - y - height, Math.max(width, 0), Math.max(height, 0));
    }

    /** Leaves nothing queued, and nothing still to be set that would undo the caller's next change of state. */
    static void settle() {
        flush();
        prepare();
    }

    /** Draws what is queued with a texture that is about to change. */
    static void flushUsing(Texture changing) {
        if (texture == changing) {
            flush();
        }
    }

    static void flush() {
        if (vertexCount == 0) {
            return;
        }
        prepare();
        if (texture == null) {
            glDisable(GL11.GL_TEXTURE_2D);
        } else {
            glEnable(GL11.GL_TEXTURE_2D);
            texture.bind();
        }
        NATIVE_VERTICES.put(0, VERTICES, 0, vertexCount * WORDS);
        long start = MemoryUtil.memAddress(NATIVE_VERTICES);
        GL11.glVertexPointer(2, GL_FLOAT, STRIDE, start);
        GL11.glTexCoordPointer(2, GL_FLOAT, STRIDE, start + 2 * Float.BYTES);
        GL11.glColorPointer(4, GL11.GL_UNSIGNED_BYTE, STRIDE, start + 4 * Float.BYTES);
        if (quadCount * 4 == vertexCount) {
            GL11.glDrawArrays(GL11.GL_QUADS, 0, vertexCount);
        } else if (mode == GL11.GL_TRIANGLES) {
            NATIVE_INDICES.put(0, INDICES, 0, indexCount);
            GL11.glDrawElements(mode, indexCount, GL11.GL_UNSIGNED_SHORT, MemoryUtil.memAddress(NATIVE_INDICES));
        } else {
            GL11.glDrawArrays(mode, 0, vertexCount);
        }
        vertexCount = 0;
        indexCount = 0;
        quadCount = 0;
    }

    /** Ends a frame. */
    static void finish() {
        flush();
        texture = null;
        if (prepared) {
            glDisable(GL11.GL_SCISSOR_TEST);
            GL11.glShadeModel(GL11.GL_SMOOTH);
            GL11.glViewport(0, 0, Window.width(), Window.height());
            prepared = false;
        }
    }

    private static void store(double x, double y, float u, float v) {
        int at = vertexCount++ * WORDS;
        VERTICES[at] = Float.floatToRawIntBits((float) x);
        VERTICES[at + 1] = Float.floatToRawIntBits((float) y);
        VERTICES[at + 2] = Float.floatToRawIntBits(u);
        VERTICES[at + 3] = Float.floatToRawIntBits(v);
        VERTICES[at + 4] = Brush.vertexColor();
    }

    /** Sets all the state that drawing needs, since a program may call OpenGL itself between frames. */
    private static void prepare() {
        if (prepared) {
            return;
        }
        prepared = true;
        GL11.glViewport(-MARGIN, -MARGIN, Window.width() + 2 * MARGIN, Window.height() + 2 * MARGIN);
        GL11.glMatrixMode(GL11.GL_PROJECTION);
        GL11.glLoadIdentity();
        GL11.glOrtho(-MARGIN, Window.width() + MARGIN, Window.height() + MARGIN, -MARGIN, -1, 1);
        GL11.glMatrixMode(GL11.GL_MODELVIEW);
        GL11.glLoadIdentity();
        GL11.glShadeModel(GL11.GL_FLAT);
        glDisable(GL11.GL_DEPTH_TEST);
        glDisable(GL11.GL_CULL_FACE);
        glDisable(GL11.GL_LIGHTING);
        glEnable(GL11.GL_BLEND);
        GL11.glBlendFunc(GL11.GL_ONE, GL11.GL_ONE_MINUS_SRC_ALPHA);
        if (GL.getCapabilities().OpenGL15) {
            GL15.glBindBuffer(GL15.GL_ARRAY_BUFFER, 0);
            GL15.glBindBuffer(GL15.GL_ELEMENT_ARRAY_BUFFER, 0);
        }
        glEnableClientState(GL11.GL_VERTEX_ARRAY);
        glEnableClientState(GL11.GL_TEXTURE_COORD_ARRAY);
        glEnableClientState(GL11.GL_COLOR_ARRAY);
        GL11.glDisableClientState(GL11.GL_NORMAL_ARRAY);
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }
}
