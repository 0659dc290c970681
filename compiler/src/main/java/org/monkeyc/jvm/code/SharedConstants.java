package org.monkeyc.jvm.code;

import java.util.LinkedHashMap;
import java.util.Map;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.Primitive;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.fit.Limits;
import org.monkeyc.jvm.names.ClassNames;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * One class's constants that its constant pool cannot hold: empty arrays and very long strings. Each is a static final
 * field, which the JIT treats as a constant.
 */
final class SharedConstants {
    private final String owner;
    private final ClassNames classes;
    private final Map<Object, JavaMember> fields = new LinkedHashMap<>();

    SharedConstants(String owner, ClassNames classes) {
        this.owner = owner;
        this.classes = classes;
    }

    void pushEmpty(Instructions code, ArrayType type) {
        code.field(Opcodes.GETSTATIC, fieldFor(type, type));
    }

    void pushText(Instructions code, String text) {
        if (text.length() <= Limits.STRING_CHUNK) {
            code.constant(text);
        } else {
            code.field(Opcodes.GETSTATIC, fieldFor(text, Primitive.STRING));
        }
    }

    boolean isEmpty() {
        return fields.isEmpty();
    }

    /** Declares the fields, and writes the part of the class initialiser that sets them. */
    void define(ClassVisitor out, Instructions code) {
        for (Map.Entry<Object, JavaMember> entry : fields.entrySet()) {
            JavaMember field = entry.getValue();
            out.visitField(field.access(), field.name(), field.descriptor(), null, null);
            if (entry.getKey() instanceof ArrayType type) {
                code.constant(0);
                ArrayCode.allocate(code, type, classes);
            } else {
                join(code, (String) entry.getKey());
            }
            code.field(Opcodes.PUTSTATIC, field);
        }
    }

    private JavaMember fieldFor(Object key, Type type) {
        JavaMember field = fields.get(key);
        if (field == null) {
            // An interface may have only public fields.
            int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
            field = new JavaMember(owner, false, "$constant" + fields.size(), classes.descriptor(type), access);
            fields.put(key, field);
        }
        return field;
    }

    private static void join(Instructions code, String text) {
        StringCode.newBuilder(code);
        for (int at = 0; at < text.length(); at += Limits.STRING_CHUNK) {
            code.constant(text.substring(at, Math.min(text.length(), at + Limits.STRING_CHUNK)));
            StringCode.append(code, "Ljava/lang/String;");
        }
        StringCode.finishBuilder(code);
        code.frames().cut(0);
    }
}
