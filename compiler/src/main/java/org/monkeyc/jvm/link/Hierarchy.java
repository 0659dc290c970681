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

/** Java's classes by internal name, and what each inherits. Each is read once. */
final class Hierarchy {
    static final String OBJECT = "java/lang/Object";

    private final ClassPath classPath;
    private final Map<String, @Nullable JavaClass> classes = new HashMap<>();
    private final Map<String, List<JavaClass>> lineages = new HashMap<>();

    Hierarchy(ClassPath classPath) {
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
                throw new LinkFault(LinkMessage.CYCLIC_JAVA_CLASS, Wording.className(heir.name()));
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
        if (name.equals(ancestor) || ancestor.equals(OBJECT)) {
            return true;
        }
        // Describing a class of the JDK would load every class in its signatures.
        Class<?> inJdk = Jdk.find(name);
        if (inJdk != null) {
            Class<?> ancestorInJdk = Jdk.find(ancestor);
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
            throw new LinkFault(LinkMessage.NO_JAVA_ANCESTOR, Wording.className(heir.name()), Wording.className(name));
        }
        return parent;
    }

    private @Nullable JavaClass read(String name) {
        byte[] compiled = classPath.compiledClasses().get(name);
        if (compiled != null) {
            return ClassFileReader.read(name, compiled, "the imported Java files");
        }
        Class<?> inJdk = Jdk.find(name);
        if (inJdk != null) {
            return Jdk.describe(inJdk);
        }
        Container container = null;
        try {
            container = classPath.locateClass(name);
            if (container == null) {
                return null;
            }
            JavaClass found = ClassFileReader.read(name, ClassPath.readClass(container, name), container.file());
            // A file system may ignore letter case, but the JVM does not.
            return found.name().equals(name) ? found : null;
        } catch (IOException e) {
            Object place = container == null ? "the installation" : container.file();
            throw new LinkFault(
                    LinkMessage.UNREADABLE_JAVA_CLASS, Wording.className(name), place, String.valueOf(e.getMessage()));
        }
    }
}
