package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.gl.Gl;

/** Draws points, lines and filled shapes. */
final class Shapes {
    /** How far, in pixels, the side of an oval's polygon may fall short of the true curve. */
    private static final double FLATNESS = .1;

    private static final int FEWEST_SIDES = 12;
    private static final int MOST_SIDES = 1024;

    /** Holds a program's 32-bit coordinates, so that polygons of either precision share their code. */
    private static double[] widened = new double[64];

    private Shapes() {}

    static void point(double x, double y) {
        Batch.open(Gl.POINTS, null, 1);
        Batch.pixel(x, y);
    }

    static void line(double x1, double y1, double x2, double y2) {
        Batch.open(Gl.LINES, null, 2);
        Batch.pixel(x1, y1);
        Batch.pixel(x2, y2);
    }

    static void ellipse(double x, double y, double radiusX, double radiusY) {
        double needed = Math.PI * Math.sqrt(Matrix.longerAxis(radiusX, radiusY) / (2 * FLATNESS));
        // A multiple of four touches all sides of the bounding box.
        int sides = Math.max(FEWEST_SIDES, ((int) Math.min(needed, MOST_SIDES) + 3) & ~3);
        double stepCos = Math.cos(2 * Math.PI / sides);
        double stepSin = Math.sin(2 * Math.PI / sides);
        double cos = 1;
        double sin = 0;
        Batch.open(Gl.TRIANGLES, null, sides);
        for (int i = 0; i < sides; i++) {
            Batch.vertex(x + cos * radiusX, y + sin * radiusY, 0, 0);
            double nextCos = cos * stepCos - sin * stepSin;
            sin = sin * stepCos + cos * stepSin;
            cos = nextCos;
        }
    }

    static void polygon(double[] vertices, int count) {
        if (count == 1) {
            point(vertices[0], vertices[1]);
        } else if (count == 2) {
            line(vertices[0], vertices[1], vertices[2], vertices[3]);
        } else {
            fan(vertices, count, null, 0, 0);
        }
    }

    /** With a texture, each vertex is x, y, u, v, and the last two count texels from the given corner. */
    static void fan(double[] vertices, int count, @Nullable Texture texture, int left, int top) {
        Graphics.requireOpen();
        // A fan that outgrows the batch continues from the same first vertex.
        for (int from = 1; from < count - 1; from += Batch.CAPACITY - 2) {
            int until = Math.min(count, from + Batch.CAPACITY - 1);
            Batch.open(Gl.TRIANGLES, texture, 1 + until - from);
            corner(vertices, 0, texture, left, top);
            for (int i = from; i < until; i++) {
                corner(vertices, i, texture, left, top);
            }
        }
    }

    static double[] widen(float[] values) {
        if (widened.length < values.length) {
            widened = new double[values.length * 2];
        }
        for (int i = 0; i < values.length; i++) {
            widened[i] = values[i];
        }
        return widened;
    }

    private static void corner(double[] vertices, int index, @Nullable Texture texture, int left, int top) {
        if (texture == null) {
            Batch.vertex(vertices[index * 2], vertices[index * 2 + 1], 0, 0);
        } else {
            int at = index * 4;
            Batch.vertex(
                    vertices[at],
                    vertices[at + 1],
                    texture.across(left + vertices[at + 2]),
                    texture.down(top + vertices[at + 3]));
        }
    }
}
