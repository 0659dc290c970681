package org.monkeyc.jvm.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Function;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.Installation;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes a static method that makes a call which the generated code cannot. It boxes numbers, copies arrays, gathers
 * varargs, and takes the receiver from its first parameter or from a static field such as {@code System.err}.
 */
final class AdapterWriter {
    private static final String COPIES = "org/monkeyc/lib/interop/Copies";
    private static final String OBJECT = "Ljava/lang/Object;";

    /** The descriptors of the element types, in the order of the operands of {@code newarray}. */
    private static final String NEW_ARRAY_TYPES = "ZCFDBSIJ";

    /** A parameter, with the descriptors of what the adapter is given and of what Java wants. */
    private record Parameter(String given, String wanted, int slot) {
        boolean isCopied() {
            return given.startsWith("[") && !given.equals(wanted);
        }
    }

    private final OverloadMatch binding;
    private final JavaMember target;
    private final @Nullable JavaMember receiverField;
    private final List<Parameter> parameters = new ArrayList<>();
    private final String javaResult;
    private final String result;
    private final boolean takesReceiver;
    private int slots;

    AdapterWriter(Function declared, OverloadMatch binding, @Nullable JavaMember receiverField, TypeCrossing crossing) {
        this.binding = binding;
        this.target = binding.member();
        this.receiverField = receiverField;
        takesReceiver = !target.isStatic() && !target.isConstructor() && receiverField == null;
        slots = takesReceiver ? 1 : 0;
        int first = declared.parameters().size() - binding.parameters().size();
        for (String wanted : binding.parameters()) {
            String given = crossing.beforeConversion(declared.parameters().get(first + parameters.size()), wanted);
            parameters.add(new Parameter(given, wanted, slots));
            slots += Type.getType(given).getSize();
        }
        javaResult = target.isConstructor() ? "L" + target.owner() + ";" : Descriptors.result(target.descriptor());
        result = declared.result() instanceof ArrayType
                ? crossing.beforeConversion(declared.result(), javaResult)
                : javaResult;
    }

    JavaMember define(ClassPath classPath) {
        StringBuilder signature = new StringBuilder(takesReceiver ? "(L" + target.owner() + ";" : "(");
        for (Parameter parameter : parameters) {
            signature.append(parameter.given());
        }
        String descriptor = signature.append(')').append(result).toString();
        String name = target.isConstructor() ? "create" : target.name();
        String className = Installation.ADAPTERS + name + "$" + fingerprint(descriptor);
        JavaMember adapter = JavaMember.publicStatic(className, name, descriptor);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, className, null, JavaClass.OBJECT, null);
        write(writer.visitMethod(adapter.access(), name, descriptor, null, null));
        classPath.addClass(className, writer.toByteArray());
        return adapter;
    }

    /** It covers all that the class holds, so that the adapters of two libraries never conflict. */
    private String fingerprint(String descriptor) {
        String field = receiverField == null ? "" : receiverField.owner() + "." + receiverField.name();
        String identity = field + " " + target.owner() + "." + target.signature() + descriptor + binding.fit();
        CRC32 checksum = new CRC32();
        checksum.update(identity.getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(checksum.getValue());
    }

    private void write(MethodVisitor code) {
        pushReceiver(code);
        boolean gathers = binding.fit() == OverloadMatch.Fit.GATHERED;
        List<String> formal = Descriptors.parameters(target.descriptor());
        int single = gathers ? formal.size() - 1 : formal.size();
        for (Parameter parameter : parameters.subList(0, single)) {
            push(parameter, code);
        }
        if (gathers) {
            gather(
                    parameters.subList(single, parameters.size()),
                    formal.get(single).substring(1),
                    code);
        }
        code.visitMethodInsn(invocation(), target.owner(), target.name(), target.descriptor(), target.inInterface());
        for (Parameter parameter : parameters) {
            if (parameter.isCopied()) {
                code.visitVarInsn(Opcodes.ALOAD, parameter.slot());
                code.visitVarInsn(Opcodes.ALOAD, slotOfCopy(parameter));
                code.visitIntInsn(Opcodes.BIPUSH, parameter.wanted().charAt(1));
                code.visitMethodInsn(Opcodes.INVOKESTATIC, COPIES, "reclaim", "(" + OBJECT + OBJECT + "C)V", false);
            }
        }
        if (!result.equals(javaResult)) {
            copyAs(result, code);
        }
        code.visitInsn(Type.getType(result).getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
    }

    private void pushReceiver(MethodVisitor code) {
        if (receiverField != null) {
            code.visitFieldInsn(
                    Opcodes.GETSTATIC, receiverField.owner(), receiverField.name(), receiverField.descriptor());
        } else if (takesReceiver) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
        } else if (target.isConstructor()) {
            code.visitTypeInsn(Opcodes.NEW, target.owner());
            code.visitInsn(Opcodes.DUP);
        }
    }

    private void push(Parameter parameter, MethodVisitor code) {
        String given = parameter.given();
        code.visitVarInsn(Type.getType(given).getOpcode(Opcodes.ILOAD), parameter.slot());
        if (parameter.isCopied()) {
            copyAs(parameter.wanted(), code);
            code.visitInsn(Opcodes.DUP);
            code.visitVarInsn(Opcodes.ASTORE, slotOfCopy(parameter));
        } else if (!given.equals(parameter.wanted())) {
            String box = TypeCrossing.boxOf(given.charAt(0));
            code.visitMethodInsn(
                    Opcodes.INVOKESTATIC, Descriptors.internalName(box), "valueOf", "(" + given + ")" + box, false);
        }
    }

    private void gather(List<Parameter> rest, String element, MethodVisitor code) {
        Type type = Type.getType(element);
        code.visitLdcInsn(rest.size());
        if (element.length() == 1) {
            code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_BOOLEAN + NEW_ARRAY_TYPES.indexOf(element));
        } else {
            code.visitTypeInsn(Opcodes.ANEWARRAY, type.getInternalName());
        }
        for (int i = 0; i < rest.size(); i++) {
            code.visitInsn(Opcodes.DUP);
            code.visitLdcInsn(i);
            push(rest.get(i), code);
            code.visitInsn(type.getOpcode(Opcodes.IASTORE));
        }
    }

    private static void copyAs(String array, MethodVisitor code) {
        code.visitIntInsn(Opcodes.BIPUSH, array.charAt(1));
        code.visitMethodInsn(Opcodes.INVOKESTATIC, COPIES, "convert", "(" + OBJECT + "C)" + OBJECT, false);
        code.visitTypeInsn(Opcodes.CHECKCAST, array);
    }

    private int slotOfCopy(Parameter parameter) {
        return slots + parameter.slot();
    }

    private int invocation() {
        if (target.isStatic()) {
            return Opcodes.INVOKESTATIC;
        }
        if (target.isConstructor()) {
            return Opcodes.INVOKESPECIAL;
        }
        return target.inInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    }
}
