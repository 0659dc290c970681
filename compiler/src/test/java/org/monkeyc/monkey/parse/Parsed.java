package org.monkeyc.monkey.parse;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.ShownDiagnostics;
import org.monkeyc.monkey.tree.DeclTree;
import org.monkeyc.monkey.tree.ModuleTree;
import org.monkeyc.monkey.tree.StmtTree;

/**
 * A text after parsing on a stack like the driver's.
 *
 * @param errors each as its line and the name of its message
 */
record Parsed(ModuleTree tree, List<String> errors) {
    static Parsed monkey(String text) {
        return of(text, false);
    }

    static Parsed cerberus(String text) {
        return of(text, true);
    }

    /** Statements as the body of a function. Their first line is line 2. */
    static Parsed statements(String text) {
        return monkey("Function F()\n" + text + "\nEnd");
    }

    List<StmtTree> body() {
        return Objects.requireNonNull(((DeclTree.Routine) tree.declarations().get(0)).body());
    }

    private static Parsed of(String text, boolean cerberus) {
        Diagnostics diagnostics = new Diagnostics();
        FutureTask<ModuleTree> task = new FutureTask<>(() -> ParserFuzzTarget.parse(text, cerberus, diagnostics));
        new Thread(null, task, "parser", 512L << 20).start();
        try {
            ModuleTree tree = task.get();
            return new Parsed(
                    tree,
                    ShownDiagnostics.of(diagnostics).shown().stream()
                            .map(error -> Objects.requireNonNull(error.span()).line() + " "
                                    + error.message().name())
                            .toList());
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
