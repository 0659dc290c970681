package org.monkeyc.lib.platform.gl;

import java.nio.IntBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL14;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import org.lwjgl.opengl.GL41;
import org.monkeyc.lib.platform.Devices;

/** The calls of OpenGL ES 2.0 for shaders, framebuffers and blending. */
public final class ShaderCalls {
    static {
        Devices.require();
    }

    private ShaderCalls() {}

    public static void glAttachShader(int program, int shader) {
        GL20.glAttachShader(program, shader);
    }

    public static void glBindFramebuffer(int target, int framebuffer) {
        GL30.glBindFramebuffer(target, framebuffer);
    }

    public static void glBindRenderbuffer(int target, int renderbuffer) {
        GL30.glBindRenderbuffer(target, renderbuffer);
    }

    public static void glBlendColor(float red, float green, float blue, float alpha) {
        GL14.glBlendColor(red, green, blue, alpha);
    }

    public static void glBlendEquation(int mode) {
        GL14.glBlendEquation(mode);
    }

    public static void glBlendEquationSeparate(int modeRGB, int modeAlpha) {
        GL20.glBlendEquationSeparate(modeRGB, modeAlpha);
    }

    public static void glBlendFuncSeparate(int srcRGB, int dstRGB, int srcAlpha, int dstAlpha) {
        GL14.glBlendFuncSeparate(srcRGB, dstRGB, srcAlpha, dstAlpha);
    }

    public static int glCheckFramebufferStatus(int target) {
        return GL30.glCheckFramebufferStatus(target);
    }

    public static void glCompileShader(int shader) {
        GL20.glCompileShader(shader);
    }

    public static void glDeleteBuffer(int buffer) {
        GL15.glDeleteBuffers(buffer);
    }

    public static void glDeleteFramebuffer(int framebuffer) {
        GL30.glDeleteFramebuffers(framebuffer);
    }

    public static void glDeleteProgram(int program) {
        GL20.glDeleteProgram(program);
    }

    public static void glDeleteRenderbuffer(int renderbuffer) {
        GL30.glDeleteRenderbuffers(renderbuffer);
    }

    public static void glDeleteShader(int shader) {
        GL20.glDeleteShader(shader);
    }

    public static void glDeleteTexture(int texture) {
        GL11.glDeleteTextures(texture);
    }

    public static void glDetachShader(int program, int shader) {
        GL20.glDetachShader(program, shader);
    }

    public static void glFramebufferRenderbuffer(int target, int attachment, int renderbuffertarget, int renderbuffer) {
        GL30.glFramebufferRenderbuffer(target, attachment, renderbuffertarget, renderbuffer);
    }

    public static void glFramebufferTexture2D(int target, int attachment, int textarget, int texture, int level) {
        GL30.glFramebufferTexture2D(target, attachment, textarget, texture, level);
    }

    public static void glGenerateMipmap(int target) {
        GL30.glGenerateMipmap(target);
    }

    public static String glGetProgramInfoLog(int program) {
        return GL20.glGetProgramInfoLog(program);
    }

    public static String glGetShaderInfoLog(int shader) {
        return GL20.glGetShaderInfoLog(shader);
    }

    public static boolean glIsFramebuffer(int framebuffer) {
        return GL30.glIsFramebuffer(framebuffer);
    }

    public static boolean glIsProgram(int program) {
        return GL20.glIsProgram(program);
    }

    public static boolean glIsRenderbuffer(int renderbuffer) {
        return GL30.glIsRenderbuffer(renderbuffer);
    }

    public static boolean glIsShader(int shader) {
        return GL20.glIsShader(shader);
    }

    public static void glStencilFuncSeparate(int face, int func, int ref, int mask) {
        GL20.glStencilFuncSeparate(face, func, ref, mask);
    }

    public static void glStencilMaskSeparate(int face, int mask) {
        GL20.glStencilMaskSeparate(face, mask);
    }

    public static void glStencilOpSeparate(int face, int fail, int zfail, int zpass) {
        GL20.glStencilOpSeparate(face, fail, zfail, zpass);
    }

    public static void glUseProgram(int program) {
        GL20.glUseProgram(program);
    }

    public static void glValidateProgram(int program) {
        GL20.glValidateProgram(program);
    }

    public static void glGetFramebufferAttachmentParameteriv(int target, int attachment, int pname, IntBuffer values) {
        GL30.glGetFramebufferAttachmentParameteriv(target, attachment, pname, values);
    }

    public static void glGetProgramiv(int program, int pname, IntBuffer values) {
        GL20.glGetProgramiv(program, pname, values);
    }

    public static void glGetRenderbufferParameteriv(int target, int pname, IntBuffer values) {
        GL30.glGetRenderbufferParameteriv(target, pname, values);
    }

    public static void glGetShaderiv(int shader, int pname, IntBuffer values) {
        GL20.glGetShaderiv(shader, pname, values);
    }

    public static int glCreateFramebuffer() {
        return GL30.glGenFramebuffers();
    }

    public static int glCreateRenderbuffer() {
        return GL30.glGenRenderbuffers();
    }

    public static int glCreateProgram() {
        return GL20.glCreateProgram();
    }

    public static int glCreateShader(int type) {
        return GL20.glCreateShader(type);
    }

    public static void glShaderSource(int shader, String source) {
        GL20.glShaderSource(shader, Glsl.forDesktop(source));
    }

    public static void glLinkProgram(int program) {
        // In OpenGL ES, gl_PointSize and gl_PointCoord always work. The desktop has switches for them.
        GL11.glEnable(GL20.GL_VERTEX_PROGRAM_POINT_SIZE);
        GL11.glEnable(GL20.GL_POINT_SPRITE);
        GL20.glLinkProgram(program);
    }

    public static void glReleaseShaderCompiler() {
        if (GL.getCapabilities().GL_ARB_ES2_compatibility) {
            GL41.glReleaseShaderCompiler();
        }
    }

    public static void glRenderbufferStorage(int target, int format, int width, int height) {
        // Drivers before OpenGL 4.1 lack RGB565, and any may give more bits than it was asked for.
        GL30.glRenderbufferStorage(target, format == GL41.GL_RGB565 ? GL11.GL_RGB8 : format, width, height);
    }

    public static void glGetAttachedShaders(int program, IntBuffer count, IntBuffer shaders) {
        GL20.glGetAttachedShaders(program, count, shaders);
    }
}
