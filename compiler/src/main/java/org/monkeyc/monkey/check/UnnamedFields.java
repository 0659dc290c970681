package org.monkeyc.monkey.check;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.ClassMessage;
import org.monkeyc.monkey.check.assemble.Exposure;
import org.monkeyc.monkey.check.assemble.GlobalOrder;
import org.monkeyc.monkey.check.expression.Lowering;
import org.monkeyc.monkey.check.symbols.Declaration;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.check.symbols.Routine;
import org.monkeyc.monkey.check.symbols.Variable;
import org.monkeyc.monkey.check.worklist.WorkList;
import org.monkeyc.monkey.tree.DeclTree;

/**
 * Adds the fields that Java can see and that the program never names. The original drops them, so none may stop a build
 * or change a run. Checking cannot be undone, so trial checks find those that would. Each of these is left out, or is
 * declared without its initialiser.
 */
final class UnnamedFields {
    /** The warning for each field that is left out. Trees are the same in every check of a program. */
    private final IdentityHashMap<DeclTree, Diagnostic> leftOut = new IdentityHashMap<>();

    /** Reaches the fields one by one, in a check that is thrown away. False if it found one more to leave out. */
    boolean passTrial(Lowering lowering, WorkLoop work, Diagnostics trial) {
        for (List<Variable> fields = wanted(lowering); !fields.isEmpty(); fields = wanted(lowering)) {
            for (Variable field : fields) {
                Diagnostic objection = objectionTo(field, lowering, work, trial);
                if (objection != null) {
                    leftOut.put(field.tree(), objection);
                    return false;
                }
            }
        }
        return true;
    }

    /** The types and initialisers of fields may bring in further classes, with more such fields. */
    void reach(Lowering lowering, WorkLoop work) {
        for (List<Variable> fields = wanted(lowering); !fields.isEmpty(); fields = wanted(lowering)) {
            for (Variable field : fields) {
                lowering.environment().workList().add(field);
            }
            work.drain();
        }
        for (Variable field : new Exposure(lowering).unnamedFields()) {
            Diagnostic warning = leftOut.get(field.tree());
            if (warning != null) {
                lowering.environment().reporter().report(field.scope(), warning);
                if (warning.message() == ClassMessage.FIELD_NOT_INITIALISED) {
                    lowering.code().fieldOf(field);
                }
            }
        }
        work.drain();
    }

    private List<Variable> wanted(Lowering lowering) {
        List<Variable> fields = new Exposure(lowering).unnamedFields();
        for (int i = fields.size() - 1; i >= 0; i--) {
            if (leftOut.containsKey(fields.get(i).tree())) {
                fields.remove(i);
            }
        }
        return fields;
    }

    private static @Nullable Diagnostic objectionTo(
            Variable field, Lowering lowering, WorkLoop work, Diagnostics trial) {
        WorkList workList = lowering.environment().workList();
        int known = workList.declarations().size();
        int knownClasses = workList.classes().size();
        workList.add(field);
        work.drain();
        // The rules for the whole program are costly, and most fields bring in nothing that they concern.
        if (workList.declarations().size() > known + 1 || workList.classes().size() > knownClasses) {
            work.finish();
            GlobalOrder.of(lowering);
        }
        Diagnostic warning = Diagnostic.warning(field.span(), ClassMessage.FIELD_LEFT_OUT, field.name());
        for (Diagnostic said : trial.all()) {
            if (said.severity() == Severity.ERROR) {
                return warning.withNote(null, ClassMessage.FIELD_HAS_ERROR, said.text());
            }
        }
        List<Declaration> reached = workList.declarations();
        for (Declaration added : reached.subList(known, reached.size())) {
            // Whether it has a Java body is not known until the program is linked.
            if (added.isExtern() && !added.isStandard()) {
                return warning.withNote(null, ClassMessage.FIELD_NEEDS_EXTERN, added.name());
            }
        }
        Set<Declaration> run = GlobalOrder.runBy(lowering, field);
        if (!run.add(field)) {
            return warning.withNote(null, ClassMessage.FIELD_RECURS);
        }
        return mayHaveEffects(run, workList)
                ? Diagnostic.warning(field.span(), ClassMessage.FIELD_NOT_INITIALISED, field.name())
                : null;
    }

    /** Whether the program's part of some code names a Global, or a function such as Print or Rnd. */
    private static boolean mayHaveEffects(Set<Declaration> run, WorkList workList) {
        for (Declaration code : run) {
            for (Declaration named : code.isStandard()
                    ? List.<Declaration>of()
                    : workList.mentions().in(code)) {
                boolean isLibraryFunction = named instanceof Routine
                        && named.scope() instanceof ModuleSymbol module
                        && (module.isStandard() ? !module.name().equals("math") : named.isExtern());
                if (isLibraryFunction || (named instanceof Variable variable && variable.isGlobal())) {
                    return true;
                }
            }
        }
        return false;
    }
}
