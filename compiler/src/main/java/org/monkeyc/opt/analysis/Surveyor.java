package org.monkeyc.opt.analysis;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.FunctionDef;

/** Surveys a large program's functions on a second thread, from the last, until it meets the graph's own. */
final class Surveyor implements Runnable {
    /** For fewer, starting a thread is not worth it. */
    private static final int MIN_FUNCTIONS = 1000;

    private final List<CallGraph.Node> nodes;
    private final List<FunctionDef> definitions;
    private final AtomicReferenceArray<@Nullable Routine> done;
    private volatile int lastAsked = -1;

    /** Each definition belongs to the node of its index. */
    Surveyor(List<CallGraph.Node> nodes, List<FunctionDef> definitions) {
        this.nodes = nodes;
        this.definitions = definitions;
        this.done = new AtomicReferenceArray<>(definitions.size());
    }

    void start() {
        if (definitions.size() >= MIN_FUNCTIONS) {
            Thread helper = new Thread(this, "monkeyc-survey");
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** Null for an abstract method. Ask in rising order. */
    @Nullable
    Routine routineAt(int index) {
        lastAsked = index;
        Routine routine = done.get(index);
        return routine != null ? routine : survey(index);
    }

    @Override
    public void run() {
        try {
            for (int index = definitions.size() - 1; index > lastAsked; index--) {
                done.set(index, survey(index));
            }
        } catch (VirtualMachineError e) {
            // The compiler's own thread has the larger stack. It does what is left, and reports what fails there too.
        }
    }

    private @Nullable Routine survey(int index) {
        FunctionDef definition = definitions.get(index);
        return definition.body() == null ? null : new Routine(nodes.get(index), definition, definition.body());
    }
}
