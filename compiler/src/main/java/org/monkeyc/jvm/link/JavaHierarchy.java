package org.monkeyc.jvm.link;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.jvm.classfile.ClassFileReader;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.JdkClasses;

/** Java's classes by internal name, and what each inherits. Each is read once. */
final class JavaHierarchy {

    private final ClassPath classPath;
    private final Map<String, @Nullable JavaClass> classes = new HashMap<>();
    private final Map<String, List<JavaClass>> lineages = new HashMap<>();

    JavaHierarchy(ClassPath classPath) {
        this.classPath = classPath;
    }

    @Nullable
    JavaClass find(String name) {
        if (!classes.containsKey(name)) {
            classes.put(name, read(name));
        }
        return classes.get(name);
    }

    /** The class, its superclasses from the nearest up, and then all their interfaces: the order of a JVM's search. */
    List<JavaClass> lineage(JavaClass start) {
        List<JavaClass> lineage = lineages.get(start.name());
        if (lineage != null) {
            return lineage;
        }
        lineage = new ArrayList<>(List.of(start));
        Set<String> seen = new HashSet<>(Set.of(start.name()));
        for (JavaClass heir = start; heir.superName() != null; heir = lineage.get(lineage.size() - 1)) {
            if (!seen.add(heir.superName())) {
                throw new LinkFault(LinkMessage.CYCLIC_JAVA_CLASS, Descriptors.sourceName(heir.name()));
            }
            lineage.add(parent(heir, heir.superName()));
        }
        for (int i = 0; i < lineage.size(); i++) {
            for (String name : lineage.get(i).interfaces()) {
                if (seen.add(name)) {
                    lineage.add(parent(lineage.get(i), name));
                }
            }
        }
        lineages.put(start.name(), lineage);
        return lineage;
    }

    boolean isSubtype(String name, String ancestor) {
        if (name.equals(ancestor) || ancestor.equals(JavaClass.OBJECT)) {
            return true;
        }
        // Describing a class of the JDK would load every class in its signatures.
        Class<?> inJdk = JdkClasses.find(name);
        if (inJdk != null) {
            Class<?> ancestorInJdk = JdkClasses.find(ancestor);
            return ancestorInJdk != null && ancestorInJdk.isAssignableFrom(inJdk);
        }
        JavaClass start = find(name);
        for (JavaClass candidate : start == null ? List.<JavaClass>of() : lineage(start)) {
            if (candidate.name().equals(ancestor)) {
                return true;
            }
        }
        return false;
    }

    /** The methods of a name that a class has or inherits, without those overridden. A null name means all. */
    List<JavaMember> methods(JavaClass owner, @Nullable String name) {
        Map<String, JavaMember> byParameters = new LinkedHashMap<>();
        for (JavaClass declarer : lineage(owner)) {
            for (JavaMember method : declarer.methods()) {
                boolean wanted = name == null
                        ? !method.name().startsWith("<")
                        : method.name().equals(name);
                if (wanted && !method.isSynthetic() && isInherited(method, owner)) {
                    String signature = method.signature();
                    byParameters.putIfAbsent(signature.substring(0, signature.indexOf(')')), method);
                }
            }
        }
        return new ArrayList<>(byParameters.values());
    }

    /** The fields that a class has or inherits, the nearest first. */
    List<JavaMember> fields(JavaClass owner) {
        List<JavaMember> fields = new ArrayList<>();
        for (JavaClass declarer : lineage(owner)) {
            fields.addAll(declarer.fields());
        }
        return fields;
    }

    private static boolean isInherited(JavaMember method, JavaClass heir) {
        if (method.owner().equals(heir.name())) {
            return true;
        }
        if (method.name().equals(JavaMember.CONSTRUCTOR) || (method.inInterface() && method.isStatic())) {
            return false;
        }
        return method.isPublic() || !heir.isInterface();
    }

    private JavaClass parent(JavaClass heir, String name) {
        JavaClass parent = find(name);
        if (parent == null) {
            throw new LinkFault(
                    LinkMessage.NO_JAVA_ANCESTOR, Descriptors.sourceName(heir.name()), Descriptors.sourceName(name));
        }
        return parent;
    }

    private @Nullable JavaClass read(String name) {
        Object place = "the imported Java files";
        try {
            byte[] compiled = classPath.compiledClasses().get(name);
            if (compiled != null) {
                return declarations(name, compiled);
            }
            Class<?> inJdk = JdkClasses.find(name);
            if (inJdk != null) {
                return JdkClasses.describe(inJdk);
            }
            place = "the installation";
            ClassPathEntry entry = classPath.locateClass(name);
            if (entry == null) {
                return null;
            }
            place = entry.file();
            JavaClass found = declarations(name, ClassPath.readClass(entry, name));
            // A file system may ignore letter case, but the JVM does not.
            return found.name().equals(name) ? found : null;
        } catch (IOException e) {
            throw new LinkFault(
                    LinkMessage.UNREADABLE_JAVA_CLASS,
                    Descriptors.sourceName(name),
                    place,
                    String.valueOf(e.getMessage()));
        }
    }

    private static JavaClass declarations(String name, byte[] classFile) throws IOException {
        ClassFileReader reader = ClassFileReader.open(classFile);
        int running = Runtime.version().feature();
        if (reader.release() > Math.max(ClassPath.RELEASE, running)) {
            throw new LinkFault(
                    LinkMessage.JAVA_CLASS_TOO_NEW, Descriptors.sourceName(name), reader.release(), running);
        }
        return reader.read();
    }
}
