package org.monkeyc.jvm.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.monkeyc.ir.ClassType;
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
    void readsNamesThatAreNotAscii() {
        String name = "\u00c9tude\uD835\uDC00";
        ClassWriter writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, 0, name, null, Hierarchy.OBJECT, null);
        assertThat(ClassFileReader.read(name, writer.toByteArray(), "here").name())
                .isEqualTo(name);
    }

    @Test
    void agreesWithReflection() throws IOException {
        for (Class<?> type : List.of(Sample.class, Container.class, Archive.class, StringBuilder.class, Math.class)) {
            JavaClass expected = Jdk.describe(type);
            JavaClass read = ClassFileReader.read(expected.name(), classFile(type), "here");
            assertThat(read.name()).isEqualTo(expected.name());
            assertThat(read.superName()).isEqualTo(expected.superName());
            assertThat(read.interfaces()).isEqualTo(expected.interfaces());
            assertThat(read.isSealed()).isEqualTo(expected.isSealed());
            assertThat(read.fields()).containsExactlyInAnyOrderElementsOf(expected.fields());
            assertThat(read.methods())
                    .filteredOn(method -> !method.name().equals("<clinit>"))
                    .containsExactlyInAnyOrderElementsOf(expected.methods());
        }
    }

    @Test
    void aFileThatIsCutShortIsAFault() throws IOException {
        byte[] whole = classFile(Folder.class);
        for (int length = 0; length < whole.length / 2; length += 7) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> ClassFileReader.read("a", part, "here")).isInstanceOf(LinkFault.class);
        }
    }

    @Test
    void aClassForALaterJavaIsAFault() throws IOException {
        byte[] bytes = classFile(Folder.class);
        bytes[7] = 44 + 80;
        assertThatThrownBy(() -> ClassFileReader.read("a/B", bytes, "here"))
                .isInstanceOfSatisfying(
                        LinkFault.class, fault -> assertThat(Objects.requireNonNull(fault.at(ClassType.BUILT_IN))
                                        .text())
                                .contains("a.B needs Java 80"));
    }

    private static byte[] classFile(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }
}
