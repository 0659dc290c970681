package org.monkeyc.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole program.
 *
 * @param classes in a repeatable order; every class type that the code mentions is here, or is foreign
 * @param foreigns every foreign symbol that the code mentions or overrides
 * @param initialiser static, without parameters; it runs once, before {@code main} or the first use of an export
 * @param main static, without parameters; its result is dropped. Null in a library or a mere module
 * @param exports what the host may use. Empty unless this is a library
 * @param state null unless the program is to be reloaded as it runs
 */
public record Program(
        List<ClassDef> classes,
        Symbols foreigns,
        Function initialiser,
        @Nullable Function main,
        Symbols exports,
        List<InlinedLine> inlinedLines,
        @Nullable State state) {

    /** A program in which nothing has been inlined. */
    public Program(
            List<ClassDef> classes, Symbols foreigns, Function initialiser, @Nullable Function main, Symbols exports) {
        this(classes, foreigns, initialiser, main, exports, List.of(), null);
    }

    /** Some symbols, in a repeatable order. */
    public record Symbols(List<ClassType> classes, List<Function> functions, List<Field> fields) {
        public static final Symbols NONE = new Symbols(List.of(), List.of(), List.of());
    }

    public Program withForeignFunctions(Collection<Function> added) {
        List<Function> functions = new ArrayList<>(foreigns.functions());
        functions.addAll(added);
        return new Program(
                classes,
                new Symbols(foreigns.classes(), functions, foreigns.fields()),
                initialiser,
                main,
                exports,
                inlinedLines,
                state);
    }

    public Program withClasses(List<ClassDef> newClasses) {
        return new Program(newClasses, foreigns, initialiser, main, exports, inlinedLines, state);
    }

    /** Adds the fields and functions of each to the class of its type. No two are of one type. */
    public Program withMembers(Collection<ClassDef> additions) {
        Map<ClassType, ClassDef> byType = new HashMap<>();
        for (ClassDef addition : additions) {
            byType.put(addition.type(), addition);
        }
        List<ClassDef> joined = new ArrayList<>();
        for (ClassDef owner : classes) {
            ClassDef addition = byType.get(owner.type());
            joined.add(
                    addition == null
                            ? owner
                            : new ClassDef(
                                    owner.type(),
                                    join(owner.fields(), addition.fields()),
                                    join(owner.functions(), addition.functions())));
        }
        return withClasses(joined);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    public Program withInlinedLines(List<InlinedLine> lines) {
        return new Program(classes, foreigns, initialiser, main, exports, lines, state);
    }

    public Program withState(@Nullable State kept) {
        return new Program(classes, foreigns, initialiser, main, exports, inlinedLines, kept);
    }
}
