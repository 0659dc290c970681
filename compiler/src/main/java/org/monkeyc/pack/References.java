package org.monkeyc.pack;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import org.monkeyc.jvm.link.Installation;

/** Finds the compiler's own classes that a class file names, in its constant pool (JVMS 4.4). */
final class References {
    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of a constant after its tag, by tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private References() {}

    /** Descriptors count too, since the JVM's verifier may load the classes in them. */
    static void collect(byte[] classFile, Collection<String> names) {
        int count = u16(classFile, 8);
        int at = 10;
        for (int index = 1; index < count; index++) {
            int tag = classFile[at++];
            if (tag == UTF8) {
                int end = at + 2 + u16(classFile, at);
                collect(classFile, at + 2, end, names);
                at = end;
            } else {
                at += SIZES[tag];
                index += tag == LONG || tag == DOUBLE ? 1 : 0;
            }
        }
    }

    private static void collect(byte[] bytes, int start, int end, Collection<String> names) {
        if (end - start <= Installation.LWJGL.length() || "o(L[".indexOf(bytes[start]) < 0) {
            return;
        }
        String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        if (Installation.covers(text)) {
            names.add(text);
            return;
        }
        for (int at = text.indexOf("Lorg/"); at >= 0; at = text.indexOf("Lorg/", at + 1)) {
            int semicolon = text.indexOf(';', at);
            if (semicolon > 0 && Installation.covers(text.substring(at + 1, semicolon))) {
                names.add(text.substring(at + 1, semicolon));
            }
        }
    }

    private static int u16(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }
}
