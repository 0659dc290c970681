package org.monkeyc.jvm.link;

import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.catalogue.LinkMessage;

/**
 * Reads the declarations of a class file (JVMS 4.1). Every build needs this, and merely verifying ASM's reader, which a
 * class-data archive cannot do in advance, takes longer than all the rest of linking a small program.
 */
final class ClassFileReader {
    private static final int VERSION_OFFSET = 6;

    /** A class file's major version is its Java release plus this. */
    private static final int VERSION_OF_RELEASE_0 = 44;

    private final ConstantPool pool;
    private int position;

    private ClassFileReader(ConstantPool pool) {
        this.pool = pool;
        this.position = pool.end();
    }

    /** {@code place} says where the file was found, for messages. */
    static JavaClass read(String name, byte[] classFile, Object place) {
        try {
            ConstantPool pool = new ConstantPool(classFile);
            if (pool.u16(0) != 0xCAFE || pool.u16(2) != 0xBABE) {
                throw damaged(name, place);
            }
            int release = pool.u16(VERSION_OFFSET) - VERSION_OF_RELEASE_0;
            if (release > ClassPath.RELEASE && release > Runtime.version().feature()) {
                int running = Runtime.version().feature();
                throw new LinkFault(LinkMessage.JAVA_CLASS_TOO_NEW, Wording.className(name), release, running);
            }
            return new ClassFileReader(pool).declarations();
        } catch (IndexOutOfBoundsException | UncheckedIOException e) {
            throw damaged(name, place);
        }
    }

    private static LinkFault damaged(String name, Object place) {
        return new LinkFault(LinkMessage.UNREADABLE_JAVA_CLASS, Wording.className(name), place, "it is damaged");
    }

    private JavaClass declarations() {
        int access = next();
        String name = pool.className(next());
        String superName = pool.className(next());
        List<String> interfaces = new ArrayList<>();
        for (int left = next(); left > 0; left--) {
            interfaces.add(pool.className(next()));
        }
        List<JavaMember> fields = members(name, Modifier.isInterface(access));
        List<JavaMember> methods = members(name, Modifier.isInterface(access));
        boolean isSealed = false;
        for (int left = next(); left > 0; left--) {
            isSealed |= pool.text(skipAttribute()).equals("PermittedSubclasses");
        }
        return new JavaClass(name, access, isSealed, superName, interfaces, fields, methods);
    }

    private List<JavaMember> members(String owner, boolean inInterface) {
        List<JavaMember> members = new ArrayList<>();
        for (int left = next(); left > 0; left--) {
            int access = next();
            String name = pool.text(next());
            members.add(new JavaMember(owner, inInterface, name, pool.text(next()), access));
            for (int attributes = next(); attributes > 0; attributes--) {
                skipAttribute();
            }
        }
        return members;
    }

    /** Gives the index of its name. */
    private int skipAttribute() {
        int name = next();
        int length = next() << 16 | next();
        position += length;
        return name;
    }

    private int next() {
        position += 2;
        return pool.u16(position - 2);
    }
}
