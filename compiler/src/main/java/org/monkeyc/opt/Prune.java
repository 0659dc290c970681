package org.monkeyc.opt;

import java.util.ArrayList;
import java.util.List;
import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.Field;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.opt.analysis.CallGraph;
import org.monkeyc.opt.analysis.Liveness;

/** Leaves out what a front end had to check but nothing can use, such as the overloads beside a called one. */
final class Prune {
    private Prune() {}

    static Program run(CallGraph graph) {
        Program program = graph.program();
        Liveness live = new Liveness(graph);
        List<ClassDef> kept = new ArrayList<>();
        for (ClassDef definition : program.classes()) {
            if (live.includes(definition)) {
                kept.add(prune(definition, live));
            }
        }
        return program.withClasses(kept);
    }

    private static ClassDef prune(ClassDef definition, Liveness live) {
        List<Field> fields = new ArrayList<>();
        for (Field field : definition.fields()) {
            if (live.includes(field)) {
                fields.add(field);
            }
        }
        List<FunctionDef> functions = new ArrayList<>();
        for (FunctionDef function : definition.functions()) {
            if (live.includes(function)) {
                functions.add(function);
            }
        }
        boolean isWhole = fields.size() == definition.fields().size()
                && functions.size() == definition.functions().size();
        return isWhole ? definition : new ClassDef(definition.type(), fields, functions);
    }
}
