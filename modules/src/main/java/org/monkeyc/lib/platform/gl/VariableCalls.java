package org.monkeyc.lib.platform.gl;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.opengl.GL20;
import org.monkeyc.lib.platform.Devices;

/** The calls of OpenGL ES 2.0 for uniforms and attributes. */
public final class VariableCalls {
    static {
        Devices.require();
    }

    private VariableCalls() {}

    public static void glUniform1f(int location, float x) {
        GL20.glUniform1f(location, x);
    }

    public static void glUniform1i(int location, int x) {
        GL20.glUniform1i(location, x);
    }

    public static void glVertexAttrib1f(int index, float x) {
        GL20.glVertexAttrib1f(index, x);
    }

    public static void glUniform2f(int location, float x, float y) {
        GL20.glUniform2f(location, x, y);
    }

    public static void glUniform2i(int location, int x, int y) {
        GL20.glUniform2i(location, x, y);
    }

    public static void glVertexAttrib2f(int index, float x, float y) {
        GL20.glVertexAttrib2f(index, x, y);
    }

    public static void glUniform3f(int location, float x, float y, float z) {
        GL20.glUniform3f(location, x, y, z);
    }

    public static void glUniform3i(int location, int x, int y, int z) {
        GL20.glUniform3i(location, x, y, z);
    }

    public static void glVertexAttrib3f(int index, float x, float y, float z) {
        GL20.glVertexAttrib3f(index, x, y, z);
    }

    public static void glUniform4f(int location, float x, float y, float z, float w) {
        GL20.glUniform4f(location, x, y, z, w);
    }

    public static void glUniform4i(int location, int x, int y, int z, int w) {
        GL20.glUniform4i(location, x, y, z, w);
    }

    public static void glVertexAttrib4f(int index, float x, float y, float z, float w) {
        GL20.glVertexAttrib4f(index, x, y, z, w);
    }

    public static void glBindAttribLocation(int program, int index, String name) {
        GL20.glBindAttribLocation(program, index, name);
    }

    public static void glDisableVertexAttribArray(int index) {
        GL20.glDisableVertexAttribArray(index);
    }

    public static void glEnableVertexAttribArray(int index) {
        GL20.glEnableVertexAttribArray(index);
    }

    public static int glGetAttribLocation(int program, String name) {
        return GL20.glGetAttribLocation(program, name);
    }

    public static int glGetUniformLocation(int program, String name) {
        return GL20.glGetUniformLocation(program, name);
    }

    public static void glVertexAttribPointer(
            int index, int size, int type, boolean normalized, int stride, int offset) {
        GL20.glVertexAttribPointer(index, size, type, normalized, stride, offset);
    }

    public static void glUniform1fv(int location, FloatBuffer values) {
        GL20.glUniform1fv(location, values);
    }

    public static void glUniform1iv(int location, IntBuffer values) {
        GL20.glUniform1iv(location, values);
    }

    public static void glUniform2fv(int location, FloatBuffer values) {
        GL20.glUniform2fv(location, values);
    }

    public static void glUniform2iv(int location, IntBuffer values) {
        GL20.glUniform2iv(location, values);
    }

    public static void glUniformMatrix2fv(int location, boolean transpose, FloatBuffer values) {
        GL20.glUniformMatrix2fv(location, transpose, values);
    }

    public static void glUniform3fv(int location, FloatBuffer values) {
        GL20.glUniform3fv(location, values);
    }

    public static void glUniform3iv(int location, IntBuffer values) {
        GL20.glUniform3iv(location, values);
    }

    public static void glUniformMatrix3fv(int location, boolean transpose, FloatBuffer values) {
        GL20.glUniformMatrix3fv(location, transpose, values);
    }

    public static void glUniform4fv(int location, FloatBuffer values) {
        GL20.glUniform4fv(location, values);
    }

    public static void glUniform4iv(int location, IntBuffer values) {
        GL20.glUniform4iv(location, values);
    }

    public static void glUniformMatrix4fv(int location, boolean transpose, FloatBuffer values) {
        GL20.glUniformMatrix4fv(location, transpose, values);
    }

    public static void glGetUniformfv(int program, int location, FloatBuffer values) {
        GL20.glGetUniformfv(program, location, values);
    }

    public static void glGetUniformiv(int program, int location, IntBuffer values) {
        GL20.glGetUniformiv(program, location, values);
    }

    public static void glGetVertexAttribfv(int index, int pname, FloatBuffer values) {
        GL20.glGetVertexAttribfv(index, pname, values);
    }

    public static void glGetVertexAttribiv(int index, int pname, IntBuffer values) {
        GL20.glGetVertexAttribiv(index, pname, values);
    }

    public static String glGetActiveAttrib(int program, int index, IntBuffer size, IntBuffer type) {
        return GL20.glGetActiveAttrib(program, index, size, type);
    }

    public static String glGetActiveUniform(int program, int index, IntBuffer size, IntBuffer type) {
        return GL20.glGetActiveUniform(program, index, size, type);
    }
}
