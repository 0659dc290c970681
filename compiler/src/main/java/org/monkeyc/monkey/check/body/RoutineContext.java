package org.monkeyc.monkey.check.body;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.ir.Label;
import org.monkeyc.ir.Type;
import org.monkeyc.monkey.check.expression.Context;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.symbols.Routine;

/** A {@link Context} among the statements of a routine. */
final class RoutineContext extends Context {
    private final Routine routine;
    private final List<Label> loops = new ArrayList<>();

    RoutineContext(Lowering lowering, Routine routine) {
        super(lowering, routine);
        this.routine = routine;
    }

    Routine routine() {
        return routine;
    }

    Type resultType() {
        return signatureOf(routine).result();
    }

    Label enterLoop() {
        Label label = new Label();
        loops.add(label);
        return label;
    }

    void leaveLoop() {
        loops.remove(loops.size() - 1);
    }

    @Nullable
    Label innermostLoop() {
        return loops.isEmpty() ? null : loops.get(loops.size() - 1);
    }
}
