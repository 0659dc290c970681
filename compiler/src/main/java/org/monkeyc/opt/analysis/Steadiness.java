package org.monkeyc.opt.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.Function;

/** Whether a field or a global keeps its value while some code runs. */
public final class Steadiness {
    /** Each costs a sweep of the call graph. Of any more, nothing is known. */
    private static final int MAX_FIELDS = 200;

    private final Map<Field, Effects> effects = new HashMap<>();
    private final CallGraph graph;

    public Steadiness(CallGraph graph) {
        this.graph = graph;
    }

    public boolean holds(Field field, Region code) {
        if (field.foreign() != null || field.isExposed() || code.stored().contains(field)) {
            return false;
        }
        if (!effects.containsKey(field) && effects.size() < MAX_FIELDS) {
            effects.put(field, new Effects(graph, List.of(field)));
        }
        Effects known = effects.get(field);
        for (Function callee : code.callees()) {
            if (known == null || known.mayAssign(callee)) {
                return false;
            }
        }
        return true;
    }
}
