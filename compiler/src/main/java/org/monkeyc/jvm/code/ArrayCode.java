package org.monkeyc.jvm.code;

import java.util.List;
import java.util.Objects;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.fit.FieldDefaults;
import org.monkeyc.jvm.fit.Limits;
import org.monkeyc.jvm.names.ClassNames;
import org.objectweb.asm.Opcodes;

/** Writes the operations on arrays, and slices of strings too. */
final class ArrayCode {
    private static final String OBJECTS = "[Ljava/lang/Object;";
    private static final String ARRAYS = "java/util/Arrays";

    private ArrayCode() {}

    /** The opcode that does for this array what {@code intOpcode} does for one of ints. */
    static int access(int intOpcode, ArrayType type) {
        return intOpcode
                + (type.element() == Primitive.BOOL ? Opcodes.BALOAD - Opcodes.IALOAD : JvmKinds.of(type.element()));
    }

    /** Takes a length from the stack, and leaves an array full of the JVM's zeros. */
    static void allocate(Instructions code, ArrayType type, ClassNames classes) {
        Type element = type.element();
        switch (JvmKinds.of(element)) {
            case JvmKinds.INT ->
                code.op(Opcodes.NEWARRAY, element == Primitive.BOOL ? Opcodes.T_BOOLEAN : Opcodes.T_INT);
            case JvmKinds.LONG -> code.op(Opcodes.NEWARRAY, Opcodes.T_LONG);
            case JvmKinds.FLOAT -> code.op(Opcodes.NEWARRAY, Opcodes.T_FLOAT);
            case JvmKinds.DOUBLE -> code.op(Opcodes.NEWARRAY, Opcodes.T_DOUBLE);
            default -> code.op(Opcodes.ANEWARRAY, classes.of(element));
        }
    }

    static void create(MethodWriter body, Expr.NewArray creation) {
        Type element = creation.type().element();
        body.values.push(creation.length());
        body.blame(creation.line());
        if (element == Primitive.STRING) {
            body.code.invoke(Opcodes.INVOKESTATIC, StringCode.SEQUENCES, "newStrings", "(I)[Ljava/lang/String;");
            return;
        }
        allocate(body.code, creation.type(), body.program.classes());
        if (element instanceof ArrayType row) {
            body.code.op(Opcodes.DUP);
            body.constants.pushEmpty(body.code, row);
            body.code.invoke(Opcodes.INVOKESTATIC, ARRAYS, "fill", "(" + OBJECTS + "Ljava/lang/Object;)V");
        }
    }

    static void literal(MethodWriter body, Expr.ArrayOf literal) {
        Instructions code = body.code;
        List<Expr> elements = literal.elements();
        if (elements.isEmpty()) {
            body.constants.pushEmpty(code, literal.type());
            return;
        }
        if (Limits.isPacked(literal)) {
            unpack(body, literal);
            return;
        }
        Object type = body.frameType(literal.type());
        code.constant(elements.size());
        allocate(code, literal.type(), body.program.classes());
        body.frames.push(type);
        int height = body.frames.height();
        for (int i = 0; i < elements.size(); i++) {
            if (!FieldDefaults.isJvmZero(elements.get(i))) {
                code.op(Opcodes.DUP);
                code.constant(i);
                body.frames.push(type);
                body.frames.push(Opcodes.INTEGER);
                body.values.push(elements.get(i));
                code.op(access(Opcodes.IASTORE, literal.type()));
                body.frames.cut(height);
            }
        }
    }

    private static void unpack(MethodWriter body, Expr.ArrayOf literal) {
        StringBuilder packed = new StringBuilder();
        for (Expr element : literal.elements()) {
            Object value = Objects.requireNonNull(((Expr.Constant) element).value());
            int bits = value instanceof Float number ? Float.floatToIntBits(number) : (Integer) value;
            packed.append((char) (bits >>> Character.SIZE)).append((char) bits);
        }
        body.constants.pushText(body.code, packed.toString());
        String helper = literal.type().element() == Primitive.INT32 ? "unpackInts" : "unpackFloats";
        String descriptor = "(Ljava/lang/String;)" + body.program.classes().descriptor(literal.type());
        body.code.invoke(Opcodes.INVOKESTATIC, StringCode.SEQUENCES, helper, descriptor);
    }

    static void resize(MethodWriter body, Expr.Resize resize) {
        Type element = ((ArrayType) resize.type()).element();
        body.values.push(resize.array());
        body.values.push(resize.length());
        boolean fills = element == Primitive.STRING || element instanceof ArrayType;
        if (fills) {
            body.values.push(Expr.zero(element));
        }
        body.blame(resize.line());
        if (fills) {
            copy(body, resize.type(), StringCode.SEQUENCES, "resize", "ILjava/lang/Object;");
        } else {
            copy(body, resize.type(), ARRAYS, "copyOf", "I");
        }
    }

    static void slice(MethodWriter body, Expr.Slice slice) {
        body.values.push(slice.sequence());
        body.values.push(slice.start());
        body.values.push(slice.end());
        copy(body, slice.type(), StringCode.SEQUENCES, "slice", "II");
    }

    /** Calls a helper that takes a sequence and gives another, and has one overload for all arrays of references. */
    private static void copy(MethodWriter body, Type type, String owner, String name, String otherParameters) {
        String exact = body.program.classes().descriptor(type);
        boolean isErased = type instanceof ArrayType array && JvmKinds.of(array.element()) == JvmKinds.REFERENCE;
        String passed = isErased ? OBJECTS : exact;
        body.code.invoke(Opcodes.INVOKESTATIC, owner, name, "(" + passed + otherParameters + ")" + passed);
        if (!passed.equals(exact)) {
            body.code.op(Opcodes.CHECKCAST, exact);
        }
    }
}
