package org.monkeyc.driver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.DriverMessage;
import org.monkeyc.diag.catalogue.PackMessage;

/** Keeps a slip on the command line from destroying someone's work. */
final class OverwriteGuard {
    private OverwriteGuard() {}

    /** Refuses an output that is any source file, even one that this program does not use, or any of its inputs. */
    static void refuse(Path output, List<Path> inputs, Diagnostics diagnostics) throws BadRequestException {
        if (!output.toFile().isFile()) {
            return;
        }
        try {
            if (isSource(output) || isSource(output.toRealPath())) {
                throw BadRequestException.after(
                        Diagnostic.error(null, DriverMessage.OUTPUT_IS_SOURCE, output), diagnostics);
            }
            for (Path input : inputs) {
                if (input.toFile().exists() && Files.isSameFile(input, output)) {
                    throw BadRequestException.after(
                            Diagnostic.error(null, DriverMessage.OUTPUT_IS_INPUT, output), diagnostics);
                }
            }
        } catch (IOException e) {
            throw BadRequestException.after(
                    Diagnostic.error(null, PackMessage.CANNOT_WRITE, output, String.valueOf(e.getMessage())),
                    diagnostics);
        }
    }

    static void refuseOneFileForBoth(Path depfile, Path output, Diagnostics diagnostics) throws BadRequestException {
        if (depfile.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
            throw BadRequestException.after(
                    Diagnostic.error(null, DriverMessage.DEPFILE_IS_OUTPUT, depfile), diagnostics);
        }
    }

    private static boolean isSource(Path file) {
        return Language.ofFile(file) != null
                || file.toString().toLowerCase(Locale.ROOT).endsWith(".java");
    }
}
