package org.monkeyc.lib.opengl;

import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL41;
import org.monkeyc.lib.mojo.Window;

/** Reads state, including that which desktop drivers before OpenGL 4.1 know by other names. */
public final class Queries {
    static {
        Window.require();
    }

    private Queries() {}

    public static String string(int name) {
        String text = GL11.glGetString(name);
        return text == null ? "" : text;
    }

    public static void integers(int name, IntBuffer answer) {
        switch (name) {
            case GL41.GL_MAX_VERTEX_UNIFORM_VECTORS -> vectors(GL20.GL_MAX_VERTEX_UNIFORM_COMPONENTS, answer);
            case GL41.GL_MAX_FRAGMENT_UNIFORM_VECTORS -> vectors(GL20.GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, answer);
            case GL41.GL_MAX_VARYING_VECTORS -> vectors(GL20.GL_MAX_VARYING_FLOATS, answer);
            case GL41.GL_SHADER_COMPILER -> answer.put(0, GL11.GL_TRUE);
            case GL41.GL_NUM_SHADER_BINARY_FORMATS -> answer.put(0, 0);
            case GL41.GL_IMPLEMENTATION_COLOR_READ_FORMAT -> answer.put(0, GL11.GL_RGBA);
            case GL41.GL_IMPLEMENTATION_COLOR_READ_TYPE -> answer.put(0, GL11.GL_UNSIGNED_BYTE);
            default -> GL11.glGetIntegerv(name, answer);
        }
    }

    public static void booleans(int name, boolean[] answer) {
        int[] numbers = new int[answer.length];
        Arrays.fill(numbers, Integer.MIN_VALUE);
        integers(name, Scratch.ints(numbers, 0));
        Scratch.fetch(numbers, 0);
        for (int i = 0; i < answer.length && numbers[i] != Integer.MIN_VALUE; i++) {
            answer[i] = numbers[i] != 0;
        }
    }

    private static void vectors(int components, IntBuffer answer) {
        answer.put(0, GL11.glGetInteger(components) / 4);
    }
}
