package org.monkeyc.lib.opengl;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL41;
import org.monkeyc.lib.mojo.Window;

/** Shaders and programs. */
public final class Programs {
    /** Each shader's text as the program gave it; the driver has the translation. */
    private static final Map<Integer, String> SOURCES = new HashMap<>();

    private static final IntBuffer SIZE = BufferUtils.createIntBuffer(1);
    private static final IntBuffer TYPE = BufferUtils.createIntBuffer(1);

    static {
        Window.require();
    }

    private Programs() {}

    public static void setSource(int shader, String source) {
        SOURCES.put(shader, source);
        GL20.glShaderSource(shader, DesktopGlsl.of(source));
    }

    public static String source(int shader) {
        return SOURCES.getOrDefault(shader, "");
    }

    static void forgetSource(int shader) {
        SOURCES.remove(shader);
    }

    public static void link(int program) {
        // In OpenGL ES, gl_PointSize and gl_PointCoord always work. The desktop has switches for them.
        GL11.glEnable(GL20.GL_VERTEX_PROGRAM_POINT_SIZE);
        GL11.glEnable(GL20.GL_POINT_SPRITE);
        GL20.glLinkProgram(program);
    }

    public static void releaseCompiler() {
        if (GL.getCapabilities().GL_ARB_ES2_compatibility) {
            GL41.glReleaseShaderCompiler();
        }
    }

    public static void activeAttribute(int program, int index, int[] size, int[] type, String[] name) {
        answer(GL20.glGetActiveAttrib(program, index, SIZE, TYPE), size, type, name);
    }

    public static void activeUniform(int program, int index, int[] size, int[] type, String[] name) {
        answer(GL20.glGetActiveUniform(program, index, SIZE, TYPE), size, type, name);
    }

    public static void attachedShaders(int program, int most, int[] count, int[] shaders) {
        GL20.glGetAttachedShaders(program, SIZE, Scratch.ints(shaders, 0, Math.min(most, shaders.length)));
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
