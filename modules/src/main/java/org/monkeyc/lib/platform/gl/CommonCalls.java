package org.monkeyc.lib.platform.gl;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL41;
import org.monkeyc.lib.platform.Devices;

/** The calls that OpenGL ES 1.1 and 2.0 share. */
public final class CommonCalls {
    static {
        Devices.require();
    }

    private CommonCalls() {}

    public static void glActiveTexture(int texture) {
        GL13.glActiveTexture(texture);
    }

    public static void glBindBuffer(int target, int buffer) {
        GL15.glBindBuffer(target, buffer);
    }

    public static void glBindTexture(int target, int texture) {
        GL11.glBindTexture(target, texture);
    }

    public static void glBlendFunc(int sfactor, int dfactor) {
        GL11.glBlendFunc(sfactor, dfactor);
    }

    public static void glClear(int mask) {
        GL11.glClear(mask);
    }

    public static void glClearColor(float red, float green, float blue, float alpha) {
        GL11.glClearColor(red, green, blue, alpha);
    }

    public static void glClearDepth(float depth) {
        GL11.glClearDepth(depth);
    }

    public static void glClearStencil(int s) {
        GL11.glClearStencil(s);
    }

    public static void glColorMask(boolean red, boolean green, boolean blue, boolean alpha) {
        GL11.glColorMask(red, green, blue, alpha);
    }

    public static void glCopyTexImage2D(
            int target, int level, int internalformat, int x, int y, int width, int height, int border) {
        GL11.glCopyTexImage2D(target, level, internalformat, x, y, width, height, border);
    }

    public static void glCopyTexSubImage2D(
            int target, int level, int xoffset, int yoffset, int x, int y, int width, int height) {
        GL11.glCopyTexSubImage2D(target, level, xoffset, yoffset, x, y, width, height);
    }

    public static void glCullFace(int mode) {
        GL11.glCullFace(mode);
    }

    public static void glDepthFunc(int func) {
        GL11.glDepthFunc(func);
    }

    public static void glDepthMask(boolean flag) {
        GL11.glDepthMask(flag);
    }

    public static void glDepthRange(float zNear, float zFar) {
        GL11.glDepthRange(zNear, zFar);
    }

    public static void glDisable(int cap) {
        GL11.glDisable(cap);
    }

    public static void glDrawArrays(int mode, int first, int count) {
        GL11.glDrawArrays(mode, first, count);
    }

    public static void glDrawElements(int mode, int count, int type, int offset) {
        GL11.glDrawElements(mode, count, type, offset);
    }

    public static void glEnable(int cap) {
        GL11.glEnable(cap);
    }

    public static void glFinish() {
        GL11.glFinish();
    }

    public static void glFlush() {
        GL11.glFlush();
    }

    public static void glFrontFace(int mode) {
        GL11.glFrontFace(mode);
    }

    public static int glGetError() {
        return GL11.glGetError();
    }

    public static void glHint(int target, int mode) {
        GL11.glHint(target, mode);
    }

    public static boolean glIsBuffer(int buffer) {
        return GL15.glIsBuffer(buffer);
    }

    public static boolean glIsEnabled(int cap) {
        return GL11.glIsEnabled(cap);
    }

    public static boolean glIsTexture(int texture) {
        return GL11.glIsTexture(texture);
    }

    public static void glLineWidth(float width) {
        GL11.glLineWidth(width);
    }

    public static void glPixelStorei(int pname, int param) {
        GL11.glPixelStorei(pname, param);
    }

    public static void glPolygonOffset(float factor, float units) {
        GL11.glPolygonOffset(factor, units);
    }

    public static void glSampleCoverage(float value, boolean invert) {
        GL13.glSampleCoverage(value, invert);
    }

    public static void glScissor(int x, int y, int width, int height) {
        GL11.glScissor(x, y, width, height);
    }

    public static void glStencilFunc(int func, int ref, int mask) {
        GL11.glStencilFunc(func, ref, mask);
    }

    public static void glStencilMask(int mask) {
        GL11.glStencilMask(mask);
    }

    public static void glStencilOp(int fail, int zfail, int zpass) {
        GL11.glStencilOp(fail, zfail, zpass);
    }

    public static void glTexParameterf(int target, int pname, float param) {
        GL11.glTexParameterf(target, pname, param);
    }

    public static void glTexParameteri(int target, int pname, int param) {
        GL11.glTexParameteri(target, pname, param);
    }

    public static void glViewport(int x, int y, int width, int height) {
        GL11.glViewport(x, y, width, height);
    }

    public static void glGetBufferParameteriv(int target, int pname, IntBuffer values) {
        GL15.glGetBufferParameteriv(target, pname, values);
    }

    public static void glGetFloatv(int pname, FloatBuffer values) {
        GL11.glGetFloatv(pname, values);
    }

    public static void glGetTexParameterfv(int target, int pname, FloatBuffer values) {
        GL11.glGetTexParameterfv(target, pname, values);
    }

    public static void glGetTexParameteriv(int target, int pname, IntBuffer values) {
        GL11.glGetTexParameteriv(target, pname, values);
    }

    public static void glTexParameterfv(int target, int pname, FloatBuffer values) {
        GL11.glTexParameterfv(target, pname, values);
    }

    public static void glTexParameteriv(int target, int pname, IntBuffer values) {
        GL11.glTexParameteriv(target, pname, values);
    }

    public static int glCreateBuffer() {
        return GL15.glGenBuffers();
    }

    public static int glCreateTexture() {
        return GL11.glGenTextures();
    }

    public static String glGetString(int name) {
        return Objects.requireNonNullElse(GL11.glGetString(name), "");
    }

    /** For state that is one number, and that the desktop knows by the same name. */
    public static int glGetInteger(int name) {
        return GL11.glGetInteger(name);
    }

    /** Desktop drivers before OpenGL 4.1 know some of the state by other names. */
    public static void glGetIntegerv(int name, IntBuffer answer) {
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

    private static void vectors(int components, IntBuffer answer) {
        answer.put(0, GL11.glGetInteger(components) / 4);
    }
}
