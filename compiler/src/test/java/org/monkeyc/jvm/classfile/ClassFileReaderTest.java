package org.monkeyc.jvm.classfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.classpath.JarArchive;
import org.monkeyc.jvm.classpath.JdkClasses;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class ClassFileReaderTest {
    /** Has constants that take two places in the pool. */
    interface Sample {
        long LARGE = 1L << 40;
        double HALF = 0.5;

        void mark(int[] places);
    }

    @Test
    void readsNamesThatAreNotAscii() throws IOException {
        String name = "\u00c9tude\uD835\uDC00";
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, name, null, JavaClass.OBJECT, null);
        assertThat(ClassFileReader.open(writer.toByteArray()).read().name()).isEqualTo(name);
    }

    @Test
    void agreesWithReflection() throws IOException {
        for (Class<?> type : List.of(Sample.class, Stmt.class, JarArchive.class, StringBuilder.class, Math.class)) {
            JavaClass expected = JdkClasses.describe(type);
            JavaClass read = ClassFileReader.open(classFile(type)).read();
            assertThat(read.name()).isEqualTo(expected.name());
            assertThat(read.superName()).isEqualTo(expected.superName());
            assertThat(read.interfaces()).isEqualTo(expected.interfaces());
            assertThat(read.isSealed()).isEqualTo(expected.isSealed());
            assertThat(read.fields()).containsExactlyInAnyOrderElementsOf(expected.fields());
            // Measuring coverage adds a method to the loaded class.
            List<JavaMember> methods = expected.methods().stream()
                    .filter(method -> !method.name().equals("$jacocoInit"))
                    .toList();
            assertThat(read.methods())
                    .filteredOn(method -> !method.name().equals("<clinit>"))
                    .containsExactlyInAnyOrderElementsOf(methods);
        }
    }

    @Test
    void aFileThatIsCutShortIsAFault() throws IOException {
        byte[] whole = classFile(Sample.class);
        for (int length = 0; length < whole.length / 2; length += 7) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ClassFileReader.open(part).read())
                    .isInstanceOf(IOException.class)
                    .hasMessage("it is damaged");
        }
    }

    private static byte[] classFile(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }
}
