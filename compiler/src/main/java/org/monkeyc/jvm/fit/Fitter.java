package org.monkeyc.jvm.fit;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.diag.CompilerBug;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.Stmt;
import org.monkeyc.jvm.link.Linkage;
import org.monkeyc.parallel.Batch;

/** Runs the steps that fit a program to the JVM. */
public final class Fitter {
    /** A thread pays for itself only with about this many functions to measure. */
    private static final int FUNCTIONS_PER_THREAD = 2000;

    private Fitter() {}

    /** Gives the contents of each class file. No method is estimated at more than {@code methodLimit} bytes. */
    public static List<ClassFilePlan> fit(Program program, Linkage linkage, int methodLimit) {
        // Shared locals make a piece grow, and HotSpot counts what it inlines into a method against a like limit.
        int pieceSize = methodLimit * 3 / 8;
        List<ClassDef> classes = FieldDefaults.apply(program.classes());
        classes = WideCalls.apply(program.withClasses(classes)).classes();
        List<ClassFilePlan> units = new ArrayList<>();
        List<ClassDef> holders = new ArrayList<>();
        int[] sizes = measure(classes);
        int next = 0;
        for (ClassDef owner : classes) {
            List<FunctionDef> functions = new ArrayList<>();
            int total = 0;
            for (FunctionDef function : owner.functions()) {
                int size = sizes[next++];
                if (size > methodLimit) {
                    try {
                        FunctionSplitter.split(function, pieceSize, functions, holders);
                    } catch (RuntimeException e) {
                        throw CompilerBug.at(function.function().span(), e);
                    }
                    total += 2 * size;
                } else {
                    functions.add(function);
                    total += size;
                }
            }
            MemberPlacement.place(new ClassDef(owner.type(), owner.fields(), functions), total, linkage, units);
        }
        for (ClassDef holder : holders) {
            units.add(new ClassFilePlan(holder.type(), false, holder.fields(), holder.functions(), 0));
        }
        return units;
    }

    /** The size of each function, in the program's order. */
    private static int[] measure(List<ClassDef> classes) {
        List<FunctionDef> functions = new ArrayList<>();
        for (ClassDef owner : classes) {
            functions.addAll(owner.functions());
        }
        int[] sizes = new int[functions.size()];
        new Batch(sizes.length) {
            @Override
            protected void perform(int i) {
                Stmt.Block body = functions.get(i).body();
                sizes[i] = body == null ? 0 : CodeSize.of(body);
            }
        }.start(sizes.length / FUNCTIONS_PER_THREAD).finish();
        return sizes;
    }
}
