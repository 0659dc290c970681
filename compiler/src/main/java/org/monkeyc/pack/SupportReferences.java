package org.monkeyc.pack;

import java.util.Collection;
import org.monkeyc.jvm.classfile.ConstantPool;
import org.monkeyc.jvm.classpath.Installation;

/** Finds the compiler's own classes that a class file names. */
final class SupportReferences {
    private SupportReferences() {}

    /** Descriptors count too, since the JVM's verifier may load the classes in them. */
    static void collect(byte[] classFile, Collection<String> names) {
        for (String text : new ConstantPool(classFile).textsWith("org/")) {
            char first = text.charAt(0);
            if (first == '(' || first == 'L' || first == '[') {
                collectFromDescriptor(text, names);
            } else if (first == 'o' && Installation.covers(text)) {
                names.add(text);
            }
        }
    }

    private static void collectFromDescriptor(String text, Collection<String> names) {
        for (int at = text.indexOf("Lorg/"); at >= 0; at = text.indexOf("Lorg/", at + 1)) {
            int semicolon = text.indexOf(';', at);
            if (semicolon > 0 && Installation.covers(text.substring(at + 1, semicolon))) {
                names.add(text.substring(at + 1, semicolon));
            }
        }
    }
}
