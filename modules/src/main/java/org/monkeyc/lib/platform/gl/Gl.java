package org.monkeyc.lib.platform.gl;

/** The constants of OpenGL that the modules' Java code uses. */
public final class Gl {
    public static final int POINTS = 0;
    public static final int LINES = 1;
    public static final int TRIANGLES = 4;
    public static final int ONE = 1;
    public static final int ONE_MINUS_SRC_ALPHA = 0x303;
    public static final int CULL_FACE = 0xb44;
    public static final int DEPTH_TEST = 0xb71;
    public static final int BLEND = 0xbe2;
    public static final int SCISSOR_TEST = 0xc11;
    public static final int UNPACK_ALIGNMENT = 0xcf5;
    public static final int PACK_ALIGNMENT = 0xd05;
    public static final int MAX_TEXTURE_SIZE = 0xd33;
    public static final int TEXTURE_2D = 0xde1;
    public static final int BYTE = 0x1400;
    public static final int UNSIGNED_BYTE = 0x1401;
    public static final int SHORT = 0x1402;
    public static final int UNSIGNED_SHORT = 0x1403;
    public static final int INT = 0x1404;
    public static final int UNSIGNED_INT = 0x1405;
    public static final int FLOAT = 0x1406;
    public static final int HALF_FLOAT = 0x140b;
    public static final int RGB = 0x1907;
    public static final int RGBA = 0x1908;
    public static final int LUMINANCE_ALPHA = 0x190a;
    public static final int NEAREST = 0x2600;
    public static final int LINEAR = 0x2601;
    public static final int TEXTURE_MAG_FILTER = 0x2800;
    public static final int TEXTURE_MIN_FILTER = 0x2801;
    public static final int TEXTURE_WRAP_S = 0x2802;
    public static final int TEXTURE_WRAP_T = 0x2803;
    public static final int COLOR_BUFFER_BIT = 0x4000;
    public static final int UNSIGNED_SHORT_4_4_4_4 = 0x8033;
    public static final int UNSIGNED_SHORT_5_5_5_1 = 0x8034;
    public static final int TEXTURE_BINDING_2D = 0x8069;
    public static final int BGR = 0x80e0;
    public static final int BGRA = 0x80e1;
    public static final int CLAMP_TO_EDGE = 0x812f;
    public static final int RG = 0x8227;
    public static final int UNSIGNED_SHORT_5_6_5 = 0x8363;
    public static final int TEXTURE0 = 0x84c0;
    public static final int ARRAY_BUFFER = 0x8892;
    public static final int ELEMENT_ARRAY_BUFFER = 0x8893;
    public static final int FRAGMENT_SHADER = 0x8b30;
    public static final int VERTEX_SHADER = 0x8b31;
    public static final int CURRENT_PROGRAM = 0x8b8d;

    private Gl() {}
}
