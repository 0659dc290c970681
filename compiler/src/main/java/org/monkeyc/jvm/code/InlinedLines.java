package org.monkeyc.jvm.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.InlinedLine;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Numbers the inlined lines of one class from 65,535 downwards, and tells the runtime's {@code SourceNames} what each
 * stands for, in the constants {@code $inlined0}, {@code $inlined1} and so on.
 */
final class InlinedLines {
    /** So many of the longest names still fit one constant. */
    private static final int LINES_PER_CONSTANT = 8;

    private final ProgramFacts program;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final List<String> entries = new ArrayList<>();

    InlinedLines(ProgramFacts program) {
        this.program = program;
    }

    /** Any other line than an inlined one stays as it is. */
    int numberOf(int line) {
        if (line < InlinedLine.FIRST) {
            return line;
        }
        Integer number = numbers.get(line);
        if (number == null) {
            InlinedLine inlined = program.inlinedLines().get(line - InlinedLine.FIRST);
            Function function = inlined.function();
            String owner = program.classes().of(function.owner()).replace('/', '.');
            String name = program.members().of(function).name();
            String file = function.owner().span().file().name();
            int caller = numberOf(inlined.callLine());
            number = Instructions.LAST_LINE - entries.size();
            numbers.put(line, number);
            entries.add(owner + "/" + name + "/" + file + "/" + inlined.line() + "/" + caller + "/");
        }
        return number;
    }

    void define(ClassVisitor out) {
        int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_SYNTHETIC;
        for (int i = 0; i < entries.size(); i += LINES_PER_CONSTANT) {
            String text = String.join("", entries.subList(i, Math.min(entries.size(), i + LINES_PER_CONSTANT)));
            out.visitField(access, "$inlined" + i / LINES_PER_CONSTANT, "Ljava/lang/String;", null, text);
        }
    }
}
