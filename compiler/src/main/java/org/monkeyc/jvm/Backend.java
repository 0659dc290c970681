package org.monkeyc.jvm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.ir.Function;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.State;
import org.monkeyc.jvm.code.CaughtTypes;
import org.monkeyc.jvm.code.MainClass;
import org.monkeyc.jvm.code.ProgramFacts;
import org.monkeyc.jvm.fit.ClassFilePlan;
import org.monkeyc.jvm.fit.Fitter;
import org.monkeyc.jvm.link.Linkage;
import org.monkeyc.jvm.names.ClassNames;
import org.monkeyc.jvm.names.InheritanceFacts;
import org.monkeyc.jvm.names.MemberNames;
import org.monkeyc.source.SourceFile;

/** Generates the class files of a program. */
public final class Backend {
    /** HotSpot never compiles a method of more than 8,000 bytes, so a larger one is split. */
    public static final int JIT_LIMIT = 7_800;

    /** Splits only what might pass the JVM's 64 KB, so that a debugger sees whole functions. */
    public static final int JVM_LIMIT = 24_000;

    private Backend() {}

    /** Gives null after reporting an error. */
    public static @Nullable ClassFiles generate(Program program, Linkage linkage, Diagnostics diagnostics) {
        return generate(program, linkage, diagnostics, JIT_LIMIT);
    }

    /** Splits each function of more than about {@code methodLimit} bytes. */
    public static @Nullable ClassFiles generate(
            Program program, Linkage linkage, Diagnostics diagnostics, int methodLimit) {
        List<ClassFilePlan> units = Fitter.fit(program, linkage, methodLimit);
        ClassNames classes = new ClassNames(units, linkage);
        InheritanceFacts hierarchy =
                new InheritanceFacts(units, program.foreigns().functions(), linkage);
        MemberNames members = new MemberNames(units, classes, hierarchy, linkage);
        ProgramFacts facts =
                new ProgramFacts(classes, members, hierarchy, new CaughtTypes(units), program.inlinedLines());
        SortedMap<String, byte[]> files = ParallelWriter.write(units, facts, diagnostics);
        Map<String, SourceFile> sources = new HashMap<>();
        for (ClassFilePlan unit : units) {
            sources.put(classes.of(unit), unit.type().span().file());
        }
        Function main = program.main();
        if (files == null || main == null) {
            return files == null ? null : new ClassFiles(files, sources, null, null);
        }
        files.put(classes.mainClass(), MainClass.write(facts, program.initialiser(), main));
        State state = program.state();
        return new ClassFiles(
                files,
                sources,
                classes.mainClass().replace('/', '.'),
                state == null ? null : StateNames.describe(state, files, facts));
    }
}
