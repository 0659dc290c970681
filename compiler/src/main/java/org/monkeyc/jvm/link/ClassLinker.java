package org.monkeyc.jvm.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.catalogue.LinkMessage;
import org.monkeyc.ir.ArrayType;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Foreign;
import org.monkeyc.ir.Type;
import org.monkeyc.jvm.classfile.Descriptors;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.jvm.classpath.JdkClasses;
import org.monkeyc.source.FileImport;

/** Finds the Java class of each foreign type, and checks what the declaration claims of it. */
final class ClassLinker {
    /** Where a short name may belong, when its author forgot the package. */
    private static final String LIKELY_PACKAGES =
            "java.util java.io java.nio java.nio.file java.net java.math java.text java.time java.util.function"
                    + " java.util.regex java.util.concurrent";

    private final JavaHierarchy hierarchy;
    private final List<FileImport> missingImports;
    private final AndroidRefusals android;
    private final LinkErrors faults;
    private final Map<ClassType, JavaClass> linked = new HashMap<>();
    private final Set<ClassType> failed = new HashSet<>();

    ClassLinker(JavaHierarchy hierarchy, ClassPath classPath, AndroidRefusals android, LinkErrors faults) {
        this.hierarchy = hierarchy;
        this.missingImports = classPath.missingImports();
        this.android = android;
        this.faults = faults;
    }

    Map<ClassType, JavaClass> linked() {
        return linked;
    }

    /** Links every foreign class that a type mentions or inherits from. Gives false if one of them is wrong. */
    boolean link(Type type) {
        if (type instanceof ArrayType array) {
            return link(array.element());
        }
        boolean sound = true;
        if (type instanceof ClassType classType) {
            for (ClassType foreign : ForeignRoots.of(classType)) {
                sound &= linkForeign(foreign);
            }
        }
        return sound;
    }

    /** The class of a foreign type. */
    JavaClass classOf(ClassType type) {
        JavaClass found = linkForeign(type) ? linked.get(type) : null;
        if (found == null) {
            throw LinkFault.consequence();
        }
        return found;
    }

    /** Whether the nearest Java superclass of a type has code for a method. */
    boolean isImplementedAbove(ClassType type, JavaMember method) {
        for (JavaClass ancestor :
                hierarchy.lineage(classOf(ForeignRoots.of(type).get(0)))) {
            for (JavaMember inherited : ancestor.methods()) {
                if (inherited.signature().equals(method.signature())) {
                    return !inherited.isAbstract();
                }
            }
        }
        return false;
    }

    /** The class that a dotted name means, if generated code may use it. */
    JavaClass require(String written) {
        JavaClass found = find(written);
        if (found == null) {
            android.refuseClass(written);
            throw new LinkFault(notFound(written));
        }
        Class<?> inJdk = JdkClasses.find(found.name());
        if (inJdk != null && !JdkClasses.isExported(inJdk)) {
            throw new LinkFault(LinkMessage.JAVA_PACKAGE_NOT_EXPORTED, written);
        }
        if (!found.isPublic()) {
            throw new LinkFault(LinkMessage.JAVA_CLASS_NOT_PUBLIC, written);
        }
        return found;
    }

    /** As in Java source, the name may be that of a nested class, and need not say {@code java.lang}. */
    @Nullable
    JavaClass find(String written) {
        int typeArguments = written.indexOf('<');
        String name = (typeArguments < 0 ? written : written.substring(0, typeArguments)).trim();
        if (name.isEmpty()
                || name.startsWith(".")
                || name.contains("..")
                || name.contains("/")
                || name.contains("\\")) {
            return null;
        }
        char[] candidate = name.replace('.', '/').toCharArray();
        while (true) {
            String internalName = new String(candidate);
            JavaClass found = hierarchy.find(internalName);
            int slash = internalName.lastIndexOf('/');
            if (found != null || slash < 0) {
                return found != null ? found : findImplicit(internalName);
            }
            candidate[slash] = '$';
        }
    }

    private @Nullable JavaClass findImplicit(String name) {
        JavaClass found = hierarchy.find("java/lang/" + name);
        return found != null ? found : hierarchy.find(Installation.ORIGINAL_NAMES + name);
    }

    private boolean linkForeign(ClassType type) {
        Foreign foreign = type.foreign();
        if (foreign == null || linked.containsKey(type) || failed.contains(type)) {
            return linked.containsKey(type);
        }
        try {
            JavaClass found = require(foreign.name());
            hierarchy.lineage(found);
            checkClaims(type, found);
            linked.put(type, found);
            return true;
        } catch (LinkFault fault) {
            faults.report(fault, foreign.declaration());
            failed.add(type);
            return false;
        }
    }

    private void checkClaims(ClassType type, JavaClass found) {
        if (type.isInterface() && !found.isInterface()) {
            throw new LinkFault(LinkMessage.NOT_A_JAVA_INTERFACE, type, Descriptors.sourceName(found.name()));
        }
        for (ClassType parent : ForeignRoots.parents(type)) {
            if (parent.foreign() == null
                    || !hierarchy.isSubtype(found.name(), classOf(parent).name())) {
                throw new LinkFault(
                        LinkMessage.WRONG_JAVA_ANCESTOR, type, parent, Descriptors.sourceName(found.name()));
            }
        }
    }

    private Diagnostic notFound(String written) {
        Diagnostic error = Diagnostic.error(null, LinkMessage.NO_JAVA_CLASS, written)
                .withNote(null, LinkMessage.JAVA_CLASS_SOUGHT);
        for (FileImport missing : missingImports) {
            error = error.withNote(
                    missing.span(),
                    LinkMessage.NATIVE_FILE_MISSING,
                    missing.path().getFileName());
        }
        String simpleName = written.substring(written.lastIndexOf('.') + 1);
        for (String likely : LIKELY_PACKAGES.split(" ", -1)) {
            if (find(likely + "." + simpleName) != null) {
                return error.withHint(LinkMessage.JAVA_DID_YOU_MEAN, likely + "." + simpleName);
            }
        }
        return error;
    }
}
