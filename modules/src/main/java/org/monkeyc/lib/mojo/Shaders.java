package org.monkeyc.lib.mojo;

import org.jspecify.annotations.Nullable;
import org.monkeyc.lib.platform.gl.CommonCalls;
import org.monkeyc.lib.platform.gl.Gl;
import org.monkeyc.lib.platform.gl.ShaderCalls;
import org.monkeyc.lib.platform.gl.VariableCalls;
import org.monkeyc.runtime.Stop;

/** mojo's own pipeline, on the desktop and in a page. Plain shapes have a quicker program than images. */
final class Shaders implements Pipeline {
    private static final String[] ATTRIBUTES = {"position", "texel", "color"};

    private static final String VARYINGS = "precision highp float; varying vec2 at; varying vec4 tint;";

    private static final String VERTEX = VARYINGS + "uniform vec4 view;"
            + "attribute vec2 position, texel; attribute vec4 color;"
            + "void main() { at = texel; tint = color; gl_PointSize = 1.0;"
            + "gl_Position = vec4(position * view.xy + view.zw, 0, 1); }";

    private static final String PLAIN = VARYINGS + "void main() { gl_FragColor = tint; }";

    private static final String TEXTURED =
            VARYINGS + "uniform sampler2D image; void main() { gl_FragColor = tint * texture2D(image, at); }";

    private final Program plain = new Program(PLAIN);
    private final Program textured = new Program(TEXTURED);
    private @Nullable Program current;
    private int spanX;
    private int spanY;
    private int margin;

    @Override
    public void begin(int width, int height, int newMargin) {
        margin = newMargin;
        spanX = width + 2 * margin;
        spanY = height + 2 * margin;
        CommonCalls.glActiveTexture(Gl.TEXTURE0);
    }

    @Override
    public void attach() {
        VariableCalls.glVertexAttribPointer(0, 2, Gl.FLOAT, false, STRIDE, 0);
        VariableCalls.glVertexAttribPointer(1, 2, Gl.FLOAT, false, STRIDE, TEXTURE_OFFSET);
        VariableCalls.glVertexAttribPointer(2, 4, Gl.UNSIGNED_BYTE, true, STRIDE, COLOR_OFFSET);
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            VariableCalls.glEnableVertexAttribArray(i);
        }
    }

    @Override
    public void select(boolean isTextured) {
        Program wanted = isTextured ? textured : plain;
        if (current != wanted) {
            current = wanted;
            wanted.use();
        }
    }

    @Override
    public void detach() {
        for (int i = 0; i < ATTRIBUTES.length; i++) {
            VariableCalls.glDisableVertexAttribArray(i);
        }
        ShaderCalls.glUseProgram(0);
        current = null;
    }

    @Override
    public void end() {}

    /** It is compiled when it is first used. */
    private final class Program {
        private final String fragment;
        private int name;
        private int viewedX;
        private int viewedY;

        Program(String fragment) {
            this.fragment = fragment;
        }

        void use() {
            if (name == 0) {
                link();
            }
            ShaderCalls.glUseProgram(name);
            if (viewedX != spanX || viewedY != spanY) {
                viewedX = spanX;
                viewedY = spanY;
                VariableCalls.glUniform4f(
                        VariableCalls.glGetUniformLocation(name, "view"),
                        2f / spanX,
                        -2f / spanY,
                        -(float) (spanX - 2 * margin) / spanX,
                        (float) (spanY - 2 * margin) / spanY);
            }
        }

        private void link() {
            name = ShaderCalls.glCreateProgram();
            add(Gl.VERTEX_SHADER, VERTEX);
            add(Gl.FRAGMENT_SHADER, fragment);
            for (int i = 0; i < ATTRIBUTES.length; i++) {
                VariableCalls.glBindAttribLocation(name, i, ATTRIBUTES[i]);
            }
            ShaderCalls.glLinkProgram(name);
            ShaderCalls.glUseProgram(name);
            if (CommonCalls.glGetInteger(Gl.CURRENT_PROGRAM) != name) {
                throw new Stop("the graphics driver refuses mojo's shaders: " + ShaderCalls.glGetProgramInfoLog(name));
            }
        }

        private void add(int type, String source) {
            int shader = ShaderCalls.glCreateShader(type);
            ShaderCalls.glShaderSource(shader, source);
            ShaderCalls.glCompileShader(shader);
            ShaderCalls.glAttachShader(name, shader);
        }
    }
}
