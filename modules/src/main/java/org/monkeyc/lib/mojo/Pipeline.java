package org.monkeyc.lib.mojo;

/** What turns the vertices of a {@link Batch} into pixels. They are in the current buffer object. */
public interface Pipeline {
    /** A vertex is x, y, u and v as floats, and then a colour of four bytes. */
    int STRIDE = 20;

    int TEXTURE_OFFSET = 8;
    int COLOR_OFFSET = 16;

    /** Starts a frame. The viewport reaches {@code margin} pixels past each edge of the window. */
    void begin(int width, int height, int margin);

    /** Makes OpenGL read the vertices, until {@link #detach}. */
    void attach();

    /** Chooses whether the next draw uses the current texture. */
    void select(boolean textured);

    /** Leaves OpenGL free for the program's own drawing. */
    void detach();

    /** Ends a frame. */
    void end();
}
