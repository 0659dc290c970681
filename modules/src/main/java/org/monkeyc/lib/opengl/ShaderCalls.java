package org.monkeyc.lib.opengl;

import java.nio.IntBuffer;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL14;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import org.monkeyc.lib.mojo.Window;

/** The calls of OpenGL ES 2.0 for shaders, framebuffers and blending, passed on as they are. */
public final class ShaderCalls {
    static {
        Window.require();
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

    public static void glDeleteBuffers(int buffer) {
        GL15.glDeleteBuffers(buffer);
    }

    public static void glDeleteFramebuffers(int framebuffer) {
        GL30.glDeleteFramebuffers(framebuffer);
    }

    public static void glDeleteProgram(int program) {
        GL20.glDeleteProgram(program);
    }

    public static void glDeleteRenderbuffers(int renderbuffer) {
        GL30.glDeleteRenderbuffers(renderbuffer);
    }

    public static void glDeleteShader(int shader) {
        GL20.glDeleteShader(shader);
    }

    public static void glDeleteTextures(int texture) {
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
}
