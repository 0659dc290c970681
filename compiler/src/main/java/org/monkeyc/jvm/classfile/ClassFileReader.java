package org.monkeyc.jvm.classfile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the declarations of a class file (JVMS 4.1). Every build needs this, and merely verifying ASM's reader, which a
 * class-data archive cannot do in advance, takes longer than all the rest of linking a small program.
 */
public final class ClassFileReader {
    private static final String DAMAGED = "it is damaged";
    private static final int VERSION_OFFSET = 6;

    /** A class file's major version is its Java release plus this. */
    private static final int VERSION_OF_RELEASE_0 = 44;

    private final ConstantPool pool;
    private int position;

    private ClassFileReader(ConstantPool pool) {
        this.pool = pool;
    }

    /** Fails if this is no class file. */
    public static ClassFileReader open(byte[] classFile) throws IOException {
        try {
            ConstantPool pool = new ConstantPool(classFile);
            if (pool.u16(0) != 0xCAFE || pool.u16(2) != 0xBABE) {
                throw new IOException(DAMAGED);
            }
            return new ClassFileReader(pool);
        } catch (IndexOutOfBoundsException | UncheckedIOException e) {
            throw new IOException(DAMAGED, e);
        }
    }

    /** The oldest Java that can load the class. */
    public int release() {
        return pool.u16(VERSION_OFFSET) - VERSION_OF_RELEASE_0;
    }

    public JavaClass read() throws IOException {
        position = pool.end();
        try {
            return declarations();
        } catch (IndexOutOfBoundsException | UncheckedIOException e) {
            throw new IOException(DAMAGED, e);
        }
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
