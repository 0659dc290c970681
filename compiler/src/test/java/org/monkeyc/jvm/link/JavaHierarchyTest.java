package org.monkeyc.jvm.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.ClassType;
import org.monkeyc.jvm.classfile.JavaClass;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.source.SourceFiles;
import org.objectweb.asm.ClassWriter;

class JavaHierarchyTest {
    @Test
    void aClassForALaterJavaIsAFault() {
        ClassWriter writer = new ClassWriter(0);
        writer.visit(44 + 80, 0, "a/B", null, JavaClass.OBJECT, null);
        assertRefused(writer.toByteArray(), "a.B needs Java 80");
    }

    @Test
    void aDamagedClassIsAFault() {
        assertRefused(new byte[3], "it is damaged");
    }

    private static void assertRefused(byte[] classFile, String text) {
        try (ClassPath classPath = ClassPath.open(List.of(), List.of(), new SourceFiles(), new Diagnostics())) {
            classPath.addClass("a/B", classFile);
            assertThatThrownBy(() -> new JavaHierarchy(classPath).find("a/B"))
                    .isInstanceOfSatisfying(
                            LinkFault.class, fault -> assertThat(Objects.requireNonNull(fault.at(ClassType.BUILT_IN))
                                            .text())
                                    .contains(text));
        }
    }
}
