package org.monkeyc.lib.opengl.es11;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL14;
import org.lwjgl.opengl.GL15;

/** The calls of OpenGL ES 1.1 alone, passed on as they are. */
public final class FixedFunctionCalls {
    static {
        FixedPipeline.install();
    }

    private FixedFunctionCalls() {}

    public static void glAlphaFunc(int func, float ref) {
        GL11.glAlphaFunc(func, ref);
    }

    public static void glClientActiveTexture(int texture) {
        GL13.glClientActiveTexture(texture);
    }

    public static void glColor4f(float red, float green, float blue, float alpha) {
        GL11.glColor4f(red, green, blue, alpha);
    }

    public static void glColor4ub(int red, int green, int blue, int alpha) {
        GL11.glColor4ub((byte) red, (byte) green, (byte) blue, (byte) alpha);
    }

    public static void glColorPointer(int size, int type, int stride, int offset) {
        GL11.glColorPointer(size, type, stride, offset);
    }

    public static void glDisableClientState(int kind) {
        GL11.glDisableClientState(kind);
    }

    public static void glEnableClientState(int kind) {
        GL11.glEnableClientState(kind);
    }

    public static void glFogf(int pname, float param) {
        GL11.glFogf(pname, param);
    }

    public static void glFrustum(float left, float right, float bottom, float top, float zNear, float zFar) {
        GL11.glFrustum(left, right, bottom, top, zNear, zFar);
    }

    public static void glLightf(int light, int pname, float param) {
        GL11.glLightf(light, pname, param);
    }

    public static void glLightModelf(int pname, float param) {
        GL11.glLightModelf(pname, param);
    }

    public static void glLoadIdentity() {
        GL11.glLoadIdentity();
    }

    public static void glLogicOp(int opcode) {
        GL11.glLogicOp(opcode);
    }

    public static void glMaterialf(int face, int pname, float param) {
        GL11.glMaterialf(face, pname, param);
    }

    public static void glMatrixMode(int mode) {
        GL11.glMatrixMode(mode);
    }

    public static void glMultiTexCoord4f(int target, float s, float t, float r, float q) {
        GL13.glMultiTexCoord4f(target, s, t, r, q);
    }

    public static void glNormal3f(float nx, float ny, float nz) {
        GL11.glNormal3f(nx, ny, nz);
    }

    public static void glNormalPointer(int type, int stride, int offset) {
        GL11.glNormalPointer(type, stride, offset);
    }

    public static void glOrtho(float left, float right, float bottom, float top, float zNear, float zFar) {
        GL11.glOrtho(left, right, bottom, top, zNear, zFar);
    }

    public static void glPointParameterf(int pname, float param) {
        GL14.glPointParameterf(pname, param);
    }

    public static void glPointSize(float size) {
        GL11.glPointSize(size);
    }

    public static void glPopMatrix() {
        GL11.glPopMatrix();
    }

    public static void glPushMatrix() {
        GL11.glPushMatrix();
    }

    public static void glRotatef(float angle, float x, float y, float z) {
        GL11.glRotatef(angle, x, y, z);
    }

    public static void glScalef(float x, float y, float z) {
        GL11.glScalef(x, y, z);
    }

    public static void glShadeModel(int mode) {
        GL11.glShadeModel(mode);
    }

    public static void glTexCoordPointer(int size, int type, int stride, int offset) {
        GL11.glTexCoordPointer(size, type, stride, offset);
    }

    public static void glTexEnvf(int target, int pname, float param) {
        GL11.glTexEnvf(target, pname, param);
    }

    public static void glTexEnvi(int target, int pname, int param) {
        GL11.glTexEnvi(target, pname, param);
    }

    public static void glTranslatef(float x, float y, float z) {
        GL11.glTranslatef(x, y, z);
    }

    public static void glVertexPointer(int size, int type, int stride, int offset) {
        GL11.glVertexPointer(size, type, stride, offset);
    }

    public static void glDeleteBuffers(IntBuffer names) {
        GL15.glDeleteBuffers(names);
    }

    public static void glDeleteTextures(IntBuffer names) {
        GL11.glDeleteTextures(names);
    }

    public static void glGenBuffers(IntBuffer names) {
        GL15.glGenBuffers(names);
    }

    public static void glGenTextures(IntBuffer names) {
        GL11.glGenTextures(names);
    }

    public static void glLoadMatrixf(FloatBuffer m) {
        GL11.glLoadMatrixf(m);
    }

    public static void glMultMatrixf(FloatBuffer m) {
        GL11.glMultMatrixf(m);
    }

    public static void glFogfv(int pname, FloatBuffer values) {
        GL11.glFogfv(pname, values);
    }

    public static void glLightfv(int light, int pname, FloatBuffer values) {
        GL11.glLightfv(light, pname, values);
    }

    public static void glLightModelfv(int pname, FloatBuffer values) {
        GL11.glLightModelfv(pname, values);
    }

    public static void glMaterialfv(int face, int pname, FloatBuffer values) {
        GL11.glMaterialfv(face, pname, values);
    }

    public static void glTexEnvfv(int target, int pname, FloatBuffer values) {
        GL11.glTexEnvfv(target, pname, values);
    }

    public static void glTexEnviv(int target, int pname, IntBuffer values) {
        GL11.glTexEnviv(target, pname, values);
    }

    public static void glGetLightfv(int light, int pname, FloatBuffer values) {
        GL11.glGetLightfv(light, pname, values);
    }

    public static void glGetMaterialfv(int face, int pname, FloatBuffer values) {
        GL11.glGetMaterialfv(face, pname, values);
    }

    public static void glGetTexEnvfv(int target, int pname, FloatBuffer values) {
        GL11.glGetTexEnvfv(target, pname, values);
    }

    public static void glGetTexEnviv(int target, int pname, IntBuffer values) {
        GL11.glGetTexEnviv(target, pname, values);
    }
}
