package org.monkeyc.monkey.check;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.load.Module.FileNamedImport;
import org.monkeyc.monkey.tree.Name;

/**
 * {@code Import "x.monkey"} and {@code Import x.monkey} load no module. Each gets one message: an error at the first
 * name that is then unknown, or else a warning.
 */
final class FileNamedImports {
    private FileNamedImports() {}

    /** Whether such an import may be why a name is unknown. */
    static boolean explain(Context context, ModuleSymbol module, Name unknown) {
        for (ModuleSymbol seen : context.checker.modules.importsOf(module, context.module())) {
            if (!seen.source.fileNamedImports().isEmpty()) {
                FileNamedImport first = seen.source.fileNamedImports().get(0);
                if (context.checker.reporter.isFirst(seen, first.span().start())) {
                    context.report(Diagnostic.error(
                                    unknown.span(), NameMessage.UNKNOWN_THROUGH_IMPORT, unknown.text(), first.meant())
                            .withNote(first.span(), NameMessage.IMPORTED_HERE));
                }
                return true;
            }
        }
        return false;
    }

    static void reportRest(Checker checker) {
        for (ModuleSymbol module : checker.modules.all()) {
            for (FileNamedImport named : module.source.fileNamedImports()) {
                // A pedantic build refuses every module that is missing; a file in quotes is not one.
                boolean isRefused = checker.options.pedantic()
                        && !checker.options.lenient()
                        && !named.span().text().startsWith("\"");
                if (checker.reporter.isFirst(module, named.span().start())) {
                    checker.reporter.report(
                            module,
                            Diagnostic.error(named.span(), NameMessage.IMPORT_BY_FILE_NAME, named.meant())
                                    .withSeverity(isRefused ? Severity.ERROR : Severity.WARNING));
                }
            }
        }
    }
}
