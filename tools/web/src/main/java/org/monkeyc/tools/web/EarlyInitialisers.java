package org.monkeyc.tools.web;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.monkeyc.tools.web.page.Page;
import org.teavm.model.Instruction;
import org.teavm.model.ListableClassReaderSource;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReader;
import org.teavm.model.Program;
import org.teavm.model.instructions.InitClassInstruction;

/**
 * Runs before Main the class initialisers that only make constants. TeaVM can seldom prove that it may, and then puts a
 * call before each use of the class.
 */
final class EarlyInitialisers {
    private static final MethodDescriptor INITIALISER = new MethodDescriptor("<clinit>", void.class);

    /** In the order of running, which the program's own classes follow. */
    private static final List<String> PREFIXES =
            List.of("java.lang.Character", "java.lang.String", "org.monkeyc.runtime.", "org.monkeyc.lib.core.");

    private final Set<String> early = new LinkedHashSet<>();

    EarlyInitialisers(ListableClassReaderSource classes, GeneratedClasses generated) {
        List<String> initialised = classes.getClassNames().stream()
                .filter(name -> classes.get(name).getMethod(INITIALISER) != null)
                .sorted()
                .toList();
        PREFIXES.forEach(prefix ->
                initialised.stream().filter(name -> name.startsWith(prefix)).forEach(early::add));
        initialised.stream().filter(generated::has).forEach(early::add);
    }

    void apply(Program program, MethodReader method) {
        if (method.getDescriptor().equals(INITIALISER)) {
            return;
        }
        for (Instruction instruction : Code.instructionsOf(program)) {
            if (instruction instanceof InitClassInstruction check && early.contains(check.getClassName())) {
                check.delete();
            }
        }
        if (method.getOwnerName().equals(Page.class.getName())
                && method.getName().equals("start")) {
            for (String name : early) {
                InitClassInstruction run = new InitClassInstruction();
                run.setClassName(name);
                Code.insertBefore(
                        program.basicBlockAt(program.basicBlockCount() - 1).getLastInstruction(), run);
            }
        }
    }
}
