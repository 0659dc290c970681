package org.monkeyc.jvm;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Shows class files as text. */
public final class Disassembler {
    private Disassembler() {}

    public static String print(ClassFiles files) {
        StringWriter text = new StringWriter();
        for (byte[] bytes : files.classes().values()) {
            new ClassReader(bytes).accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
            text.write('\n');
        }
        return text.toString();
    }
}
