package org.monkeyc.jvm.code;

import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.names.ClassNames;
import org.objectweb.asm.Opcodes;

/** The JVM's five kinds of value. A family of opcodes lists them in this order. */
final class JvmKinds {
    static final int INT = 0;
    static final int LONG = 1;
    static final int FLOAT = 2;
    static final int DOUBLE = 3;
    static final int REFERENCE = 4;

    private JvmKinds() {}

    static int of(Type type) {
        if (type == Primitive.INT32 || type == Primitive.BOOL) {
            return INT;
        }
        if (type == Primitive.FLOAT32) {
            return FLOAT;
        }
        if (type == Primitive.INT64) {
            return LONG;
        }
        return type == Primitive.FLOAT64 ? DOUBLE : REFERENCE;
    }

    static int of(String descriptor) {
        return switch (descriptor.charAt(0)) {
            case 'J' -> LONG;
            case 'F' -> FLOAT;
            case 'D' -> DOUBLE;
            case 'L', '[' -> REFERENCE;
            default -> INT;
        };
    }

    static Object frameType(Type type, ClassNames classes) {
        int kind = of(type);
        return kind == REFERENCE ? classes.of(type) : frameType(kind);
    }

    static Object frameType(String descriptor) {
        if (descriptor.charAt(0) == 'L') {
            return descriptor.substring(1, descriptor.length() - 1);
        }
        return descriptor.charAt(0) == '[' ? descriptor : frameType(of(descriptor));
    }

    static int pop(int kind) {
        return kind == LONG || kind == DOUBLE ? Opcodes.POP2 : Opcodes.POP;
    }

    /** Converts between two kinds of number. */
    static void convert(Instructions code, int from, int to) {
        if (from != to) {
            code.op(Opcodes.I2L + 3 * from + (to > from ? to - 1 : to));
        }
    }

    private static Object frameType(int kind) {
        return switch (kind) {
            case INT -> Opcodes.INTEGER;
            case LONG -> Opcodes.LONG;
            case FLOAT -> Opcodes.FLOAT;
            default -> Opcodes.DOUBLE;
        };
    }
}
