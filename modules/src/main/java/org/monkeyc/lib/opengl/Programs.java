package org.monkeyc.lib.opengl;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.monkeyc.lib.platform.gl.ShaderCalls;
import org.monkeyc.lib.platform.gl.VariableCalls;

/** Shaders and programs. */
public final class Programs {
    /** Each shader's text as the program gave it; the driver has the translation. */
    private static final Map<Integer, String> SOURCES = new HashMap<>();

    private static final IntBuffer SIZE = Scratch.newInts(1);
    private static final IntBuffer TYPE = Scratch.newInts(1);

    private Programs() {}

    public static int newShader(int type) {
        int shader = ShaderCalls.glCreateShader(type);
        SOURCES.remove(shader);
        return shader;
    }

    public static void setSource(int shader, String source) {
        SOURCES.put(shader, source);
        ShaderCalls.glShaderSource(shader, source);
    }

    public static String source(int shader) {
        return SOURCES.getOrDefault(shader, "");
    }

    public static void activeAttribute(int program, int index, int[] size, int[] type, String[] name) {
        answer(VariableCalls.glGetActiveAttrib(program, index, SIZE, TYPE), size, type, name);
    }

    public static void activeUniform(int program, int index, int[] size, int[] type, String[] name) {
        answer(VariableCalls.glGetActiveUniform(program, index, SIZE, TYPE), size, type, name);
    }

    public static void attachedShaders(int program, int most, int[] count, int[] shaders) {
        ShaderCalls.glGetAttachedShaders(program, SIZE, Scratch.ints(shaders, 0, Math.min(most, shaders.length)));
        Scratch.fetch(shaders, 0);
        if (count.length > 0) {
            count[0] = SIZE.get(0);
        }
    }

    private static void answer(String found, int[] size, int[] type, String[] name) {
        if (size.length > 0) {
            size[0] = SIZE.get(0);
        }
        if (type.length > 0) {
            type[0] = TYPE.get(0);
        }
        if (name.length > 0) {
            name[0] = found;
        }
    }
}
