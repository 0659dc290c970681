package org.monkeyc.jvm.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads the declarations of a class file. */
final class ClassFileReader extends ClassVisitor {
    /** A class file's major version is its Java release plus this. */
    private static final int VERSION_OFFSET = 44;

    private final String owner;
    private final boolean isInterface;
    private final List<JavaMember> fields = new ArrayList<>();
    private final List<JavaMember> methods = new ArrayList<>();
    private boolean isSealed;

    private ClassFileReader(ClassReader reader) {
        super(Opcodes.ASM9);
        this.owner = reader.getClassName();
        this.isInterface = Modifier.isInterface(reader.getAccess());
    }

    /** {@code place} says where the file was found, for messages. */
    static JavaClass read(String name, byte[] classFile, Object place) {
        if (classFile.length < 8 || classFile[0] != (byte) 0xCA || classFile[1] != (byte) 0xFE) {
            throw new LinkFault(LinkMessage.UNREADABLE_JAVA_CLASS, Wording.className(name), place, "it is damaged");
        }
        int release = ((classFile[6] & 0xFF) << 8 | (classFile[7] & 0xFF)) - VERSION_OFFSET;
        if (release > ClassPath.RELEASE && release > Runtime.version().feature()) {
            throw new LinkFault(
                    LinkMessage.JAVA_CLASS_TOO_NEW,
                    Wording.className(name),
                    release,
                    Runtime.version().feature());
        }
        try {
            ClassReader reader = new ClassReader(classFile);
            ClassFileReader members = new ClassFileReader(reader);
            reader.accept(members, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
            return new JavaClass(
                    members.owner,
                    reader.getAccess(),
                    members.isSealed,
                    reader.getSuperName(),
                    List.of(reader.getInterfaces()),
                    members.fields,
                    members.methods);
        } catch (RuntimeException e) {
            // ASM checks nothing, so a damaged file may fail in any way.
            throw new LinkFault(LinkMessage.UNREADABLE_JAVA_CLASS, Wording.className(name), place, "it is damaged");
        }
    }

    @Override
    public void visitPermittedSubclass(String permittedSubclass) {
        isSealed = true;
    }

    @Override
    public @Nullable FieldVisitor visitField(
            int access, String name, String descriptor, String signature, Object value) {
        fields.add(new JavaMember(owner, isInterface, name, descriptor, access));
        return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        methods.add(new JavaMember(owner, isInterface, name, descriptor, access));
        return null;
    }
}
