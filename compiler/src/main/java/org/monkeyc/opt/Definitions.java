package org.monkeyc.opt;

import org.monkeyc.ir.ClassDef;
import org.monkeyc.ir.FunctionDef;
import org.monkeyc.ir.Program;
import org.monkeyc.ir.walk.Walker;

/** Gets at all the code of a program. */
final class Definitions {
    private Definitions() {}

    static void walk(Program program, Walker walker) {
        for (ClassDef owner : program.classes()) {
            for (FunctionDef definition : owner.functions()) {
                if (definition.body() != null) {
                    walker.visit(definition.body());
                }
            }
        }
    }
}
