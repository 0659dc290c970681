package org.monkeyc.jvm.classfile;

import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a class file declares. All names are internal ones, such as {@code java/util/Map$Entry}.
 *
 * @param superName null only for {@code java/lang/Object}
 * @param methods constructors too
 */
public record JavaClass(
        String name,
        int access,
        boolean isSealed,
        @Nullable String superName,
        List<String> interfaces,
        List<JavaMember> fields,
        List<JavaMember> methods) {

    public static final String OBJECT = "java/lang/Object";

    public boolean isInterface() {
        return Modifier.isInterface(access);
    }

    public boolean isPublic() {
        return Modifier.isPublic(access);
    }

    public boolean isFinal() {
        return Modifier.isFinal(access);
    }

    public boolean isAbstract() {
        return Modifier.isAbstract(access);
    }

    /** A member of an ancestor, named through this class. */
    public JavaMember inherited(JavaMember member) {
        return new JavaMember(name, isInterface(), member.name(), member.descriptor(), member.access());
    }

    public String descriptor() {
        return "L" + name + ";";
    }
}
