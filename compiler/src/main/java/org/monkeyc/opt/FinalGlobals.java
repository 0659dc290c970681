package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.ClassType;
import org.monkeyc.ir.Expr;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Routine;
import org.monkeyc.opt.analysis.Timeline;

/**
 * Reads a global from a {@link Field#snapshot} wherever its last assignment is sure to be over. The JIT compiler takes
 * a snapshot for a constant, so it knows an array's length and a divisor's value, and tests neither for null. The
 * program's own code stays where it was: all that a class initialiser does is to copy.
 */
final class FinalGlobals extends RoutinePass {
    /** Each class of snapshots has to be loaded, and its initialiser has to fit in one method. */
    private static final int MAX_CLASSES = 8;

    private static final int MAX_FIELDS_PER_CLASS = 500;

    private final Timeline timeline;
    private final Map<Field, Integer> firstSettledReads = new LinkedHashMap<>();
    private final Map<Field, Field> snapshots = new HashMap<>();
    private final Set<Routine> readers = new HashSet<>();

    private FinalGlobals(CallGraph graph) {
        super(graph);
        this.timeline = new Timeline(graph);
    }

    static Program run(CallGraph graph) {
        FinalGlobals pass = new FinalGlobals(graph);
        for (Routine routine : graph.routines()) {
            if (graph.frequency().mayRepeat(routine)) {
                pass.findSettledReads(routine);
            }
        }
        List<ClassDef> holders = pass.takeSnapshots();
        if (holders.isEmpty()) {
            return graph.program();
        }
        Program program = pass.run();
        holders.addAll(0, program.classes());
        return program.withClasses(holders);
    }

    private void findSettledReads(Routine routine) {
        for (Field field : routine.reads()) {
            int when = field.isStatic() ? timeline.firstSettledRead(field, routine) : Timeline.NEVER;
            if (when != Timeline.NEVER) {
                firstSettledReads.put(field, Math.min(when, firstSettledReads.getOrDefault(field, when)));
                readers.add(routine);
            }
        }
    }

    @Override
    boolean mayChange(Routine routine) {
        return readers.contains(routine);
    }

    @Override
    public Expr rewrite(Expr expr) {
        if (!(expr instanceof Expr.GetGlobal get)) {
            return rewriteChildren(expr);
        }
        Field snapshot = snapshots.get(get.field());
        return snapshot != null && timeline.earliest(get, routine()) > timeline.lastStore(get.field())
                ? new Expr.GetGlobal(snapshot)
                : get;
    }

    /** The first read of a class copies all its globals, so it holds only those that are settled by then. */
    private List<ClassDef> takeSnapshots() {
        List<Field> globals = new ArrayList<>(firstSettledReads.keySet());
        globals.sort(new Comparator<Field>() {
            @Override
            public int compare(Field one, Field other) {
                return Integer.compare(timeline.lastStore(other), timeline.lastStore(one));
            }
        });
        List<ClassDef> holders = new ArrayList<>();
        for (Field global : globals) {
            ClassDef holder = holderFor(global, holders);
            if (holder != null) {
                Field snapshot = global.snapshot(holder.type());
                holder.fields().add(snapshot);
                snapshots.put(global, snapshot);
            }
        }
        return holders;
    }

    private @Nullable ClassDef holderFor(Field global, List<ClassDef> holders) {
        for (ClassDef holder : holders) {
            Field latest = Objects.requireNonNull(holder.fields().get(0).original());
            if (holder.fields().size() < MAX_FIELDS_PER_CLASS
                    && timeline.lastStore(latest) < firstSettledReads.getOrDefault(global, -1)) {
                return holder;
            }
        }
        if (holders.size() == MAX_CLASSES) {
            return null;
        }
        ClassType type = ClassType.module("finals" + holders.size(), ClassType.BUILT_IN.file());
        holders.add(new ClassDef(type, new ArrayList<>(), List.of()));
        return holders.get(holders.size() - 1);
    }
}
