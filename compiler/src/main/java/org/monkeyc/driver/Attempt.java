package org.monkeyc.driver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.DirectiveMessage;
import org.monkeyc.monkey.preprocess.TargetChains;

/**
 * One run of the {@link Driver}, with the chains that test TARGET decided in one way.
 *
 * @param source null if the front end refused the program
 * @param product null if the front end or the linker refused it, in which case nothing has been written
 */
record Attempt(
        TargetChains chains,
        Diagnostics diagnostics,
        FrontEnds.@Nullable Translation source,
        @Nullable InMemoryOutput product) {

    boolean isRefused() {
        return product == null;
    }

    List<Diagnostic> errors() {
        List<Diagnostic> errors = new ArrayList<>();
        for (Diagnostic said : diagnostics.all()) {
            if (said.severity() == Severity.ERROR) {
                errors.add(said);
            }
        }
        return errors;
    }

    /** Whether it got further, or as far with fewer errors. Its errors are then the more useful. */
    boolean isBetterThan(Attempt other) {
        int lead = progress() - other.progress();
        return lead > 0 || (lead == 0 && errors().size() < other.errors().size());
    }

    private int progress() {
        if (source != null) {
            return isRefused() ? 2 : 3;
        }
        for (Diagnostic error : errors()) {
            if (error.message() == DirectiveMessage.ERROR_DIRECTIVE) {
                return 0;
            }
        }
        return 1;
    }
}
