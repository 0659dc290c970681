package org.monkeyc.jvm.link;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Makes a static method out of a call on a static field, such as {@code System.err.println}. */
final class FieldCall {
    private FieldCall() {}

    static JavaMember define(JavaMember field, JavaMember method, ClassPath classPath) {
        // The name says all that the class holds, so that those of two libraries never conflict.
        String name = "monkeyc/call/" + field.owner().replace('/', '_') + "$" + field.name() + "$" + method.name() + "$"
                + Integer.toHexString(method.descriptor().hashCode());
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, name, null, Hierarchy.OBJECT, null);
        MethodVisitor code = writer.visitMethod(access, method.name(), method.descriptor(), null, null);
        code.visitFieldInsn(Opcodes.GETSTATIC, field.owner(), field.name(), field.descriptor());
        int slot = 0;
        for (Type parameter : Type.getArgumentTypes(method.descriptor())) {
            code.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), slot);
            slot += parameter.getSize();
        }
        int invoke = method.inInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        code.visitMethodInsn(invoke, method.owner(), method.name(), method.descriptor(), method.inInterface());
        code.visitInsn(Type.getReturnType(method.descriptor()).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
        classPath.addClass(name, writer.toByteArray());
        return new JavaMember(name, false, method.name(), method.descriptor(), access);
    }
}
