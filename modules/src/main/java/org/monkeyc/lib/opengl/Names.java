package org.monkeyc.lib.opengl;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import org.monkeyc.lib.mojo.Window;

/** Makes OpenGL's objects. Programs are apt to try that before there is a context, and must then be told so. */
public final class Names {
    private Names() {}

    public static int buffer() {
        Window.require();
        return GL15.glGenBuffers();
    }

    public static int texture() {
        Window.require();
        return GL11.glGenTextures();
    }

    public static int framebuffer() {
        Window.require();
        return GL30.glGenFramebuffers();
    }

    public static int renderbuffer() {
        Window.require();
        return GL30.glGenRenderbuffers();
    }

    public static int program() {
        Window.require();
        return GL20.glCreateProgram();
    }

    public static int shader(int type) {
        Window.require();
        int shader = GL20.glCreateShader(type);
        Programs.forgetSource(shader);
        return shader;
    }
}
