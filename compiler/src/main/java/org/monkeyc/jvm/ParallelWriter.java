package org.monkeyc.jvm;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.BackendMessage;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.jvm.classfile.JavaMember;
import org.monkeyc.jvm.code.ClassFileWriter;
import org.monkeyc.jvm.code.ProgramFacts;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.names.MemberNames;
import org.monkeyc.parallel.Batch;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Writes class files on several threads. Each depends only on its unit, so the order of work never shows. */
final class ParallelWriter extends Batch {
    /** A thread pays for itself only with about this many functions to write. */
    private static final int FUNCTIONS_PER_THREAD = 500;

    private final List<ClassFilePlan> units;
    private final ProgramFacts facts;

    /** For each unit, its bytes or the limit that it has met. */
    private final Object[] outcomes;

    private ParallelWriter(List<ClassFilePlan> units, ProgramFacts facts) {
        super(units.size());
        this.units = units;
        this.facts = facts;
        this.outcomes = new Object[units.size()];
    }

    /** Gives null after reporting an error. */
    static @Nullable SortedMap<String, byte[]> write(
            List<ClassFilePlan> units, ProgramFacts facts, Diagnostics diagnostics) {
        ParallelWriter writer = new ParallelWriter(units, facts);
        int functions = 0;
        for (ClassFilePlan unit : units) {
            functions += unit.functions().size();
        }
        writer.start(functions / FUNCTIONS_PER_THREAD - 1).finish();
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (int i = 0; i < units.size(); i++) {
            if (writer.outcomes[i] instanceof byte[] bytes) {
                files.put(facts.classes().of(units.get(i)), bytes);
            } else {
                diagnostics.report(writer.explain(units.get(i), (RuntimeException) writer.outcomes[i]));
            }
        }
        return files.size() == units.size() ? files : null;
    }

    @Override
    protected void perform(int unit) {
        try {
            outcomes[unit] = ClassFileWriter.write(units.get(unit), facts);
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            outcomes[unit] = e;
        }
    }

    /** Turns a limit of the JVM into an error, and throws anything else again. */
    private Diagnostic explain(ClassFilePlan unit, RuntimeException failure) {
        if (failure instanceof MethodTooLargeException tooLarge) {
            for (FunctionDef definition : unit.functions()) {
                Function function = definition.function();
                JavaMember member = facts.members().of(function);
                if (member.name().equals(tooLarge.getMethodName())
                        && member.descriptor().equals(tooLarge.getDescriptor())) {
                    String name = MemberNames.shown(function.sourceName());
                    return Diagnostic.error(function.span(), BackendMessage.FUNCTION_TOO_LARGE, name);
                }
            }
        }
        if (failure instanceof ClassTooLargeException) {
            return Diagnostic.error(
                    unit.type().span(),
                    BackendMessage.CLASS_TOO_LARGE,
                    unit.type().name());
        }
        throw failure;
    }
}
