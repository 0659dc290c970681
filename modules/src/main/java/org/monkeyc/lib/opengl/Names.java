package org.monkeyc.lib.opengl;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import org.monkeyc.lib.mojo.Window;

/** Makes OpenGL's objects. */
public final class Names {
    static {
        Window.require();
    }

    private Names() {}

    public static int buffer() {
        return GL15.glGenBuffers();
    }

    public static int texture() {
        return GL11.glGenTextures();
    }

    public static int framebuffer() {
        return GL30.glGenFramebuffers();
    }

    public static int renderbuffer() {
        return GL30.glGenRenderbuffers();
    }

    public static int program() {
        return GL20.glCreateProgram();
    }

    public static int shader(int type) {
        int shader = GL20.glCreateShader(type);
        Programs.forgetSource(shader);
        return shader;
    }
}
