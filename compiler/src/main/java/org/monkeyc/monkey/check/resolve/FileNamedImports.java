package org.monkeyc.monkey.check.resolve;

import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Severity;
import org.monkeyc.diag.catalogue.NameMessage;
import org.monkeyc.monkey.check.symbols.ModuleSymbol;
import org.monkeyc.monkey.load.Module.FileNamedImport;
import org.monkeyc.monkey.tree.Name;

/**
 * {@code Import "x.monkey"} and {@code Import x.monkey} load no module. Each gets one message: an error at the first
 * name that is then unknown, or else a warning.
 */
public final class FileNamedImports {
    private FileNamedImports() {}

    /** Whether such an import may be why a name is unknown. */
    static boolean explain(Site site, ModuleSymbol module, Name unknown) {
        for (ModuleSymbol seen : site.modules().importsOf(module, site.module())) {
            if (!seen.source().fileNamedImports().isEmpty()) {
                FileNamedImport first = seen.source().fileNamedImports().get(0);
                if (site.environment().reporter().isFirst(seen, first.span().start())) {
                    site.report(Diagnostic.error(
                                    unknown.span(), NameMessage.UNKNOWN_THROUGH_IMPORT, unknown.text(), first.meant())
                            .withNote(first.span(), NameMessage.IMPORTED_HERE));
                }
                return true;
            }
        }
        return false;
    }

    public static void reportRest(Environment environment) {
        for (ModuleSymbol module : environment.modules().all()) {
            for (FileNamedImport named : module.source().fileNamedImports()) {
                // A pedantic build refuses every module that is missing; a file in quotes is not one.
                boolean isRefused = environment.options().pedantic()
                        && !environment.options().lenient()
                        && !named.span().text().startsWith("\"");
                if (environment.reporter().isFirst(module, named.span().start())) {
                    environment
                            .reporter()
                            .report(
                                    module,
                                    Diagnostic.error(named.span(), NameMessage.IMPORT_BY_FILE_NAME, named.meant())
                                            .withSeverity(isRefused ? Severity.ERROR : Severity.WARNING));
                }
            }
        }
    }
}
