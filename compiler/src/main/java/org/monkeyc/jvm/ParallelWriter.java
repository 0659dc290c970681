package org.monkeyc.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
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
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Writes class files on several threads. Each depends only on its unit, so the order of work never shows. */
final class ParallelWriter implements Runnable {
    /** A thread pays for itself only with about this many functions to write. */
    private static final int FUNCTIONS_PER_THREAD = 500;

    /** The generator recurses as deep as the source nests. */
    private static final long STACK_BYTES = 256L << 20;

    private final List<ClassFilePlan> units;
    private final ProgramFacts facts;
    private final AtomicInteger next = new AtomicInteger();

    /** For each unit, its bytes or what was thrown instead. */
    private final Object[] outcomes;

    private ParallelWriter(List<ClassFilePlan> units, ProgramFacts facts) {
        this.units = units;
        this.facts = facts;
        this.outcomes = new Object[units.size()];
    }

    /** Gives null after reporting an error. */
    static @Nullable SortedMap<String, byte[]> write(
            List<ClassFilePlan> units, ProgramFacts facts, Diagnostics diagnostics) {
        ParallelWriter writer = new ParallelWriter(units, facts);
        writer.runOnThreads();
        SortedMap<String, byte[]> files = new TreeMap<>();
        for (int i = 0; i < units.size(); i++) {
            if (writer.outcomes[i] instanceof byte[] bytes) {
                files.put(facts.classes().of(units.get(i)), bytes);
            } else {
                diagnostics.report(writer.explain(units.get(i), (Throwable) writer.outcomes[i]));
            }
        }
        return files.size() == units.size() ? files : null;
    }

    @Override
    public void run() {
        for (int i = next.getAndIncrement(); i < units.size(); i = next.getAndIncrement()) {
            try {
                outcomes[i] = ClassFileWriter.write(units.get(i), facts);
            } catch (RuntimeException | VirtualMachineError e) {
                outcomes[i] = e;
            }
        }
    }

    private void runOnThreads() {
        int functions = 0;
        for (ClassFilePlan unit : units) {
            functions += unit.functions().size();
        }
        int count = Math.min(Runtime.getRuntime().availableProcessors(), functions / FUNCTIONS_PER_THREAD);
        List<Thread> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(count, units.size()); i++) {
            Thread helper = new Thread(null, this, "monkeyc-backend", STACK_BYTES);
            helper.start();
            helpers.add(helper);
        }
        run();
        try {
            for (Thread helper : helpers) {
                helper.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while writing classes", e);
        }
    }

    /** Turns a limit of the JVM into an error, and throws anything else again. */
    private Diagnostic explain(ClassFilePlan unit, Throwable failure) {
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
        if (failure instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) failure;
    }
}
