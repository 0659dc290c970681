package org.monkeyc.jvm.classfile;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;

/**
 * A Java method, constructor ({@code <init>}) or field, with all that an instruction needs to name it.
 *
 * @param owner the internal name of the class to name in the instruction, which may inherit the member
 * @param inInterface whether that class is an interface
 * @param access the flags in the class file
 */
public record JavaMember(String owner, boolean inInterface, String name, String descriptor, int access) {
    public static final String CONSTRUCTOR = "<init>";

    public static JavaMember publicStatic(String owner, String name, String descriptor) {
        return new JavaMember(owner, false, name, descriptor, Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC);
    }

    public boolean isStatic() {
        return Modifier.isStatic(access);
    }

    public boolean isPublic() {
        return Modifier.isPublic(access);
    }

    public boolean isProtected() {
        return Modifier.isProtected(access);
    }

    public boolean isPrivate() {
        return Modifier.isPrivate(access);
    }

    public boolean isFinal() {
        return Modifier.isFinal(access);
    }

    public boolean isAbstract() {
        return Modifier.isAbstract(access);
    }

    /** Whether a Java compiler made it up, as it does bridge methods. */
    public boolean isSynthetic() {
        return (access & Opcodes.ACC_SYNTHETIC) != 0;
    }

    public boolean isVarargs() {
        return (access & Opcodes.ACC_VARARGS) != 0;
    }

    public boolean isConstructor() {
        return name.equals(CONSTRUCTOR);
    }

    /** What an overriding method must share with it. */
    public String signature() {
        return name + descriptor;
    }
}
