package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.JavaMember;
import org.objectweb.asm.Opcodes;

/** Converts the value at the top of the stack between its IR type and Java's, by the rules of {@link Linkage}. */
final class JavaConversionCode {
    private static final String CHAR_SEQUENCE = "Ljava/lang/CharSequence;";

    private final MethodWriter body;
    private final Instructions code;

    JavaConversionCode(MethodWriter body) {
        this.body = body;
        this.code = body.code;
    }

    static List<String> parametersOf(String methodDescriptor) {
        List<String> parameters = new ArrayList<>();
        for (org.objectweb.asm.Type type : org.objectweb.asm.Type.getArgumentTypes(methodDescriptor)) {
            parameters.add(type.getDescriptor());
        }
        return parameters;
    }

    static String resultOf(String methodDescriptor) {
        return methodDescriptor.substring(methodDescriptor.lastIndexOf(')') + 1);
    }

    void toJava(Type type, String descriptor) {
        int kind = JvmKinds.of(descriptor);
        if (kind == JvmKinds.REFERENCE) {
            return;
        }
        JvmKinds.convert(code, JvmKinds.of(type), kind);
        int narrowing = "BCS".indexOf(descriptor.charAt(0));
        if (narrowing >= 0) {
            code.op(Opcodes.I2B + narrowing);
        }
        body.frames.replaceTop(JvmKinds.frameType(descriptor));
    }

    /** The frames must hold an entry for the value, of any type. */
    void fromJava(String descriptor, Type type, boolean mayBeNull) {
        if (type == Primitive.VOID) {
            drop(descriptor);
            return;
        }
        body.frames.replaceTop(body.frameType(type));
        if (descriptor.equals("V")) {
            code.constant(0);
        } else if (JvmKinds.of(type) != JvmKinds.REFERENCE) {
            JvmKinds.convert(code, JvmKinds.of(descriptor), JvmKinds.of(type));
        } else if (type == Primitive.STRING && descriptor.equals(CHAR_SEQUENCE)) {
            code.constant("");
            String toText = "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/String;";
            code.invoke(Opcodes.INVOKESTATIC, "java/util/Objects", "toString", toText);
        } else {
            if (type != ClassType.OBJECT
                    && !descriptor.equals(body.program.classes().descriptor(type))) {
                code.op(Opcodes.CHECKCAST, body.nameOf(type));
            }
            if (mayBeNull && !(type instanceof ClassType)) {
                replaceNull(type);
            }
        }
    }

    void drop(String descriptor) {
        if (!descriptor.equals("V")) {
            code.op(JvmKinds.pop(JvmKinds.of(descriptor)));
        }
    }

    /** Writes the method by which Java reaches an override. It has no lines, so no trace shows it. */
    void bridge(JavaMember java, ClassType owner) {
        Function implementation = body.function;
        List<String> parameters = parametersOf(java.descriptor());
        body.frames.addLocal(body.nameOf(owner));
        int[] slots = new int[parameters.size()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = body.frames.addLocal(JvmKinds.frameType(parameters.get(i)));
        }
        body.frames.endParameters();
        code.local(Opcodes.ALOAD, 0);
        body.frames.push(body.nameOf(owner));
        for (int i = 0; i < slots.length; i++) {
            code.local(Opcodes.ILOAD + JvmKinds.of(parameters.get(i)), slots[i]);
            body.frames.push(Opcodes.NULL);
            fromJava(parameters.get(i), implementation.parameters().get(i), true);
        }
        JavaMember own = body.program.members().of(implementation);
        code.call(own);
        String result = resultOf(java.descriptor());
        if (result.equals("V")) {
            code.op(Opcodes.RETURN);
        } else {
            if (implementation.result() == Primitive.VOID) {
                pushZero(JvmKinds.of(result));
            } else {
                toJava(implementation.result(), result);
            }
            code.op(Opcodes.IRETURN + JvmKinds.of(result));
        }
        code.end();
    }

    private void pushZero(int kind) {
        if (kind == JvmKinds.REFERENCE) {
            code.op(Opcodes.ACONST_NULL);
        } else {
            code.constant(0);
            JvmKinds.convert(code, JvmKinds.INT, kind);
        }
    }

    private void replaceNull(Type type) {
        JumpTarget present = new JumpTarget();
        code.op(Opcodes.DUP);
        code.jump(Opcodes.IFNONNULL, present);
        code.op(Opcodes.POP);
        body.frames.cut(body.frames.height() - 1);
        body.values.push(Expr.zero(type));
        code.place(present);
    }
}
