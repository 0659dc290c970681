package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.game.Settings;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.Words;

/**
 * Gathers vertices, already transformed and coloured, until the texture, the scissor or the kind of primitive changes.
 * It leaves the context alone in a frame in which mojo.graphics draws nothing.
 */
public final class Batch {
    /** The most that one {@link #open} may ask for. More would save few calls, and leave the processor's cache. */
    static final int CAPACITY = 4096;

    /**
     * The viewport reaches this far past the window. One vertex outside the viewport sends a whole batch down the slow
     * path of a software renderer, and nearly every batch has a sprite that crosses the window's edge.
     */
    private static final int MARGIN = 256;

    private static final int WORDS = Pipeline.STRIDE / Integer.BYTES;

    /** The opengl modules set this, and a program that imports one may draw between any two of mojo's calls. */
    private static final boolean SHARES_CONTEXT = Settings.flag("OPENGL_DEPTH_BUFFER_ENABLED", false);

    private static final int[] VERTICES = new int[CAPACITY * WORDS];
    private static final int[] INDICES = new int[CAPACITY * 3];

    private static int vertexCount;
    private static int indexCount;

    private static int mode;
    private static @Nullable Texture texture;
    private static Pipeline pipeline = new Shaders();
    private static int vertexBuffer;
    private static int indexBuffer;
    private static boolean prepared;
    private static boolean attached;

    private Batch() {}

    /** It takes over at once, with the state of a frame that has begun. */
    public static void drawWith(Pipeline other) {
        if (pipeline != other) {
            detach();
            pipeline = other;
            if (prepared) {
                pipeline.begin(Window.width(), Window.height(), MARGIN);
            }
        }
    }

    /** Makes room for one point, one line or one fan of triangles, whose vertices must follow. */
    static void open(int newMode, @Nullable Texture newTexture, int vertices) {
        Graphics.requireOpen();
        if (newMode != mode || newTexture != texture || vertexCount + vertices > CAPACITY) {
            flush();
            mode = newMode;
            texture = newTexture;
        }
        if (newMode == Gl.TRIANGLES) {
            int first = vertexCount;
            int at = indexCount;
            for (int i = first + 2; i < first + vertices; i++) {
                INDICES[at++] = first;
                INDICES[at++] = i - 1;
                INDICES[at++] = i;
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
        open(Gl.TRIANGLES, image, 4);

        vertex(x, y, u0, v0);
        vertex(x + w, y, u1, v0);
        vertex(x + w, y + h, u1, v1);
        vertex(x, y + h, u0, v1);
    }

    static void clip(int x, int y, int width, int height) {
        settle();
        CommonCalls.glEnable(Gl.SCISSOR_TEST);
        CommonCalls.glScissor(x, Window.height() - y - height, Math.max(width, 0), Math.max(height, 0));
    }

    /** Leaves nothing queued, and nothing still to be set that would undo the caller's next change of state. */
    static void settle() {
        flush();
        prepare();
        detach();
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
        attach();
        pipeline.select(texture != null);
        if (texture != null) {
            texture.bind();
        }
        Words.stream(Gl.ARRAY_BUFFER, VERTICES, vertexCount * WORDS);
        if (mode == Gl.TRIANGLES) {
            Words.stream(Gl.ELEMENT_ARRAY_BUFFER, INDICES, indexCount);
            CommonCalls.glDrawElements(mode, indexCount, Gl.UNSIGNED_INT, 0);
        } else {
            CommonCalls.glDrawArrays(mode, 0, vertexCount);
        }
        vertexCount = 0;
        indexCount = 0;
        if (SHARES_CONTEXT) {
            detach();
        }
    }

    /** Ends a frame. */
    static void finish() {
        flush();
        detach();
        texture = null;
        if (prepared) {
            pipeline.end();
            CommonCalls.glDisable(Gl.SCISSOR_TEST);
            CommonCalls.glViewport(0, 0, Window.width(), Window.height());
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
        CommonCalls.glViewport(-MARGIN, -MARGIN, Window.width() + 2 * MARGIN, Window.height() + 2 * MARGIN);
        CommonCalls.glDisable(Gl.DEPTH_TEST);
        CommonCalls.glDisable(Gl.CULL_FACE);
        CommonCalls.glEnable(Gl.BLEND);
        CommonCalls.glBlendFunc(Gl.ONE, Gl.ONE_MINUS_SRC_ALPHA);
        pipeline.begin(Window.width(), Window.height(), MARGIN);
    }

    private static void attach() {
        if (attached) {
            return;
        }
        attached = true;
        if (vertexBuffer == 0) {
            vertexBuffer = CommonCalls.glCreateBuffer();
            indexBuffer = CommonCalls.glCreateBuffer();
        }
        CommonCalls.glBindBuffer(Gl.ARRAY_BUFFER, vertexBuffer);
        CommonCalls.glBindBuffer(Gl.ELEMENT_ARRAY_BUFFER, indexBuffer);
        pipeline.attach();
    }

    private static void detach() {
        if (attached) {
            attached = false;
            pipeline.detach();
            CommonCalls.glBindBuffer(Gl.ARRAY_BUFFER, 0);
            CommonCalls.glBindBuffer(Gl.ELEMENT_ARRAY_BUFFER, 0);
        }
    }
}
